"""A TCP proxy on loopback that acts as one slow link, shared by every connection through it."""

import asyncio
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from time import monotonic

# An Ethernet frame's worth, and the headers of IPv4 and of TCP with timestamps.
_SEGMENT, HEADERS = 1448, 52
_REQUEST = re.compile(rb"(?:GET|POST|PUT|PATCH|DELETE) (/\S*) HTTP/1")


@dataclass
class Direction:
    # Without the packets' headers.
    size: int = 0
    packets: int = 0
    free_at: float = 0


@dataclass
class Link:
    """Its rate and delay may be changed while it runs."""

    bits_a_second: float = float("inf")
    round_trip: float = 0
    # Some networks let no WebSocket through.
    sockets: bool = True
    url: str = ""
    up: Direction = field(default_factory=Direction)
    down: Direction = field(default_factory=Direction)
    requests: list[str] = field(default_factory=list)

    async def _carry(self, way: Direction, source: asyncio.StreamReader, sink: asyncio.StreamWriter) -> None:
        """Each connection has one packet waiting at a time, so they take turns."""
        flying = asyncio.Queue[tuple[float, bytes]]()

        async def deliver() -> None:
            while True:
                due, packet = await flying.get()
                await asyncio.sleep(due - monotonic())
                if not packet or sink.is_closing():
                    return sink.close()
                sink.write(packet)

        delivering = asyncio.create_task(deliver())
        with suppress(OSError):
            while packet := await source.read(_SEGMENT):
                if way is self.up and (request := _REQUEST.match(packet)):
                    self.requests.append(request[1].decode())
                    if not self.sockets and request[1].startswith(b"/ws/"):
                        break
                way.free_at = max(way.free_at, monotonic()) + 8 * (len(packet) + HEADERS) / self.bits_a_second
                sent = way.free_at
                await asyncio.sleep(sent - monotonic())
                way.size += len(packet)
                way.packets += 1
                flying.put_nowait((sent + self.round_trip / 2, packet))
                if delivering.done():
                    break
        flying.put_nowait((monotonic() + self.round_trip / 2, b""))
        await delivering

    async def connect(self, port: int, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        with suppress(OSError, asyncio.CancelledError):
            # TCP's handshake.
            await asyncio.sleep(self.round_trip)
            answers, server = await asyncio.open_connection("127.0.0.1", port)
            try:
                await asyncio.gather(
                    self._carry(self.up, reader, server), self._carry(self.down, answers, writer)
                )
            finally:
                server.close()
        writer.close()


@contextmanager
def shaped(port: int, link: Link) -> Iterator[Link]:
    """Puts the link in front of the server on this port, at `link.url`."""
    ready, done = threading.Event(), threading.Event()

    async def serve() -> None:
        server = await asyncio.start_server(lambda *ends: link.connect(port, *ends), "127.0.0.1", 0)
        link.url = f"http://127.0.0.1:{server.sockets[0].getsockname()[1]}"
        ready.set()
        await asyncio.to_thread(done.wait)
        server.close()

    thread = threading.Thread(target=lambda: asyncio.run(serve()))
    thread.start()
    ready.wait()
    try:
        yield link
    finally:
        done.set()
        thread.join()
