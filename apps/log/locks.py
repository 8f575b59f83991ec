"""The one order in which a transaction takes logs, so that no two can wait for each other.

First come the incidents, by id and all at once. Then comes one lock for every organisation's log together,
because an entry at one desk may be copied to any other. What must go the other way waits for the commit.
"""

from collections.abc import Collection
from uuid import UUID

from django.db import connection

from apps.log import sql
from apps.log.models import Log

_DESKS = "SELECT pg_advisory_xact_lock(hashtext('ioer desks'))"


def hold_desks() -> None:
    if connection.vendor == "postgresql":
        connection.cursor().execute(_DESKS)


def hold(log_id: UUID | str) -> Log:
    if connection.vendor == "postgresql":
        connection.cursor().execute(
            f"{_DESKS} FROM {Log._meta.db_table} WHERE id = %s AND kind = 'organisation'", [log_id]
        )
    # The weaker lock, which a row that only refers to the log does not wait for.
    lock = " FOR NO KEY UPDATE" if connection.vendor == "postgresql" else ""
    if not (found := sql.instances(Log, f"id = %s{lock}", [sql.stored_id(log_id)])):
        raise Log.DoesNotExist
    return found[0]


def hold_incidents(ids: Collection[UUID | str]) -> None:
    for log_id in sorted(map(str, ids)):
        hold(log_id)
