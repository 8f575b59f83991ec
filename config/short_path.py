"""`POST incidents/{id}/events/` without Django's request cycle, which costs more than a check-in does.

It only ever answers 200. A request that is unusual, refused or failing goes on to the view, as it came.
"""

import io
import re
from uuid import UUID

from django.middleware.gzip import GZipMiddleware, re_accepts_gzip
from django.utils import timezone
from django.utils.text import compress_string
from rest_framework.exceptions import APIException

from apps.accounts.authentication import Credentials
from apps.api.parsers import JsonParser
from apps.incidents.together import Parcel, may_share
from apps.incidents.views import ARRIVED
from apps.incidents.writer import Writer
from apps.log import rows
from apps.log.intake import Receipt, Upload
from config.edge import Application, Message, Receive, Send
from ioer.log.rules import Refusal

_ROUTE = re.compile(r"/api/v1/incidents/([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})/events/")
# It is held and parsed on the event loop before its sender is known. 1,000 check-ins take 250 kB.
_MAX_BYTES = 2**20
_JSON = ("application/json", "application/json; charset=utf-8")
_ACCEPTS = ("*/*", "application/json")
# As in Django's middleware.
_WORTH_COMPRESSING = 200


def _is_plain(scope: Message, headers: dict[str, str]) -> bool:
    return (
        not scope["query_string"]
        and len(headers) == len(scope["headers"])
        and headers.get("content-type", "").lower() in _JSON
        and headers.get("accept", "*/*") in _ACCEPTS
        and 0 < int(headers.get("content-length", 0)) <= _MAX_BYTES
    )


async def _body(receive: Receive) -> bytes | None:
    """None if the sender went away."""
    parts = []
    while (message := await receive())["type"] == "http.request":
        parts.append(message.get("body", b""))
        if not message.get("more_body"):
            return b"".join(parts)
    return None


def _parcel(headers: dict[str, str], body: bytes) -> Parcel | None:
    try:
        credentials = Credentials.read(headers)
        parcel = Parcel(credentials, Upload.read(JsonParser().parse(io.BytesIO(body))), timezone.now())
    except (APIException, Refusal):
        return None
    return parcel if may_share(parcel.upload) else None


async def _answer(send: Send, receipt: Receipt, encodings: str) -> None:
    body, headers = rows.dump(receipt).encode(), [(b"content-type", b"application/json")]
    if len(body) >= _WORTH_COMPRESSING and re_accepts_gzip.search(encodings):
        packed = compress_string(body, max_random_bytes=GZipMiddleware.max_random_bytes)
        if len(packed) < len(body):
            body, headers = packed, [*headers, (b"content-encoding", b"gzip")]
    headers.append((b"content-length", b"%d" % len(body)))
    await send({"type": "http.response.start", "status": 200, "headers": headers})
    await send({"type": "http.response.body", "body": body})


def with_short_path(application: Application) -> Application:
    writer = Writer()

    async def exchange(scope: Message, receive: Receive, send: Send) -> None:
        route = _ROUTE.fullmatch(scope["path"]) if scope["method"] == "POST" else None
        if route is None:
            return await application(scope, receive, send)
        headers = {name.decode("latin-1"): value.decode("latin-1") for name, value in scope["headers"]}
        if not _is_plain(scope, headers):
            return await application(scope, receive, send)
        if (body := await _body(receive)) is None:
            return None
        if parcel := _parcel(headers, body):
            if receipt := await writer.take(UUID(route[1]), parcel):
                return await _answer(send, receipt, headers.get("accept-encoding", ""))
            scope = {**scope, ARRIVED: parcel.arrived}
        unread = [{"type": "http.request", "body": body}]

        async def again() -> Message:
            return unread.pop() if unread else await receive()

        return await application(scope, again, send)

    return exchange
