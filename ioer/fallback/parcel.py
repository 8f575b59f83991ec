"""A parcel: one author's unsent events, sealed so that whoever carries them can neither read nor change them.

frontend/carrying/sealing.ts writes it, and docs/when-the-screen-fails.md gives the format.
"""

import hashlib
import json
import struct
import zlib
from base64 import b64decode
from dataclasses import dataclass
from datetime import timedelta
from typing import Any
from uuid import UUID

from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.ciphers.aead import ChaCha20Poly1305

from ioer.log.rules import Refusal

FORMAT = 1
MAX_EVENTS = 10_000
MAX_BYTES = 1_000_000
_MAX_OPENED_BYTES = 8_000_000
# Format, author, incident, number of events, nonce.
_HEAD = struct.Struct(">B16s16sH12s")
_TAG_BYTES = 16


def key_for(token_digest: str) -> bytes:
    """The server keeps only a token's digest, so this is the one secret that it shares with every pass."""
    return hashlib.sha256(f"IOER parcel key {FORMAT}:{token_digest}".encode()).digest()


def _damaged() -> Refusal:
    return Refusal("damaged", "These entries are damaged. Take them from the other device again.")


@dataclass(frozen=True)
class Contents:
    envelopes: list[dict[str, Any]]
    # How far the author's clock was behind the server's when it last had a link.
    behind: timedelta

    @classmethod
    def read(cls, packed: bytes, count: int) -> "Contents":
        inflater = zlib.decompressobj(-zlib.MAX_WBITS)
        try:
            text = inflater.decompress(packed, _MAX_OPENED_BYTES)
            if len(text) == _MAX_OPENED_BYTES:
                raise Refusal("too_large", f"Entries are limited to {_MAX_OPENED_BYTES:,} bytes at a time.")
            body = json.loads(text)
            events, behind = body["events"], timedelta(milliseconds=body["behind_ms"])
        except (zlib.error, ValueError, TypeError, KeyError, OverflowError, RecursionError):
            raise _damaged() from None
        if not isinstance(events, list) or len(events) != count or abs(behind.days) > 100 * 366:
            raise _damaged()
        return cls([event if isinstance(event, dict) else {} for event in events], behind)


@dataclass(frozen=True)
class Parcel:
    """Its author and incident are only claims until it has been opened."""

    author: UUID
    incident: UUID
    count: int
    nonce: bytes
    whole: bytes

    @classmethod
    def read(cls, encoded: str) -> "Parcel":
        try:
            whole = b64decode(encoded, validate=True)
        except ValueError:
            raise _damaged() from None
        if len(whole) < _HEAD.size + _TAG_BYTES:
            raise _damaged()
        version, author, incident, count, nonce = _HEAD.unpack_from(whole)
        if version != FORMAT:
            raise Refusal(
                "unknown_format", "These entries were sealed in a form that this server cannot read."
            )
        if count > MAX_EVENTS:
            raise Refusal("too_many", f"At most {MAX_EVENTS:,} entries can be handed over at a time.")
        return cls(UUID(bytes=author), UUID(bytes=incident), count, nonce, whole)

    def opened(self, key: bytes) -> Contents | None:
        """None if it was sealed with another key, or changed since."""
        head, sealed = self.whole[: _HEAD.size], self.whole[_HEAD.size :]
        try:
            return Contents.read(ChaCha20Poly1305(key).decrypt(self.nonce, sealed, head), self.count)
        except InvalidTag:
            return None
