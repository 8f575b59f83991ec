"""Writing the access log."""

import logging
from collections.abc import Callable, Iterable
from datetime import date
from functools import lru_cache, partial
from uuid import UUID

from django.db import Error, transaction
from django.utils import timezone

from apps.access_log.models import Access
from apps.accounts.models import Account

logger = logging.getLogger(__name__)

# How each list shows in a message of changes. Users' text cannot pass for one: its quotes are escaped.
LISTS = {
    "Names": '{"kind":"person",',
    "Next of kin": '{"kind":"kin",',
    "Relatives' enquiries": '{"kind":"enquiry",',
    "News for relatives": '{"kind":"news",',
    "Clinical details": '"clinical":{',
    "Flights and their crews": '{"kind":"flight",',
}


def _save(rows: list[Access]) -> bool:
    """A full disk must not keep a list from a rescuer."""
    try:
        with transaction.atomic():
            Access.objects.bulk_create(rows, ignore_conflicts=True)
    except Error:
        for row in rows:
            logger.error(
                "Not in the access log: %s by account %s in %s.",
                row.what,
                row.account_id,
                row.log_id,
                extra={"impersonal": True},
            )
        return False
    return True


def exported(account: Account, log: UUID | None, what: str) -> None:
    """Every route that gives a file calls this once the file is made. `what` names no person."""
    _save([Access(account=account, log_id=log, way=Access.Way.EXPORT, what=what, at=timezone.now())])


@lru_cache(maxsize=20_000)
def _unseen(account: UUID, log: UUID, day: date) -> set[str]:
    """Only saves queries: the database has the last word on what is noted already."""
    return set(LISTS)


def _note_views(account: UUID, log: UUID, day: date, lists: Iterable[str]) -> None:
    common = {"account_id": account, "log_id": log, "way": Access.Way.VIEW, "at": timezone.now(), "day": day}
    if _save([Access(what=what, **common) for what in lists]):
        _unseen(account, log, day).difference_update(lists)


@lru_cache(maxsize=12)
def _shown(records: str) -> frozenset[str]:
    """Searched once for all the sockets that are sent them."""
    return frozenset(what for what, mark in LISTS.items() if mark in records)


def witness(account: UUID, log: UUID, records: str) -> Callable[[], None] | None:
    day = timezone.now().date()
    lists = _shown(records) & _unseen(account, log, day)
    return partial(_note_views, account, log, day, sorted(lists)) if lists else None
