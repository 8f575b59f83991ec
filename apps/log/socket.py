"""Sends what `changes/` would: first the catch-up, then live."""

import asyncio
import logging
from random import uniform
from time import monotonic
from typing import Any
from urllib.parse import parse_qsl
from uuid import UUID

from channels.generic.websocket import AsyncWebsocketConsumer
from rest_framework.exceptions import APIException, NotFound

from apps.accounts.authentication import Credentials
from apps.log import news
from apps.log.access import viewer_of
from apps.log.changes import read_cursor, to_note
from apps.log.models import Log
from apps.log.threads import in_thread
from ioer.log.rules import Refusal
from ioer.roles import Audience

HEARTBEAT_SECONDS = 15
# How long a socket outlives a sign-out. A member's removal closes it at once.
RECHECK_SECONDS = 60
PROTOCOL = "ioer"

logger = logging.getLogger(__name__)


def _close_code(error: Exception) -> int:
    if not isinstance(error, APIException):
        return 4400
    if error.get_codes() == "removed":
        return 4410
    return 4404 if isinstance(error, NotFound) else 4401


class ChangesSocket(AsyncWebsocketConsumer):
    channel_layer_alias = "none"
    _follower: asyncio.Task[None] | None = None

    def _headers(self, query: dict[str, str]) -> dict[str, str]:
        """A browser can set no header on a socket, so it sends these two another way."""
        headers = {name.decode("latin-1"): value.decode("latin-1") for name, value in self.scope["headers"]}
        for offered in self.scope.get("subprotocols") or ():
            if offered.startswith("bearer."):
                headers["authorization"] = f"Bearer {offered.removeprefix('bearer.')}"
        if "account" in query:
            headers["x-ioer-account"] = query["account"]
        return headers

    def _authorise(self) -> Audience:
        account = self._credentials.account()
        self._account_id = account.id
        return viewer_of(account, self._kind, self._log_id)

    async def connect(self) -> None:
        route: dict[str, Any] = self.scope["url_route"]["kwargs"]
        self._kind: Log.Kind = route["kind"]
        self._log_id: UUID = route["id"]
        query = dict(parse_qsl(self.scope["query_string"].decode("latin-1")))
        protocol = PROTOCOL if PROTOCOL in (self.scope.get("subprotocols") or ()) else None
        self._sent: dict[str, str] | None = {} if query.get("patches") == "1" else None
        try:
            self._credentials = Credentials.read(self._headers(query))
            await in_thread(self._authorise)
            after = read_cursor(query.get("after", "0"))
        except (APIException, Refusal) as error:
            # A browser cannot read why a handshake failed, so the app is let in to hear the code.
            if protocol or "account" in query:
                await self.accept(protocol)
            await self.close(_close_code(error))
            return
        await self.accept(protocol)
        self._follower = asyncio.create_task(self._run(after))

    async def disconnect(self, code: int) -> None:
        if self._follower:
            self._follower.cancel()

    async def _run(self, after: int) -> None:
        try:
            try:
                async with news.following(self._log_id) as feed:
                    await self._follow(feed, after)
            except APIException as error:
                await self.close(_close_code(error))
            except OSError:
                raise
            except Exception:
                logger.exception("A socket failed. Its device will resume from its cursor.")
                await self.close(4500)
        except OSError:
            logger.debug("The device went away in the middle of a message.")

    async def _follow(self, feed: news.Feed, cursor: int) -> None:
        """Pulls at the pace of its own link, so a slow phone needs no queue and holds nobody up."""
        roster, viewer = -1, frozenset[str]()
        recheck = beat = 0.0
        behind, warnings = False, list[str]()
        while True:
            page = await feed.page(cursor)
            if page.log.roster != roster or monotonic() >= recheck:
                roster, viewer = page.log.roster, await in_thread(self._authorise)
                # Each at a time of its own, so that no news waits for them all.
                recheck = monotonic() + RECHECK_SECONDS * uniform(0.75, 1)
            records = page.records_for(viewer)
            # A device that was told there is more is also told when there is not.
            if (
                records != "[]"
                or monotonic() >= beat
                or (behind and not page.more)
                or page.warnings != warnings
            ):
                notes = to_note(self._account_id, self._log_id, records)
                if self._sent is not None:
                    records = page.patched(records, self._sent)
                try:
                    await self.base_send({"type": "websocket.send", "text": page.message(records)})
                finally:
                    # Afterwards, so that no list waits for it, and even if the device leaves at once.
                    for note in notes:
                        await asyncio.shield(in_thread(note))
                beat, behind, warnings = monotonic() + HEARTBEAT_SECONDS, page.more, page.warnings
            cursor = page.cursor
            if not page.more:
                await feed.beyond(cursor, min(beat, recheck) - monotonic())
