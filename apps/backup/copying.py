"""Backing up, and restoring. Either is done whole or leaves things as they were."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import datetime
from pathlib import Path

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import DatabaseError
from django.db.models import F, Max
from django.utils import timezone

from apps.accounts.models import Account, Organisation
from apps.backup import archive, tables
from apps.backup.models import Restoration
from apps.delivery.models import Channel
from apps.log.audit import upgrade_records
from apps.log.batch import start_log
from apps.log.models import Log, StoredRecord, first_cursor
from ioer.log.rules import Refusal
from ioer.log.times import stamp

SECRET = "secret"
# What the data folder holds that cannot be made again. Phones on a quay trust that authority.
_KEYS = (SECRET, "lan/authority.pem")


@contextmanager
def _failing_as(outcome: str) -> Iterator[None]:
    try:
        yield
    except (OSError, DatabaseError) as error:
        cause = getattr(error, "strerror", None) or str(error).partition("\n")[0]
        raise Refusal("failed", f"{outcome}: {cause}.") from error


def back_up(file: Path) -> None:
    with _failing_as(f"No backup was written to {file}"), tables.one_moment():
        migrations = tables.applied()
        if migrations - tables.known():
            raise Refusal("later", "A later release of IOER has used this database. Back it up with that.")
        kept = {name: settings.DATA_DIR / name for name in _KEYS}
        keys = {name: path.read_text() for name, path in kept.items() if path.exists()}
        header = archive.Header(
            ioer_backup=archive.FORMAT,
            made=stamp(timezone.now()),
            migrations=sorted(map(list, migrations)),
            keys={**keys, SECRET: settings.SECRET_KEY},
        )
        with archive.writing(file, header) as add:
            for line in tables.dump(tables.at(migrations)):
                add(line)


def _refuse_unless_empty() -> None:
    """A server that has merely been started has written only what it would write again."""
    held = {"accounts": Account, "organisations": Organisation, "logs": Log, "alert channels": Channel}
    if found := [name for name, model in held.items() if model._base_manager.exists()]:
        raise Refusal(
            "not_empty",
            f"Nothing was restored: this installation is not empty. It holds {', '.join(found)}. "
            "Give IOER_DATA a new folder or, in server mode, DATABASE_URL a new database.",
        )


def _move_cursors_on(made: datetime) -> None:
    """Above any that were given after the backup, even by an earlier restore of it. Hence the clock."""
    now, last = timezone.now(), Log.objects.aggregate(last=Max("cursor", default=0))["last"]
    first = max(int(now.timestamp() * 1e6), last + 1)
    shift = first - first_cursor()
    # A new log takes its first cursor from the others, so there must be one.
    for organisation in Organisation.objects.all():
        start_log(organisation.id, Log.Kind.ORGANISATION)
    StoredRecord.objects.filter(cursor__gt=0).update(cursor=F("cursor") + shift)
    Log.objects.update(cursor=F("cursor") + shift, first_cursor=first)
    Restoration.objects.create(at=now, made=made, cursor=first)


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(mode=0o700, exist_ok=True)
    with archive.replacing(path) as part:
        part.write(content)


def _put_keys(keys: dict[str, str], undo: ExitStack) -> None:
    for name in filter(keys.__contains__, _KEYS):
        path = settings.DATA_DIR / name
        before = path.read_bytes() if path.exists() else None
        _write(path, keys[name].encode())
        if before is None:
            undo.callback(path.unlink)
        else:
            undo.callback(_write, path, before)


def _restore(file: Path, header: archive.Header) -> None:
    then, now = {(app, name) for app, name in header["migrations"]}, tables.known()
    if header["ioer_backup"] > archive.FORMAT or then - now:
        raise Refusal("later", f"{file} was made by a later release of IOER. Upgrade, then restore it.")
    present = tables.at(now)
    with ExitStack() as undo:
        with tables.all_or_nothing(present):
            _refuse_unless_empty()
            # An older backup goes into the tables of its day, and is then migrated like any database.
            if then != now:
                tables.drop(present)
                tables.migrate(then)
            tables.load(present if then == now else tables.at(then), archive.body(file))
            tables.migrate(now)
            _move_cursors_on(datetime.fromisoformat(header["made"]))
            # Before the commit: a crash here leaves an empty installation, and never data without its keys.
            _put_keys(header["keys"], undo)
        undo.pop_all()


def restore(file: Path) -> archive.Header:
    with _failing_as("Nothing was restored"):
        try:
            header = archive.check(file)
            _restore(file, header)
        # Its checksum is right, so it was edited.
        except (LookupError, TypeError, ValueError, RecursionError, ValidationError) as error:
            raise archive.damaged(file, ascii(error)[:200]) from error
    with _failing_as("Restored, but another release made its records, and the next start must rebuild them"):
        upgrade_records()
    return header
