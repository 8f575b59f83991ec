"""LAN mode over real TLS. Every socket here is bound and connected to 127.0.0.1."""

import os
import signal
import socket
import ssl
import subprocess
import sys
import time
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path
from types import SimpleNamespace

import httpx
import ifaddr
import pytest
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from cryptography.x509.oid import ExtendedKeyUsageOID
from websockets.sync.client import connect

from config.lan import LanError, serve
from config.lan.addresses import current_names
from config.lan.authority import Identity, keep_authority, keep_server_certificate

NOW = datetime.now(UTC)

# The machine's addresses come from a file, so that a test can change Wi-Fi under a running server.
SERVER = """
import asyncio, json, os, sys
from pathlib import Path
from config.lan import serve, server, site

data = Path(sys.argv[1])
site.current_names = lambda host: (data / "names").read_text().split()
server.REFRESH_SECONDS = 0.1

async def app(scope, receive, send):
    if scope["type"] == "lifespan":
        scope["state"]["loop"] = asyncio.get_running_loop()
        for step in ("startup", "shutdown"):
            await receive()
            print("lifespan", step, flush=True)
            await send({"type": f"lifespan.{step}.complete"})
        return
    seen = json.dumps({
        "scheme": scope["scheme"],
        "same_loop": scope["state"]["loop"] is asyncio.get_running_loop(),
        "lan_url": os.environ["IOER_LAN_URL"],
    })
    await receive()
    if scope["type"] == "websocket":
        await send({"type": "websocket.accept"})
        await send({"type": "websocket.send", "text": scope["scheme"]})
        await receive()
    else:
        await send({"type": "http.response.start", "status": 200})
        await send({"type": "http.response.body", "body": seen.encode()})

serve(app, data, "127.0.0.1", int(sys.argv[2]), log_level="warning")
"""


def free_pair_of_ports():
    while True:
        with socket.create_server(("127.0.0.1", 0)) as first:
            port = first.getsockname()[1]
            try:
                socket.create_server(("127.0.0.1", port + 1)).close()
            except (OSError, OverflowError):
                continue
            return port


def eventually(condition):
    for _ in range(600):
        if condition():
            return
        time.sleep(0.1)
    pytest.fail("It never happened.")


def trusting(der):
    context = ssl.create_default_context(cadata=der)
    context.verify_flags |= ssl.VERIFY_X509_STRICT
    return context


def get(url, verify=True, **options):
    return httpx.get(url, verify=verify, trust_env=False, timeout=30, **options)


@contextmanager
def running(data):
    port = free_pair_of_ports()
    (data / "names").write_text("127.0.0.1 localhost")
    output = data / "output"
    with output.open("w") as file:
        process = subprocess.Popen(
            [sys.executable, "-c", SERVER, str(data), str(port)],
            cwd=Path(__file__).parents[2],
            env={**os.environ, "PYTHONIOENCODING": "utf-8"},
            stdout=file,
            stderr=file,
        )
    try:
        eventually(lambda: b"SHA-256" in output.read_bytes() or process.poll() is not None)
        assert process.poll() is None, output.read_text()
        plain = f"http://127.0.0.1:{port + 1}"
        download = get(f"{plain}/trust/ioer.crt")
        yield SimpleNamespace(
            process=process,
            port=port,
            secure=f"https://127.0.0.1:{port}",
            plain=plain,
            download=download,
            tls=trusting(download.content),
            printed=lambda: output.read_text(encoding="utf-8"),
            authority=Identity.read(data / "lan" / "authority.pem"),
        )
    finally:
        process.kill()
        process.wait()


@pytest.fixture(scope="module")
def lan(tmp_path_factory):
    with running(tmp_path_factory.mktemp("lan")) as server:
        yield server


@pytest.fixture
def authority(tmp_path):
    return keep_authority(tmp_path / "authority.pem", NOW)


