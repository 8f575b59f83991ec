"""What holds for every HTTP exchange, whether Django or the static files answer it."""

import json
from collections.abc import Awaitable, Callable
from typing import Any

from ioer.lists import MAX_BYTES

Message = dict[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]
Application = Callable[[Message, Receive, Send], Awaitable[None]]

# The largest list, and the form around it.
MAX_BODY = MAX_BYTES + 256 * 1024
_TOO_LARGE = f"This is larger than {MAX_BYTES // 2**20} MB, which is the limit. Send it in parts."

_POLICY = (
    b"default-src 'self'; img-src 'self' data: blob: %s; style-src 'self' 'unsafe-inline'; "
    b"worker-src 'self' blob:; frame-ancestors 'none'; base-uri 'none'; form-action 'self'"
)
_API_HEADERS = [(b"cache-control", b"no-store")]


async def _refuse(send: Send) -> None:
    body = json.dumps({"message": _TOO_LARGE, "reason": "too_large"}).encode()
    headers = [(b"content-type", b"application/json"), (b"content-length", b"%d" % len(body))]
    await send({"type": "http.response.start", "status": 400, "headers": headers})
    await send({"type": "http.response.body", "body": body})


def guarded(application: Application, tile_origin: str = "") -> Application:
    policy = _POLICY % tile_origin.encode()
    page_headers = [(b"content-security-policy", policy), (b"referrer-policy", b"same-origin")]

    async def exchange(scope: Message, receive: Receive, send: Send) -> None:
        extra = _API_HEADERS if scope["path"].startswith("/api/") else page_headers
        received = 0

        async def counted() -> Message:
            # A chunked body declares no length.
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received <= MAX_BODY:
                return message
            await _refuse(send)
            return {"type": "http.disconnect"}

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], (b"x-content-type-options", b"nosniff"), *extra]
            await send(message)

        if int(dict(scope["headers"]).get(b"content-length", 0)) > MAX_BODY:
            await _refuse(send)
        else:
            await application(scope, counted, with_headers)

    return exchange
