import asyncio
from uuid import uuid4

from apps.log import relay
from tests.servers import wait_for
from tests.services import redis_server


def test_news_crosses_redis_and_does_again_after_it_restarts(tmp_path, settings):
    log, heard = uuid4(), []

    def crosses(cursor):
        relay.publish(log, cursor)
        return (log, cursor) in heard

    async def listen():
        return asyncio.create_task(relay.listen(lambda *news: heard.append(news)))

    async def hang_up():
        """Waits for the listener, and then nothing of the relay's may be left running."""
        listener.cancel()
        await asyncio.wait([listener])
        return asyncio.all_tasks() - {asyncio.current_task()}

    with redis_server(tmp_path) as redis:
        layer = {"BACKEND": "channels_redis.pubsub.RedisPubSubChannelLayer", "CONFIG": {"hosts": [redis.url]}}
        settings.CHANNEL_LAYERS = {"default": layer}
        listener = asyncio.run_coroutine_threadsafe(listen(), relay._loop()).result()
        wait_for(lambda: crosses(1))
        redis.stop()
        assert not crosses(2)
        redis.start()
        wait_for(lambda: crosses(3))
        wait_for(lambda: not asyncio.run_coroutine_threadsafe(hang_up(), relay._loop()).result())
