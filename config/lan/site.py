"""Where this server is to be found on the local network, kept true as the laptop changes Wi-Fi."""

import io
import sys
from datetime import UTC, datetime
from pathlib import Path

import segno

from config.lan.addresses import base_url, current_names, is_loopback
from config.lan.authority import keep_authority, keep_server_certificate


class Site:
    def __init__(self, data_dir: Path, host: str, port: int) -> None:
        self.host = host
        self.port = port
        self.plain_port = port + 1
        self.names = current_names(host)
        self.authority = keep_authority(data_dir / "lan" / "authority.pem", datetime.now(UTC))
        self.certificate_file = data_dir / "lan" / "server.pem"
        self.refresh()

    def refresh(self) -> None:
        names = current_names(self.host)
        keep_server_certificate(self.certificate_file, self.authority, names, datetime.now(UTC))
        self.names = names

    def secure_url(self, name: str | None = None) -> str:
        return base_url("https", name or self.names[0], self.port)

    def plain_url(self, name: str | None = None) -> str:
        return base_url("http", name or self.names[0], self.plain_port)

    def announcement(self) -> str:
        trust_page = f"{self.plain_url()}/trust"
        fingerprint = self.authority.fingerprint
        lines = [
            "",
            f"On each phone, join this computer's Wi-Fi and open {trust_page}",
            _qr_code(trust_page),
            f"  App          {self.secure_url()}",
            f"  Plain HTTP   {self.plain_url()}  (not encrypted; no reload offline, no camera)",
            f"  Certificate  {self.authority.name}",
            f"  SHA-256      {fingerprint[:47]}",
            f"               {fingerprint[48:]}",
        ]
        if others := [name for name in self.names[1:] if not is_loopback(name)]:
            lines.append(f"  Also at      {', '.join(others)}")
        if is_loopback(self.names[0]):
            lines.append("\nNo phone can reach this address. Join a Wi-Fi network, and leave out --host.")
        return "\n".join(lines) + "\n"


def _qr_code(text: str) -> str:
    drawing = io.StringIO()
    segno.make_qr(text).terminal(out=drawing, compact=True, border=2)
    code = drawing.getvalue()
    if sys.stdout.isatty():
        # White on black whatever the terminal's theme, since many cameras miss an inverted code.
        code = "".join(f"\x1b[97;40m{line}\x1b[0m\n" for line in code.splitlines())
    try:
        code.encode(sys.stdout.encoding or "ascii")
    except UnicodeEncodeError:
        return ""
    return f"\n{code}"
