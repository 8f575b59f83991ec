"""Clients that cost little, since they share the machine with the server. They reach only loopback."""

import asyncio
import gzip
import json
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from dataclasses import dataclass
from time import perf_counter

import httptools
from websockets.client import ClientProtocol
from websockets.extensions.permessage_deflate import enable_client_permessage_deflate
from websockets.frames import Frame, Opcode
from websockets.uri import parse_uri

from benchmarks.report import percentile

HOST = "127.0.0.1"
PATIENCE_SECONDS = 600
_UNREAD_SECONDS = 15
_AS_A_PHONE = (
    f"Origin: http://{HOST}\r\nAccept: application/json\r\nAccept-Encoding: gzip, deflate, br\r\n"
    "Accept-Language: en-GB,en;q=0.9\r\nUser-Agent: Mozilla/5.0 (Linux; Android 14) Mobile\r\n"
)


def compact(body: object) -> bytes:
    return json.dumps(body, separators=(",", ":")).encode()


def request(path: str, body: object, token: str = "") -> bytes:
    content = compact(body)
    headers = f"Host: {HOST}\r\nContent-Type: application/json\r\nContent-Length: {len(content)}\r\n"
    headers += _AS_A_PHONE
    headers += f"Authorization: Bearer {token}\r\n" if token else ""
    return f"POST {path} HTTP/1.1\r\n{headers}\r\n".encode() + content


class _Connection(asyncio.Protocol):
    def connection_made(self, transport) -> None:
        self.transport, self._parser, self._answer = transport, httptools.HttpResponseParser(self), None

    def connection_lost(self, error) -> None:
        if self._answer and not self._answer.done():
            self._answer.set_exception(ConnectionError("The server hung up."))

    def data_received(self, data: bytes) -> None:
        self._parser.feed_data(data)

    def on_body(self, part: bytes) -> None:
        self._body += part

    def on_message_complete(self) -> None:
        self._answer.set_result(self._parser.get_status_code())

    async def ask(self, message: bytes) -> bytes:
        self._body, self._answer = b"", asyncio.get_running_loop().create_future()
        self.transport.write(message)
        assert await self._answer == 200, self._body
        return self._body


@dataclass(frozen=True)
class Run:
    start: float
    seconds: float
    waits: list[float]
    answers: list[bytes]

    @property
    def rate(self) -> float:
        return len(self.waits) / self.seconds

    def wait_ms(self, share: float) -> float:
        return 1000 * percentile(self.waits, share)

    def accepted(self) -> "Run":
        texts = (answer if answer.startswith(b"{") else gzip.decompress(answer) for answer in self.answers)
        results = [result for text in texts for result in json.loads(text)["results"]]
        assert {result["status"] for result in results} == {"accepted"}, results
        return self


async def drive(port: int, clients: Sequence[Sequence[bytes]]) -> Run:
    """Each client keeps one connection, and sends its next request when the last has been answered."""
    loop, waits, answers = asyncio.get_running_loop(), [], []
    connections = [(await loop.create_connection(_Connection, HOST, port))[1] for _ in clients]

    async def client(connection: _Connection, requests: Sequence[bytes]) -> None:
        for message in requests:
            sent = perf_counter()
            answers.append(await connection.ask(message))
            waits.append(perf_counter() - sent)

    start = perf_counter()
    try:
        async with asyncio.timeout(PATIENCE_SECONDS):
            await asyncio.gather(*map(client, connections, clients))
        return Run(start, perf_counter() - start, waits, answers)
    finally:
        for connection in connections:
            connection.transport.close()


@dataclass(frozen=True)
class Message:
    at: float
    text: bytes
    # With its frame, after compression.
    wire_bytes: int


class Screen(asyncio.Protocol):
    """A socket that offers compression, as a browser does. It notes when bytes come, and reads them later."""

    def __init__(self, address: str, token: str) -> None:
        self._protocol = ClientProtocol(
            parse_uri(address), extensions=enable_client_permessage_deflate(None), max_size=None
        )
        self._token, self._wire = token, 0
        self.unread: list[tuple[float, bytes]] = []
        self.messages: list[Message] = []

    def connection_made(self, transport) -> None:
        self.transport, handshake = transport, self._protocol.connect()
        handshake.headers["Authorization"] = f"Bearer {self._token}"
        self._protocol.send_request(handshake)
        transport.writelines(self._protocol.data_to_send())

    def data_received(self, data: bytes) -> None:
        # Or on a slow machine the server's ping would go unanswered.
        if self.unread and perf_counter() - self.unread[0][0] > _UNREAD_SECONDS:
            self.read()
        self.unread.append((perf_counter(), data))

    def read(self) -> list[Message]:
        unread, self.unread = self.unread, []
        for at, data in unread:
            self._wire += len(data)
            self._protocol.receive_data(data)
            for frame in self._protocol.events_received():
                if isinstance(frame, Frame) and frame.opcode is Opcode.TEXT:
                    self.messages.append(Message(at, bytes(frame.data), self._wire))
                self._wire = 0
        if self._protocol.handshake_exc or self.transport.is_closing():
            why = self._protocol.handshake_exc or self._protocol.close_rcvd
            raise ConnectionError(f"A socket was refused or closed: {why}")
        self.transport.writelines(self._protocol.data_to_send())
        return self.messages


async def stirred(screens: Sequence[Screen]) -> None:
    async with asyncio.timeout(PATIENCE_SECONDS):
        while not all(screen.unread for screen in screens):
            await asyncio.sleep(0.02)


async def heard(screens: Sequence[Screen], mark: str) -> list[Message]:
    """Waits for each screen's first message that holds this text."""
    found: dict[Screen, Message] = {}
    async with asyncio.timeout(PATIENCE_SECONDS):
        while waiting := [screen for screen in screens if screen not in found]:
            for screen in waiting:
                if message := next((each for each in screen.read() if mark.encode() in each.text), None):
                    found[screen] = message
            await stirred([screen for screen in waiting if screen not in found])
    return [found[screen] for screen in screens]


@asynccontextmanager
async def screens(port: int, path: str, tokens: Sequence[str]) -> AsyncIterator[list[Screen]]:
    opened: list[Screen] = []
    try:
        for token in tokens:
            screen = Screen(f"ws://{HOST}:{port}{path}", token)
            await asyncio.get_running_loop().create_connection(lambda made=screen: made, HOST, port)
            opened.append(screen)
        await stirred(opened)
        for screen in opened:
            screen.read()
        yield opened
    finally:
        for screen in opened:
            screen.transport.close()
