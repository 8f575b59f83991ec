"""The installation that the environment names, set up on first use."""

import gc
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock


def is_demo() -> bool:
    return os.environ.get("IOER_DEMO") == "1"


def data_dir() -> Path:
    own = Path(os.environ.get("IOER_DATA") or Path.home() / ".local/share/ioer").expanduser().absolute()
    return own / "demo" if is_demo() else own


def _lock() -> FileLock:
    data_dir().mkdir(parents=True, exist_ok=True, mode=0o700)
    return FileLock(data_dir() / "setup.lock")


def secret() -> str:
    """Empty before set-up, so that merely reading the settings writes nothing."""
    file = data_dir() / "secret"
    return os.environ.get("IOER_SECRET") or (file.read_text().strip() if file.exists() else "")


def prepare() -> None:
    """Makes the data folder and its secret."""
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    with _lock():
        if not secret():
            (data_dir() / "secret").touch(mode=0o600)
            (data_dir() / "secret").write_text(secrets.token_urlsafe(48))


@contextmanager
def _alone_in_database() -> Iterator[None]:
    """Processes on several machines share a database, and no folder to hold a lock in."""
    from django.db import connection

    if connection.vendor != "postgresql":
        yield
        return
    connection.cursor().execute("SELECT pg_advisory_lock(hashtext('ioer set-up'))")
    try:
        yield
    finally:
        connection.cursor().execute("SELECT pg_advisory_unlock_all()")
        connection.close()


@contextmanager
def _uncollected() -> Iterator[None]:
    """What imports make lasts as long as the process, so searching it for cycles only slows the start."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def set_up() -> None:
    """Starts Django on a database that is up to date. Several commands may do this at once."""
    import django
    from django.core.management import call_command

    prepare()
    with _uncollected():
        django.setup()
    from apps.log.audit import upgrade_records

    with _lock(), _alone_in_database():
        call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
        upgrade_records()


def remember_address(address: str) -> None:
    (data_dir() / "address").write_text(address)


def address() -> str:
    """Where the server is, or last was, for the links that commands print."""
    file = data_dir() / "address"
    known = os.environ.get("IOER_URL") or (file.read_text() if file.exists() else "http://127.0.0.1:8000")
    return known.rstrip("/")
