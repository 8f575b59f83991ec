"""Compresses a socket's message once for all the sockets that are sent it.

The stock extension keeps a compressor for each socket, so a surge is compressed once for each screen.
Here the result depends only on the message and on the text just before it, and can be shared.
"""

import zlib
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from uvicorn.protocols.websockets.websockets_sansio_impl import WebSocketsSansIOProtocol
from websockets.extensions import Extension
from websockets.extensions.permessage_deflate import PerMessageDeflate, ServerPerMessageDeflateFactory
from websockets.frames import Frame, Opcode
from websockets.typing import ExtensionParameter

# Two check-ins: enough to refer back to, and soon the same on every socket of a role.
_HISTORY = 2048
# A longer message gains little from what came before it.
_LONG = 4096
_WINDOW_BITS = 12


def _deflate(message: bytes, history: bytes, window_bits: int) -> bytes:
    packer = zlib.compressobj(wbits=-window_bits, memLevel=5, zdict=history)
    # RFC 7692, section 7.2.1, leaves out the last four bytes.
    return (packer.compress(message) + packer.flush(zlib.Z_SYNC_FLUSH))[:-4]


_deflate_short, _deflate_long = lru_cache(128)(_deflate), lru_cache(12)(_deflate)


class SharedDeflate(PerMessageDeflate):
    def __init__(self, agreed: PerMessageDeflate) -> None:
        bits = agreed.remote_max_window_bits, agreed.local_max_window_bits
        super().__init__(agreed.remote_no_context_takeover, True, *bits)
        self._remembers, self._history = not agreed.local_no_context_takeover, b""

    def encode(self, frame: Frame) -> Frame:
        """Uvicorn sends each message as one frame."""
        if frame.opcode not in (Opcode.TEXT, Opcode.BINARY):
            return frame
        message, bits = bytes(frame.data), self.local_max_window_bits
        if len(message) > _LONG:
            packed = _deflate_long(message, b"", bits)
        else:
            packed = _deflate_short(message, self._history, bits)
        if self._remembers:
            self._history = (self._history + message[-_HISTORY:])[-_HISTORY:]
        return Frame(frame.opcode, packed, rsv1=True)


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
