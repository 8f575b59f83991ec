"""Tells this process's sockets that a log has moved on. Losing news only delays them."""

import asyncio
import logging
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from typing import TypeVar
from uuid import UUID

from channels.db import database_sync_to_async
from django.db import Error

from apps.log import relay
from apps.log.changes import Page, page_after, warnings_for
from apps.log.models import Log

# How soon a write by another process is noticed without Redis.
POLL_SECONDS = 1
_KEPT_PAGES = 16

T = TypeVar("T")
logger = logging.getLogger(__name__)


async def in_thread(function: Callable[..., T], *args: object) -> T:
    result: T = await database_sync_to_async(function, thread_sensitive=False)(*args)
    return result


def _look(log_id: UUID) -> tuple[int, int, list[str]]:
    return *Log.objects.values_list("cursor", "roster").get(pk=log_id), warnings_for(log_id)


class Feed:
    """One for each log with open sockets. Sockets at the same cursor share one read."""

    def __init__(self, log_id: UUID) -> None:
        self.log_id = log_id
        self.loop = asyncio.get_running_loop()
        self.followers = 0
        self._cursor = self._roster = 0
        self._warnings: list[str] | None = None
        self._moved = asyncio.Event()
        self._pages: dict[int, asyncio.Task[Page]] = {}
        self.poller = asyncio.create_task(self._poll())

    def reached(self, cursor: int) -> None:
        if cursor > self._cursor:
            self._cursor = cursor
            self._stir()

    def _stir(self) -> None:
        self._pages.clear()
        self._moved.set()
        self._moved = asyncio.Event()

    async def _poll(self) -> None:
        while True:
            await asyncio.sleep(POLL_SECONDS)
            try:
                cursor, roster, warnings = await in_thread(_look, self.log_id)
            except Error:
                logger.warning("The database did not answer a poll for news.")
                continue
            self.reached(cursor)
            # A revoked token changes the roster and no record.
            if (roster, warnings) != (self._roster, self._warnings):
                self._roster, self._warnings = roster, warnings
                self._stir()

    async def page(self, after: int) -> Page:
        if after not in self._pages:
            if len(self._pages) >= _KEPT_PAGES:
                del self._pages[next(iter(self._pages))]
            self._pages[after] = asyncio.create_task(in_thread(page_after, self.log_id, after))
        try:
            return await asyncio.shield(self._pages[after])
        except Error:
            self._pages.pop(after, None)
            raise

    async def beyond(self, cursor: int, seconds: float) -> None:
        """Returns when the log has passed this cursor, its warnings change, or the time is up."""
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                if self._cursor <= cursor:
                    await self._moved.wait()


_feeds: dict[UUID, Feed] = {}


@asynccontextmanager
async def following(log_id: UUID) -> AsyncIterator[Feed]:
    feed = _feeds[log_id] = _feeds.get(log_id) or Feed(log_id)
    feed.followers += 1
    try:
        yield feed
    finally:
        feed.followers -= 1
        if not feed.followers:
            del _feeds[log_id]
            feed.poller.cancel()


def hear(log_id: UUID, cursor: int) -> None:
    """Safe from any thread."""
    if feed := _feeds.get(log_id):
        feed.loop.call_soon_threadsafe(feed.reached, cursor)


def announce(log_id: UUID, cursor: int) -> None:
    hear(log_id, cursor)
    relay.publish(log_id, cursor)
