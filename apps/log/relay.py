"""Carries news between processes over Redis. Without it, each socket's poll finds the same a second later."""

import asyncio
import logging
import threading
from collections.abc import Callable
from functools import cache
from uuid import UUID

from channels.layers import get_channel_layer

_GROUP = "logs"
_PATIENCE_SECONDS = 2

logger = logging.getLogger(__name__)


@cache
def _loop() -> asyncio.AbstractEventLoop:
    """A loop of its own, so that no write ever waits for Redis."""
    loop = asyncio.new_event_loop()
    threading.Thread(target=loop.run_forever, name="relay", daemon=True).start()
    return loop


async def _publish(log_id: UUID, cursor: int) -> None:
    try:
        async with asyncio.timeout(_PATIENCE_SECONDS):
            await get_channel_layer().group_send(_GROUP, {"log": str(log_id), "cursor": cursor})
    except Exception as error:
        logger.warning("Redis took no news: %s", error)


def publish(log_id: UUID, cursor: int) -> None:
    if get_channel_layer():
        asyncio.run_coroutine_threadsafe(_publish(log_id, cursor), _loop())


async def listen(hear: Callable[[UUID, int], None]) -> None:
    """Runs until it is cancelled. Once subscribed, the layer reconnects by itself."""
    layer = get_channel_layer()
    while True:
        try:
            channel = await layer.new_channel()
            await layer.group_add(_GROUP, channel)
            while True:
                news = await layer.receive(channel)
                hear(UUID(news["log"]), news["cursor"])
        except Exception as error:
            logger.warning("Redis gives no news: %s", error)
        finally:
            # Or the layer's own task would outlive this one, and go on reconnecting.
            await layer.flush()
        await asyncio.sleep(_PATIENCE_SECONDS)
