"""Caddy on loopback, with the very file that is deployed."""

import os
import shutil
import ssl
import subprocess
from contextlib import contextmanager, suppress
from types import SimpleNamespace

import httpx

from tests.servers import CHECKOUT, free_port, wait_for
from tests.services import running

_CADDY = os.environ.get("IOER_CADDY") or shutil.which("caddy")


@contextmanager
def tls_proxy(folder, *ports):
    """For an address, Caddy signs a certificate by itself and asks nobody."""
    assert _CADDY, "Caddy is not installed: run make system-packages."
    folder.mkdir()
    proxy = SimpleNamespace(url=f"https://127.0.0.1:{free_port()}", log=folder / "proxy.log")
    proxy.plain_url = f"http://127.0.0.1:{(plain := free_port())}"
    env = {"IOER_URL": proxy.url, "IOER_HTTP_PORT": str(plain), "HOME": str(folder)}
    env |= {"XDG_DATA_HOME": str(folder), "IOER_WEB": " ".join(f"127.0.0.1:{port}" for port in ports)}
    command = [_CADDY, "run", "--config", CHECKOUT / "deploy/Caddyfile"]

    def client(local_address="127.0.0.1"):
        transport = httpx.HTTPTransport(verify=proxy.trust, local_address=local_address)
        return httpx.Client(base_url=proxy.url, transport=transport, trust_env=False, timeout=120)

    def ready():
        assert process.poll() is None, proxy.log.read_text()
        with suppress(OSError, httpx.TransportError):
            proxy.trust = ssl.create_default_context(cafile=folder / "caddy/pki/authorities/local/root.crt")
            with client() as http:
                return http.get("/healthz").is_success

    with proxy.log.open("w") as log, running(subprocess.Popen(command, env=env, stderr=log)) as process:
        wait_for(ready)
        proxy.client = client
        yield proxy
