import asyncio
from uuid import uuid4

from channels.layers import get_channel_layer

from apps.log import relay
from tests.servers import wait_for
from tests.services import redis_server


def test_news_crosses_redis_and_does_again_after_it_restarts(tmp_path, settings):
    log, heard = uuid4(), []

    def crosses(cursor):
        relay.publish(log, cursor)
        return (log, cursor) in heard

    async def hang_up():
        await get_channel_layer().flush()

    with redis_server(tmp_path) as redis:
        layer = {"BACKEND": "channels_redis.pubsub.RedisPubSubChannelLayer", "CONFIG": {"hosts": [redis.url]}}
        settings.CHANNEL_LAYERS = {"default": layer}
        listener = asyncio.run_coroutine_threadsafe(
            relay.listen(lambda *news: heard.append(news)), relay._loop()
        )
        wait_for(lambda: crosses(1))
        redis.stop()
        assert not crosses(2)
        redis.start()
        wait_for(lambda: crosses(3))
        listener.cancel()
        asyncio.run_coroutine_threadsafe(hang_up(), relay._loop()).result()
