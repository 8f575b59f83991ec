"""What holds for every exchange, whether Django, a short path or the static files answer it."""

import asyncio
import json
from collections.abc import Awaitable, Callable
from typing import Any

from config.callers import Caller, Callers
from ioer.lists import MAX_BYTES

Message = dict[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]
Application = Callable[[Message, Receive, Send], Awaitable[None]]
Problem = tuple[int, str, str]

# The largest list, and the form around it.
MAX_BODY = MAX_BYTES + 256 * 1024
MAX_JSON = 5 * 2**19
MAX_ANONYMOUS = 64 * 1024
# Parsing can make a body many times its size, so larger ones take turns: (over this size, this many at once).
_TURNS = ((512 * 1024, 2), (32 * 1024, 16))
# These answer whatever credentials they are shown, and so prove nothing of them.
PUBLIC = tuple(
    f"/api/v1/{name}/" for name in ("demo", "join", "languages", "restored", "schema", "session", "welcome")
)

_TOO_LARGE: Problem = (
    400,
    "too_large",
    f"This is past the limit of {MAX_BYTES / 2**20:g} MB for a file, "
    f"or {MAX_JSON / 2**20:g} MB for anything else. Send it in parts.",
)
_PAST: dict[int, Problem] = {
    MAX_BODY: _TOO_LARGE,
    MAX_JSON: _TOO_LARGE,
    MAX_ANONYMOUS: (401, "not_authenticated", "Sign in, or send an API token, to send more than 64 kB."),
}
_TOO_MANY: Problem = (
    429,
    "too_many_requests",
    "Too many requests at once. Wait a moment, and send it again.",
)
_ADVICE = {401: [(b"www-authenticate", b"Bearer")], 429: [(b"retry-after", b"1")]}

_POLICY = (
    b"default-src 'self'; img-src 'self' data: blob: %s; worker-src 'self' blob:; object-src 'none'; "
    b"frame-ancestors 'none'; base-uri 'none'; form-action 'self'"
)
_NO_SNIFFING = (b"x-content-type-options", b"nosniff")
_API_HEADERS = [
    _NO_SNIFFING,
    (b"cache-control", b"no-store"),
    (b"content-security-policy", b"default-src 'none'"),
]


async def _refuse(send: Send, problem: Problem) -> None:
    status, reason, message = problem
    body = json.dumps({"message": message, "reason": reason}).encode()
    headers = [(b"content-type", b"application/json"), (b"content-length", b"%d" % len(body))]
    headers += [*_API_HEADERS, *_ADVICE.get(status, ())]
    await send({"type": "http.response.start", "status": status, "headers": headers})
    await send({"type": "http.response.body", "body": body})


def _credentials(headers: dict[bytes, bytes]) -> bytes:
    return headers.get(b"authorization") or headers.get(b"cookie", b"")


def _address(scope: Message) -> str:
    return str(scope["client"][0]) if scope.get("client") else ""


class _Body:
    """One request's body, counted as it comes: a chunked one declares no length."""

    __slots__ = ("_caller", "_limit", "_receive", "_send", "_turn", "_turns", "size")

    def __init__(
        self, receive: Receive, send: Send, caller: Caller, limit: int, turns: dict[int, asyncio.Semaphore]
    ) -> None:
        self._receive, self._send, self._caller, self._limit, self._turns = (
            receive,
            send,
            caller,
            limit,
            turns,
        )
        self._turn: asyncio.Semaphore | None = None
        self.size = 0

    async def receive(self) -> Message:
        message, caller = await self._receive(), self._caller
        if message["type"] != "http.request":
            return message
        size = len(message.get("body", b""))
        self.size += size
        caller.open_bytes += size
        if self.size > self._limit or (size and caller.open_bytes > caller.allowance.open_bytes):
            await _refuse(self._send, _PAST[self._limit] if self.size > self._limit else _TOO_MANY)
            return {"type": "http.disconnect"}
        # Only once it is all here, so that a slow link holds nobody up.
        if not message.get("more_body"):
            for over, turn in self._turns.items():
                if self.size > over:
                    await turn.acquire()
                    self._turn = turn
                    break
        return message

    def end_turn(self) -> None:
        if self._turn:
            self._turn.release()
            self._turn = None


def guarded(application: Application, tile_origin: str = "", callers: Callers | None = None) -> Application:
    callers = callers or Callers()
    page_headers = [
        _NO_SNIFFING,
        (b"content-security-policy", _POLICY % tile_origin.encode()),
        (b"referrer-policy", b"same-origin"),
        (b"cross-origin-opener-policy", b"same-origin"),
    ]
    turns = {over: asyncio.Semaphore(at_once) for over, at_once in _TURNS}

    async def exchange(scope: Message, receive: Receive, send: Send) -> None:
        path, headers = scope["path"], dict(scope["headers"])
        credentials, is_api = _credentials(headers), path.startswith("/api/")
        caller = callers.find(credentials, _address(scope))
        is_form = headers.get(b"content-type", b"").lower().startswith(b"multipart/form-data")
        limit = MAX_ANONYMOUS if not credentials else MAX_BODY if is_form else MAX_JSON
        # The app's own files are not counted: 200 phones fetch them all at once, with no credentials.
        if is_api and not caller.may_ask():
            return await _refuse(send, _TOO_MANY)
        if int(headers.get(b"content-length", 0)) > limit:
            return await _refuse(send, _PAST[limit])
        body = _Body(receive, send, caller, limit, turns)

        async def answer(message: Message) -> None:
            if message["type"] == "http.response.start":
                body.end_turn()
                message["headers"] = [*message["headers"], *(_API_HEADERS if is_api else page_headers)]
                if message["status"] == 401:
                    callers.forget(credentials)
                elif message["status"] < 300 and credentials and is_api and not path.startswith(PUBLIC):
                    callers.trust(credentials)
            await send(message)

        caller.open_requests += is_api
        try:
            await application(scope, body.receive, answer)
        finally:
            body.end_turn()
            caller.open_requests -= is_api
            caller.open_bytes -= body.size

    return exchange


def guarded_sockets(application: Application, callers: Callers) -> Application:
    """A handshake counts as a request, and so does each message, which no socket needs."""

    async def connection(scope: Message, receive: Receive, send: Send) -> None:
        # A browser can set no header on a socket, and offers its token as a subprotocol.
        offered = [each for each in scope.get("subprotocols", ()) if each.startswith("bearer.")]
        token = b"Bearer " + offered[0].removeprefix("bearer.").encode() if offered else b""
        caller = callers.find(token or _credentials(dict(scope["headers"])), _address(scope))
        if not caller.may_ask():
            await receive()
            return await send({"type": "websocket.close", "code": 4429})

        async def counted() -> Message:
            message = await receive()
            if message["type"] != "websocket.receive" or caller.may_ask():
                return message
            await send({"type": "websocket.close", "code": 4429})
            return {"type": "websocket.disconnect", "code": 4429}

        await application(scope, counted, send)

    return connection
