"""The one way that the server calls out over HTTP."""

import re
from collections.abc import Mapping

import requests

from apps.delivery.message import Undelivered

TIMEOUT_SECONDS = 10
# Narrow on purpose: whatever matches, every URL parser finds the same host in it.
_URL = re.compile(r"(https?://[a-z0-9][a-z0-9.-]*(?::[0-9]{1,5})?)(/[!-\[\]-~]*)?")


class Rejected(Undelivered):
    def __init__(self, status: int) -> None:
        redirect = " Redirects are not followed." if 300 <= status < 400 else ""
        super().__init__(f"It answered {status}.{redirect}", temporary=status >= 500 or status in (408, 429))
        self.status = status


def origin_of(url: str) -> str | None:
    """Scheme, host and port. None for anything but a plain web address."""
    match = _URL.fullmatch(url)
    return match[1] if match else None


def post(url: str, body: bytes, headers: Mapping[str, str]) -> None:
    try:
        # Streamed, so that an answer's body is never read, however long it is.
        with requests.post(
            url, body, headers=headers, timeout=TIMEOUT_SECONDS, allow_redirects=False, stream=True
        ) as answer:
            status = answer.status_code
    except requests.Timeout:
        raise Undelivered(f"No answer in {TIMEOUT_SECONDS} s.", temporary=True) from None
    except requests.exceptions.SSLError:
        raise Undelivered(
            "No secure connection could be made. Check its certificate.", temporary=True
        ) from None
    except requests.RequestException:
        raise Undelivered("It could not be reached.", temporary=True) from None
    if not 200 <= status < 300:
        raise Rejected(status)
