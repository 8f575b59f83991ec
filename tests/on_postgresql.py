"""A pytest plugin that runs the tests which use a database, and only those, on one PostgreSQL cluster."""

import os
import tempfile
from urllib.parse import quote

import pytest

from tests.services import PostgreSQL

# Nothing here outlives the run, and no table is large enough for a compiled query to pay.
_OFF = ("fsync", "synchronous_commit", "full_page_writes", "autovacuum", "jit")
_QUICK = [
    *(f"{name}=off" for name in _OFF),
    "wal_level=minimal",
    "max_wal_senders=0",
    "checkpoint_timeout=1h",
]


@pytest.hookimpl(wrapper=True)
def pytest_load_initial_conftests(early_config):
    """Before Django reads its settings. Workers inherit the address."""
    if "PYTEST_XDIST_WORKER" not in os.environ:
        folder = tempfile.TemporaryDirectory(prefix="ioer-postgresql-")
        early_config.add_cleanup(folder.cleanup)
        # A query costs less by a Unix socket than by TCP.
        server = PostgreSQL(folder.name, *_QUICK, f"unix_socket_directories={folder.name}")
        early_config.add_cleanup(server.stop)
        server.start()
        os.environ["DATABASE_URL"] = server.url.replace("127.0.0.1", quote(folder.name, safe=""))
    return (yield)


def _uses_database(item):
    return {"db", "transactional_db"} & set(item.fixturenames) or item.get_closest_marker("django_db")


def pytest_collection_modifyitems(config, items):
    config.hook.pytest_deselected(items=[item for item in items if not _uses_database(item)])
    items[:] = filter(_uses_database, items)
