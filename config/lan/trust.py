"""The page that explains trusting the certificate, and its download, in front of the application."""

from collections.abc import Awaitable, Callable
from html import escape
from pathlib import Path
from string import Template
from typing import Any
from urllib.parse import urlsplit

from cryptography.hazmat.primitives.serialization import Encoding

from config.lan.site import Site

Application = Callable[..., Awaitable[None]]
Send = Callable[[dict[str, Any]], Awaitable[None]]

PAGE_PATHS = ("/trust", "/trust/")
CERTIFICATE_PATH = "/trust/ioer.crt"
PAGE = Template(Path(__file__).with_name("trust.html").read_text(encoding="utf-8"))


class WithTrustPage:
    def __init__(self, app: Application, site: Site) -> None:
        self.app = app
        self.site = site

    async def __call__(self, scope: dict[str, Any], receive: object, send: Send) -> None:
        if scope["type"] != "http" or scope["path"] not in (*PAGE_PATHS, CERTIFICATE_PATH):
            await self.app(scope, receive, send)
        elif scope["method"] not in ("GET", "HEAD"):
            await _answer(send, 405, b"", {"allow": "GET, HEAD"})
        elif scope["path"] == CERTIFICATE_PATH:
            # This type is what makes an iPhone offer to install it.
            headers = {
                "content-type": "application/x-x509-ca-cert",
                "content-disposition": 'attachment; filename="ioer.crt"',
            }
            await _answer(send, 200, self.site.authority.certificate.public_bytes(Encoding.DER), headers)
        else:
            page = self._page(self._name_used(scope))
            await _answer(send, 200, page.encode(), {"content-type": "text/html; charset=utf-8"})

    def _name_used(self, scope: dict[str, Any]) -> str | None:
        """The address that this phone has shown it can reach, if the certificate names it."""
        host = dict(scope["headers"]).get(b"host", b"").decode("latin-1")
        try:
            name = urlsplit(f"//{host}").hostname
        except ValueError:
            return None
        return name if name in self.site.names else None

    def _page(self, name: str | None) -> str:
        values = {
            "secure_url": self.site.secure_url(name),
            "plain_url": self.site.plain_url(name),
            "download": CERTIFICATE_PATH,
            "authority": self.site.authority.name,
            "fingerprint": self.site.authority.fingerprint,
        }
        return PAGE.substitute({key: escape(value) for key, value in values.items()})


async def _answer(send: Send, status: int, body: bytes, headers: dict[str, str]) -> None:
    headers = {**headers, "content-length": str(len(body)), "cache-control": "no-store"}
    encoded = [(name.encode(), value.encode()) for name, value in headers.items()]
    await send({"type": "http.response.start", "status": status, "headers": encoded})
    await send({"type": "http.response.body", "body": body})
