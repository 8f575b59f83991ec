"""Where `ioer listen` gets its bytes. Each source runs in a thread, and puts whole lines on one queue."""

import os
import re
import socket
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from threading import Thread

# A source's name and its lines, or None once it has ended.
Lines = SimpleQueue[tuple[str, str | None]]
STANDARD_INPUT = "standard input"
_CHUNK = 65_536
_LONGEST_LINE = 4096
_ENDS_IN_CHECKSUM = re.compile(r"[$!][^$!*\\]*\*[0-9A-Fa-f]{2}\Z")


def _in_background(work: Callable[..., None], *arguments: object) -> None:
    Thread(target=work, args=arguments, daemon=True).start()


def _pump(name: str, read: Callable[[int], bytes], lines: Lines) -> None:
    rest = ""
    with suppress(OSError):
        while chunk := read(_CHUNK):
            text = rest + chunk.decode("latin-1")
            # A distress call must not wait for a line ending that its sender leaves out.
            whole = _ENDS_IN_CHECKSUM.search(text[-_LONGEST_LINE:])
            end = len(text) if whole else max(text.rfind("\n"), text.rfind("\r")) + 1
            lines.put((name, text[:end]))
            rest = text[end:][-_LONGEST_LINE:]
    lines.put((name, rest))
    lines.put((name, None))


def from_standard_input(lines: Lines) -> None:
    _in_background(_pump, STANDARD_INPUT, lambda size: os.read(0, size), lines)


def _family(host: str) -> socket.AddressFamily:
    return socket.AF_INET6 if ":" in host else socket.AF_INET


def from_tcp(host: str, port: int, lines: Lines) -> None:
    server = socket.create_server((host, port), family=_family(host))

    def serve(connection: socket.socket, name: str) -> None:
        with connection:
            connection.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
            _pump(name, connection.recv, lines)

    def accept() -> None:
        while True:
            with suppress(ConnectionError):
                connection, peer = server.accept()
                _in_background(serve, connection, str(peer))

    _in_background(accept)


def from_udp(host: str, port: int, lines: Lines) -> None:
    server = socket.socket(_family(host), socket.SOCK_DGRAM)
    server.bind((host, port))

    def take() -> None:
        while True:
            datagram, peer = server.recvfrom(_CHUNK)
            lines.put((peer[0], datagram.decode("latin-1")))

    _in_background(take)
