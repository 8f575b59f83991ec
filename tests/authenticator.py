"""An authenticator app, written from RFC 6238 and sharing nothing with the server's."""

import hmac
from base64 import b32decode


def code_at(key, seconds):
    mac = hmac.digest(b32decode(key), (int(seconds) // 30).to_bytes(8, "big"), "sha1")
    start = mac[-1] & 15
    return f"{(int.from_bytes(mac[start : start + 4], 'big') & 0x7FFFFFFF) % 10**6:06}"