def handshake(authority, certificate_file, name):
    """A whole TLS handshake in memory, as a client that asked for `name`."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate_file)
    up, down = ssl.MemoryBIO(), ssl.MemoryBIO()
    server = context.wrap_bio(up, down, server_side=True)
    client = trusting(authority.certificate.public_bytes(Encoding.DER)).wrap_bio(
        down, up, server_hostname=name
    )
    for end in (client, server):
        with pytest.raises(ssl.SSLWantReadError):
            end.do_handshake()
    client.do_handshake()
    return client.version()


def test_both_ports_reach_the_app_in_one_event_loop(lan):
    assert get(lan.secure, lan.tls).json() == {"scheme": "https", "same_loop": True, "lan_url": lan.secure}
    assert get(lan.plain).json() == {"scheme": "http", "same_loop": True, "lan_url": lan.secure}


def test_sockets_work_on_both_ports(lan):
    with connect(lan.secure.replace("https", "wss"), ssl=lan.tls, proxy=None) as secure:
        assert secure.recv(30) == "wss"
    with connect(lan.plain.replace("http", "ws"), proxy=None) as plain:
        assert plain.recv(30) == "ws"


def test_a_phone_that_has_not_installed_the_certificate_refuses_https(lan):
    with pytest.raises(httpx.ConnectError, match="CERTIFICATE_VERIFY_FAILED"):
        get(lan.secure)


def test_the_download_is_the_certificate_alone(lan):
    assert lan.download.headers["content-type"] == "application/x-x509-ca-cert"
    assert lan.download.content == lan.authority.certificate.public_bytes(Encoding.DER)
    assert get(f"{lan.secure}/trust/ioer.crt", lan.tls).content == lan.download.content


def test_the_trust_page_is_on_both_ports(lan):
    for base in (lan.secure, lan.plain):
        page = get(f"{base}/trust", lan.tls).text
        assert lan.authority.fingerprint in page
        assert f'href="{lan.secure}/"' in page
        assert f'href="{lan.plain}/"' in page


@pytest.mark.parametrize(
    ("host", "linked"),
    [("localhost:1", "localhost"), ("example.org", "127.0.0.1"), ('"><b>[', "127.0.0.1")],
)
def test_the_trust_page_links_only_to_names_in_the_certificate(lan, host, linked):
    assert f'href="https://{linked}:{lan.port}/"' in get(f"{lan.plain}/trust", headers={"host": host}).text


def test_it_prints_the_addresses_the_fingerprint_and_a_qr_code(lan):
    printed = " ".join(lan.printed().split())
    for expected in (lan.secure, f"{lan.plain}/trust", lan.authority.fingerprint, "█", "No phone can reach"):
        assert expected in printed


def test_the_lifespan_runs_once_and_ctrl_c_ends_it_cleanly(tmp_path):
    with running(tmp_path) as lan:
        lan.process.send_signal(signal.SIGINT)
        assert lan.process.wait(60) == 0
        steps = [line for line in lan.printed().splitlines() if line.startswith("lifespan")]
        assert steps == ["lifespan startup", "lifespan shutdown"]


def test_a_running_server_follows_a_change_of_address(tmp_path):
    def greet(name):
        with (
            socket.create_connection(("127.0.0.1", lan.port)) as connection,
            lan.tls.wrap_socket(connection, server_hostname=name) as tls,
        ):
            return tls.version()

    with running(tmp_path) as lan:
        with pytest.raises(ssl.SSLCertVerificationError, match="mismatch"):
            greet("quay.local")
        (tmp_path / "new").write_text("quay.local 127.0.0.1")
        (tmp_path / "new").replace(tmp_path / "names")
        eventually(lambda: "address has changed" in lan.printed())
        assert greet("quay.local") == "TLSv1.3"
        assert get(lan.plain).json()["lan_url"] == f"https://quay.local:{lan.port}"


@pytest.mark.parametrize("name", ["192.168.1.20", "10.1.2.3", "172.20.10.2", "fd00::2", "quay.local"])
def test_the_authority_vouches_for_private_addresses(tmp_path, authority, name):
    keep_server_certificate(tmp_path / "server.pem", authority, [name], NOW)
    assert handshake(authority, tmp_path / "server.pem", name) == "TLSv1.3"


@pytest.mark.parametrize("name", ["example.org", "local.example.org", "203.0.113.7", "2001:db8::1"])
def test_the_authority_cannot_vouch_for_the_internet(tmp_path, authority, name):
    keep_server_certificate(tmp_path / "server.pem", authority, [name], NOW)
    with pytest.raises(ssl.SSLCertVerificationError, match="permitted subtree violation"):
        handshake(authority, tmp_path / "server.pem", name)


def test_the_server_certificate_meets_the_phones_rules(tmp_path, authority):
    certificate = keep_server_certificate(tmp_path / "server.pem", authority, ["10.0.0.2"], NOW).certificate
    assert certificate.not_valid_after_utc - certificate.not_valid_before_utc < timedelta(days=398)
    assert certificate.not_valid_before_utc < NOW - timedelta(days=1)
    assert certificate.signature_hash_algorithm.name == "sha256"
    usage = certificate.extensions.get_extension_for_class(x509.ExtendedKeyUsage).value
    assert list(usage) == [ExtendedKeyUsageOID.SERVER_AUTH]


def test_keys_are_private_and_the_authority_is_kept(tmp_path, authority):
    keep_server_certificate(tmp_path / "server.pem", authority, ["10.0.0.2"], NOW)
    modes = {file.name: file.stat().st_mode & 0o777 for file in tmp_path.iterdir()}
    assert modes == {"authority.pem": 0o600, "server.pem": 0o600}
    later = keep_authority(tmp_path / "authority.pem", NOW + timedelta(days=900))
    assert later.fingerprint == authority.fingerprint


def test_the_server_certificate_is_reissued_only_when_needed(tmp_path, authority):
    def issue(names=("10.0.0.2", "localhost"), days=0, signer=authority):
        now = NOW + timedelta(days=days)
        return keep_server_certificate(tmp_path / "server.pem", signer, names, now).fingerprint

    other = keep_authority(tmp_path / "other.pem", NOW)
    assert issue() == issue(["localhost", "10.0.0.2"], days=300)
    assert issue() != issue(["10.0.0.3", "localhost"])
    assert issue() != issue(days=340)
    assert issue() != issue(signer=other)
    before = issue()
    (tmp_path / "server.pem").write_text("damaged")
    assert issue() != before


def test_an_unusable_authority_is_explained_and_left_alone(tmp_path, authority):
    path = tmp_path / "authority.pem"
    with pytest.raises(LanError, match="Correct the date"):
        keep_authority(path, NOW + timedelta(days=4000))
    assert Identity.read(path).fingerprint == authority.fingerprint
    path.write_text("damaged")
    with pytest.raises(LanError, match="damaged"):
        keep_authority(path, NOW)
    assert path.read_text() == "damaged"


@pytest.mark.parametrize(("machine", "local"), [("Quay.example.org", ["quay.local"]), ("Åse's Mac", [])])
def test_the_wifi_address_comes_first_and_public_ones_are_left_out(monkeypatch, machine, local):
    addresses = {"lo": "127.0.0.1", "docker0": "172.17.0.1", "eth0": "203.0.113.7", "wlan0": "172.20.10.2"}
    adapters = [ifaddr.Adapter(name, name, [ifaddr.IP(ip, 24, name)]) for name, ip in addresses.items()]
    monkeypatch.setattr(ifaddr, "get_adapters", lambda: adapters)
    monkeypatch.setattr(socket, "gethostname", lambda: machine)
    assert current_names("0.0.0.0") == ["172.20.10.2", "172.17.0.1", "127.0.0.1", "::1", "localhost", *local]


@pytest.mark.parametrize("host", ["203.0.113.7", "example.org"])
def test_a_public_host_is_refused(host):
    with pytest.raises(LanError, match=f"{host} is neither"):
        current_names(host)


def test_a_port_that_cannot_be_used_is_named(tmp_path, monkeypatch):
    monkeypatch.setenv("IOER_LAN_URL", "")
    with pytest.raises(LanError, match="not 65535"):
        serve(None, tmp_path, "127.0.0.1", 65535)
    port = free_pair_of_ports()
    with socket.create_server(("127.0.0.1", port + 1)), pytest.raises(LanError, match=f"port {port + 1}:"):
        serve(None, tmp_path, "127.0.0.1", port)
