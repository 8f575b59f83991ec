"""One uvicorn server with two listeners: HTTPS, and plain HTTP on the next port."""

import asyncio
import logging
import os
import socket
import time
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import uvicorn

from config.lan.addresses import EVERY_ADDRESS
from config.lan.errors import LanError
from config.lan.site import Site
from config.lan.trust import Application, WithTrustPage

logger = logging.getLogger(__name__)

REFRESH_SECONDS = 5.0


def serve(app: Application, data_dir: Path, host: str | None, port: int, **uvicorn_options: Any) -> None:
    """Serve `app` over HTTPS on `port` and plain HTTP on the next, until stopped.

    With no `host`, listen on every IPv4 address.
    """
    if not 1 <= port <= 65534:
        raise LanError(f"--lan uses the port and the next, so it must be from 1 to 65534, not {port}.")
    try:
        site = Site(data_dir, host or EVERY_ADDRESS, port)
    except OSError as error:
        raise LanError(f"Cannot keep the certificates in {data_dir}: {error.strerror}.") from error
    os.environ["IOER_LAN_URL"] = site.secure_url()
    config = uvicorn.Config(WithTrustPage(app, site), ssl_certfile=site.certificate_file, **uvicorn_options)
    with (
        _listen(site.host, site.port) as secure,
        _listen(site.host, site.plain_port) as plain,
        suppress(KeyboardInterrupt),
    ):
        LanServer(config, site, plain).run([secure])


class LanServer(uvicorn.Server):
    """Both listeners share the event loop, the lifespan and the shutdown, so live updates cross them."""

    def __init__(self, config: uvicorn.Config, site: Site, plain: socket.socket) -> None:
        super().__init__(config)
        self.site = site
        self.plain = plain
        self.refreshed = time.monotonic()

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        if not self.started:
            raise LanError("The application did not start.")
        protocol_class: Any = self.config.http_protocol_class
        protocol = partial(
            protocol_class, config=self.config, server_state=self.server_state, app_state=self.lifespan.state
        )
        loop = asyncio.get_running_loop()
        self.servers.append(await loop.create_server(protocol, sock=self.plain, backlog=self.config.backlog))
        print(self.site.announcement(), flush=True)

    async def on_tick(self, counter: int) -> bool:
        if time.monotonic() - self.refreshed >= REFRESH_SECONDS:
            self.refreshed = time.monotonic()
            try:
                await self._follow_network()
            except OSError:
                # A full disk must not stop a rescue: the certificate in memory goes on serving.
                logger.exception("Could not renew the server's certificate")
        return await super().on_tick(counter)

    async def _follow_network(self) -> None:
        await asyncio.to_thread(self.site.refresh)
        if self.config.ssl:
            self.config.ssl.load_cert_chain(self.site.certificate_file)
        if os.environ["IOER_LAN_URL"] != self.site.secure_url():
            os.environ["IOER_LAN_URL"] = self.site.secure_url()
            print(f"\nThis computer's address has changed.\n{self.site.announcement()}", flush=True)


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, dualstack_ipv6=host == "::")
    except OSError as error:
        raise LanError(
            f"Cannot listen on {host} port {port}: {error.strerror}. --lan needs an address of this "
            "computer and two free ports in a row; choose them with --host and --port."
        ) from error
