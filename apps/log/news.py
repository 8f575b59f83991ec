"""Tells this process's sockets that a log has moved on. Losing news only delays them."""

import asyncio
import logging
from collections import defaultdict
from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager
from functools import partial
from time import monotonic
from uuid import UUID

from django.db import Error

from apps.log import relay
from apps.log.changes import Page, page_after, warnings_for
from apps.log.models import Log
from apps.log.threads import in_thread

# How soon a write by another process is noticed without Redis.
POLL_SECONDS = 1
_KEPT_PAGES = 16
# More changed records than this at once are a burst. One check-in changes three.
_BURST_RECORDS = 8
# Seconds before the next message of a burst, so that sending leaves most of the time to storing.
_REST, _REST_EACH = 0.1, 0.0005

logger = logging.getLogger(__name__)


def _look(log_id: UUID) -> tuple[int, int, list[str]]:
    return *Log.objects.values_list("cursor", "roster").get(pk=log_id), warnings_for(log_id)


def _wake(sleepers: Iterable[asyncio.Future[None]], _: object = None) -> None:
    for sleeper in sleepers:
        if not sleeper.done():
            sleeper.set_result(None)


class Feed:
    """One for each log with open sockets. Sockets at the same cursor share one read."""

    def __init__(self, log_id: UUID) -> None:
        self.log_id = log_id
        self.loop = asyncio.get_running_loop()
        self.followers = 0
        self._heard = self._cursor = self._roster = 0
        self._warnings: list[str] | None = None
        self._resting = False
        # By cursor: each sleeper, and when its time is up.
        self._waiting: dict[int, dict[asyncio.Future[None], float]] = defaultdict(dict)
        self._pages: dict[int, asyncio.Future[Page]] = {}
        self.poller = asyncio.create_task(self._poll())
        self.alarm = self.loop.call_later(POLL_SECONDS, self._ring)

    def reached(self, cursor: int) -> None:
        self._heard = max(self._heard, cursor)
        if self._resting or self._heard == self._cursor:
            return
        # A lone entry goes out at once. In a burst, a message gathers many under one tally.
        if self._cursor and self._heard - self._cursor > _BURST_RECORDS:
            self._resting = True
            self.loop.call_later(min(POLL_SECONDS, _REST + _REST_EACH * self.followers), self._rested)
        self._cursor = self._heard
        self._stir()

    def _rested(self) -> None:
        self._resting = False
        self.reached(self._heard)

    def _stir(self) -> None:
        self._pages.clear()
        waiting, self._waiting = self._waiting, defaultdict(dict)
        for cursor, sleepers in waiting.items():
            if sleepers:
                # They wake once, to a page that is ready.
                self._read(cursor).add_done_callback(partial(_wake, sleepers))

    def _ring(self) -> None:
        """One timer for all: setting one for each socket cost as much as sending to it."""
        self.alarm, now = self.loop.call_later(POLL_SECONDS, self._ring), monotonic()
        for sleepers in self._waiting.values():
            _wake(sleeper for sleeper, until in sleepers.items() if until <= now)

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

    def _read(self, after: int) -> asyncio.Future[Page]:
        if after not in self._pages:
            if len(self._pages) >= _KEPT_PAGES:
                del self._pages[next(iter(self._pages))]
            self._pages[after] = asyncio.create_task(in_thread(page_after, self.log_id, after))
        return self._pages[after]

    async def page(self, after: int) -> Page:
        try:
            read = self._read(after)
            return read.result() if read.done() else await asyncio.shield(read)
        except Error:
            self._pages.pop(after, None)
            raise

    async def beyond(self, cursor: int, seconds: float) -> None:
        """Returns when the log has passed this cursor, its warnings change, or soon after the time is up."""
        if self._cursor > cursor:
            return
        sleeper, sleepers = self.loop.create_future(), self._waiting[cursor]
        sleepers[sleeper] = monotonic() + seconds
        try:
            await sleeper
        finally:
            del sleepers[sleeper]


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
            feed.alarm.cancel()


def hear(log_id: UUID, cursor: int) -> None:
    """Safe from any thread."""
    if feed := _feeds.get(log_id):
        feed.loop.call_soon_threadsafe(feed.reached, cursor)


def announce(log_id: UUID, cursor: int) -> None:
    hear(log_id, cursor)
    relay.publish(log_id, cursor)
