"""`ioer listen` beside a running server."""

import socket
import subprocess
import sys

import pytest

from tests import sentences as s
from tests.servers import CHECKOUT, Server, free_port, wait_for


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("listen")) as running:
        running.desk = running.account("Wyn Watch", "--role", "watch").at_desk()
        yield running


def heard(server):
    return {signal["mmsi"] for signal in server.desk.records("signal").values()}


def test_standard_input(server):
    lines = f"\xff\n{s.ADRIFT}\r\n{s.SINKING[:-1]}0\n{s.ADRIFT}".encode("latin-1")
    command = [sys.executable, "-m", "config.cli", "listen"]
    done = subprocess.run(command, input=lines, cwd=CHECKOUT, env=server.env, capture_output=True)
    assert done.returncode == 0, done.stderr
    assert b"Alerts raised: 1. Distress signals: 2." in done.stdout
    assert b"Bad checksums: 1." in done.stdout
    assert "338040079" in heard(server)
    assert server.desk.ok("GET", "receiver/")["heard_at"]


def test_ports_are_on_this_machine_unless_told_otherwise(server):
    port = free_port()
    listener = server.spawn("listen", "--tcp", str(port), "--udp", str(port))
    try:
        wait_for(lambda: f"UDP port {port} of 127.0.0.1" in server.log.read_text())
        with (
            socket.create_connection(("127.0.0.1", port)) as stream,
            socket.socket(type=socket.SOCK_DGRAM) as udp,
        ):
            stream.sendall(s.OVERBOARD[:20].encode())
            udp.sendto(s.EPIRB.encode(), ("127.0.0.1", port))
            wait_for(lambda: "974012345" in heard(server))
            stream.sendall(s.OVERBOARD[20:].encode())
            wait_for(lambda: "232001234" in heard(server))
    finally:
        listener.kill()
        listener.wait()


def test_an_unknown_centre_is_named(server):
    done = server.run("listen", "--org", "Nowhere")
    assert (done.returncode, "Name the rescue centre with --org" in done.stderr) == (1, True)
