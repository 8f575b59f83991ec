"""Commits an incident's requests in groups: those that arrive during one commit make the next."""

import asyncio
import logging
from collections import deque
from concurrent.futures import ThreadPoolExecutor
from uuid import UUID

from django.db import OperationalError, connection

from apps.incidents.together import Parcel, take_together
from apps.log.intake import MAX_EVENTS, Receipt
from apps.log.threads import in_thread

# Under half of the pool of connections. An incident whose log is locked holds up only one of them.
_POSTGRESQL_THREADS = 8

# Their senders are looked up in one query.
_MOST_REQUESTS = 500

_Waiting = tuple[Parcel, asyncio.Future[Receipt | None]]

logger = logging.getLogger(__name__)


def _next_group(queue: deque[_Waiting]) -> list[_Waiting]:
    """No more work than the largest single request."""
    group: list[_Waiting] = []
    room = MAX_EVENTS
    while (
        queue
        and len(group) < _MOST_REQUESTS
        and (room := room - max(1, len(queue[0][0].upload.envelopes))) >= 0
    ):
        group.append(queue.popleft())
    return group


def _store(incident: UUID, parcels: list[Parcel]) -> list[Receipt | None]:
    """A group that fails is halved, until only the request at fault is left to fail in the view."""
    try:
        return take_together(incident, parcels)
    except OperationalError:
        # The database is at fault, and would be for each half.
        raise
    except Exception:
        if len(parcels) == 1:
            return [None]
    half = len(parcels) // 2
    return _store(incident, parcels[:half]) + _store(incident, parcels[half:])


class Writer:
    def __init__(self) -> None:
        threads = 1 if connection.vendor == "sqlite" else _POSTGRESQL_THREADS
        self._threads = ThreadPoolExecutor(threads, "writer")
        self._lanes: dict[UUID, tuple[deque[_Waiting], asyncio.Task[None]]] = {}

    async def take(self, incident: UUID, parcel: Parcel) -> Receipt | None:
        """The receipt, once the events are on disk. None leaves the request to the view."""
        if incident not in self._lanes:
            queue = deque[_Waiting]()
            self._lanes[incident] = queue, asyncio.create_task(self._drain(incident, queue))
        answer: asyncio.Future[Receipt | None] = asyncio.get_running_loop().create_future()
        self._lanes[incident][0].append((parcel, answer))
        return await answer

    async def _drain(self, incident: UUID, queue: deque[_Waiting]) -> None:
        try:
            while group := _next_group(queue):
                parcels = [parcel for parcel, _ in group]
                try:
                    receipts = await in_thread(_store, incident, parcels, among=self._threads)
                except Exception as error:
                    # Only its kind: a database's message can quote the row.
                    logger.warning("Requests could not be stored together: %s", type(error).__name__)
                    receipts = [None] * len(group)
                for (_, answer), receipt in zip(group, receipts, strict=True):
                    if not answer.cancelled():
                        answer.set_result(receipt)
        finally:
            del self._lanes[incident]
