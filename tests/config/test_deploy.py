"""Safe defaults, and what is believed of a proxy."""

import json
import subprocess
import sys
import threading
from contextlib import contextmanager

import httpx
import pytest
import uvicorn

from config import serving
from config.cli import main
from tests.proxy import tls_proxy
from tests.servers import CHECKOUT, Server, free_port, wait_for

FORGED = {"X-Forwarded-For": "192.0.2.1", "X-Forwarded-Proto": "https"}


def test_a_new_installation_passes_djangos_deployment_checks(tmp_path):
    command = [sys.executable, "manage.py", "check", "--deploy", "--fail-level", "WARNING"]
    done = subprocess.run(command, cwd=CHECKOUT, env=Server(tmp_path).env, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "no issues (3 silenced)" in done.stdout
    assert (tmp_path / "data/secret").stat().st_mode & 0o077 == 0


async def echo(scope, receive, send):
    if scope["path"].startswith("/join/"):
        # Half an answer, which the proxy logs as an error.
        await send({"type": "http.response.start", "status": 200, "headers": [(b"content-length", b"99")]})
        return
    await send({"type": "http.response.start", "status": 200, "headers": []})
    await send(
        {"type": "http.response.body", "body": json.dumps([scope["scheme"], scope["client"][0]]).encode()}
    )


@contextmanager
def echoing():
    config = uvicorn.Config(echo, port=free_port(), lifespan="off", **serving.uvicorn_options())
    server = uvicorn.Server(config)
    (thread := threading.Thread(target=server.run)).start()
    try:
        wait_for(lambda: server.started)
        yield config.port
    finally:
        server.should_exit = True
        thread.join()


def direct(port, source):
    with httpx.Client(transport=httpx.HTTPTransport(local_address=source), trust_env=False) as http:
        return http.get(f"http://127.0.0.1:{port}/", headers=FORGED).json()


def test_only_the_proxy_is_believed_and_it_logs_no_request(tmp_path, monkeypatch):
    with echoing() as port, tls_proxy(tmp_path / "tls", port) as proxy, proxy.client("127.0.0.3") as http:
        assert http.get("/", headers=FORGED | {"X-Forwarded-Proto": "http"}).json() == ["https", "127.0.0.3"]
        assert direct(port, "127.0.0.3") == ["http", "127.0.0.3"]
        with pytest.raises(httpx.TransportError):
            http.get("/join/Marked?name=Marked", headers={"Sec-WebSocket-Protocol": "bearer.Marked"})
        wait_for(lambda: "unexpected EOF" in proxy.log.read_text())
        assert "Marked" not in proxy.log.read_text()

    monkeypatch.setenv("IOER_PROXY", "127.0.0.2, 127.0.1.0/24")
    with echoing() as port:
        assert direct(port, "127.0.1.9") == ["https", "192.0.2.1"]
        assert direct(port, "127.0.0.1") == ["http", "127.0.0.1"]


@pytest.mark.parametrize(
    ("options", "proxy", "cause"),
    [
        (["--workers", "0"], "", "from 1 to 64"),
        (["--workers", "2"], "", "needs DATABASE_URL"),
        ([], "*", "IOER_PROXY must be addresses"),
    ],
)
def test_a_bad_setting_is_named(monkeypatch, capsys, options, proxy, cause):
    monkeypatch.setenv("IOER_PROXY", proxy)
    monkeypatch.delenv("DATABASE_URL", raising=False)
    assert main(["serve", *options]) == 1
    assert cause in capsys.readouterr().err
