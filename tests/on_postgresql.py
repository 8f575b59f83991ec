"""A pytest plugin that runs the tests which use a database, and only those, on one PostgreSQL cluster."""

import os
from contextlib import ExitStack

import psycopg
import pytest

from tests.services import postgresql

# Nothing here outlives the run, and no table is large enough for a compiled query to pay.
_QUICK = ("fsync", "synchronous_commit", "full_page_writes", "autovacuum", "jit")


@pytest.hookimpl(wrapper=True)
def pytest_load_initial_conftests(early_config):
    """Before Django reads its settings. Workers inherit the address."""
    if "PYTEST_XDIST_WORKER" not in os.environ:
        stack = ExitStack()
        early_config.add_cleanup(stack.close)
        os.environ["DATABASE_URL"] = stack.enter_context(postgresql())
        with psycopg.connect(os.environ["DATABASE_URL"], autocommit=True) as database:
            for setting in _QUICK:
                database.execute(f"ALTER SYSTEM SET {setting} = off")
            database.execute("SELECT pg_reload_conf()")
    return (yield)


def _uses_database(item):
    return {"db", "transactional_db"} & set(item.fixturenames) or item.get_closest_marker("django_db")


def pytest_collection_modifyitems(config, items):
    config.hook.pytest_deselected(items=[item for item in items if not _uses_database(item)])
    items[:] = filter(_uses_database, items)
