import resource

import pytest

from tests.servers import Server

MEMORY_CAP = 768 * 2**20


@pytest.fixture(scope="session")
def capped(tmp_path_factory):
    """A server that the kernel gives no more memory than this. It has nowhere to deliver an alert to."""
    with Server(tmp_path_factory.mktemp("capped"), IOER_STRANGER_RATE="2") as server:
        resource.prlimit(server.process.pid, resource.RLIMIT_DATA, (MEMORY_CAP, MEMORY_CAP))
        server.admin = server.account("Casey Coordinator", "--admin")
        yield server


@pytest.fixture
def smc(capped):
    """Whatever a test sends, the server must not have failed, and must still take an entry."""
    logged = len(capped.log.read_text())
    caller = capped.admin.open()
    yield caller
    caller.send("note.added", text="Still here")
    assert capped.log.read_text()[logged:].count("ERROR") == 0, capped.log.read_text()[logged:]
