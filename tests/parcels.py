"""Seals entries for another device to carry, as the app does."""

import hashlib
import json
import os
import struct
import zlib
from base64 import b64encode
from uuid import UUID

from cryptography.hazmat.primitives.ciphers.aead import ChaCha20Poly1305


def key_of(token):
    digest = hashlib.sha256(token.encode()).hexdigest()
    return hashlib.sha256(f"IOER parcel key 1:{digest}".encode()).digest()


def sealed(author, *events, behind_ms=0, key=None, text=None):
    """As docs/when-the-screen-fails.md describes it."""
    nonce = os.urandom(12)
    head = b"\1" + UUID(author.member).bytes + UUID(author.incident).bytes + struct.pack(">H", len(events))
    text = text or json.dumps({"behind_ms": behind_ms, "events": events}).encode()
    packed = zlib.compress(text, wbits=-15)
    return head + nonce + ChaCha20Poly1305(key or key_of(author.token)).encrypt(nonce, packed, head + nonce)


def carry(carrier, parcel):
    return carrier.request("POST", "/parcels/", json={"parcel": b64encode(parcel).decode()}).json()
