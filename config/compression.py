"""Compresses a socket's message once for all the sockets that are sent it.

The stock extension keeps a compressor for each socket, so a surge is compressed once for each screen.
Here the result depends only on the message and on the text just before it, and can be shared.
"""

import zlib
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple, cast

from uvicorn.protocols.websockets.websockets_sansio_impl import WebSocketsSansIOProtocol
from websockets.extensions import Extension
from websockets.extensions.permessage_deflate import PerMessageDeflate, ServerPerMessageDeflateFactory
from websockets.frames import Frame, Opcode
from websockets.protocol import State
from websockets.typing import ExtensionParameter

# Two check-ins: enough to refer back to, and soon the same on every socket of a role.
_HISTORY = 2048
# A longer message gains little from what came before it.
_LONG = 4096
_WINDOW_BITS = 12
# RSV1, in a frame's first byte.
_COMPRESSED = 0x40


class _Packed(NamedTuple):
    payload: bytes
    # The whole frame, were it text.
    frame: bytes
    history: bytes


def _pack(message: str | bytes, history: bytes, window_bits: int) -> _Packed:
    data = message.encode() if isinstance(message, str) else message
    packer = zlib.compressobj(wbits=-window_bits, memLevel=5, zdict=history)
    # RFC 7692, section 7.2.1, leaves out the last four bytes.
    payload = (packer.compress(data) + packer.flush(zlib.Z_SYNC_FLUSH))[:-4]
    frame = Frame(Opcode.TEXT, payload).serialize(mask=False)
    frame = bytes([frame[0] | _COMPRESSED]) + frame[1:]
    return _Packed(payload, frame, (history + data[-_HISTORY:])[-_HISTORY:])


_pack_short, _pack_long = lru_cache(128)(_pack), lru_cache(12)(_pack)


class SharedDeflate(PerMessageDeflate):
    def __init__(self, agreed: PerMessageDeflate) -> None:
        bits = agreed.remote_max_window_bits, agreed.local_max_window_bits
        super().__init__(agreed.remote_no_context_takeover, True, *bits)
        self._remembers, self._history = not agreed.local_no_context_takeover, b""

    def pack(self, message: str | bytes) -> _Packed:
        if len(message) > _LONG:
            packed = _pack_long(message, b"", self.local_max_window_bits)
        else:
            packed = _pack_short(message, self._history, self.local_max_window_bits)
        if self._remembers:
            self._history = packed.history
        return packed

    def encode(self, frame: Frame) -> Frame:
        """Uvicorn sends each message as one frame."""
        if frame.opcode not in (Opcode.TEXT, Opcode.BINARY):
            return frame
        return Frame(frame.opcode, self.pack(bytes(frame.data)).payload, rsv1=True)


class _Offer(ServerPerMessageDeflateFactory):
    def process_request_params(
        self, params: Sequence[ExtensionParameter], accepted_extensions: Sequence[Extension]
    ) -> tuple[list[ExtensionParameter], PerMessageDeflate]:
        answer, agreed = super().process_request_params(params, accepted_extensions)
        return answer, SharedDeflate(agreed)


class Sockets(WebSocketsSansIOProtocol):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        offer = _Offer(server_max_window_bits=_WINDOW_BITS, client_max_window_bits=_WINDOW_BITS)
        self.conn.available_extensions = [offer]

    async def send(self, message: Any) -> None:
        """Text for an open socket with room is written as a frame that is already made."""
        text, connection = message.get("text"), self.conn
        ready = connection.state is State.OPEN and self.writable.is_set() and not self.transport.is_closing()
        if text and ready and connection.extensions and self.handshake_complete:
            self.transport.write(cast(SharedDeflate, connection.extensions[0]).pack(text).frame)
        else:
            await super().send(message)
