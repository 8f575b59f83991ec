"""Reaching an incident, wherever its work now goes on."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from uuid import UUID

from apps.accounts.models import Account
from apps.incidents.models import Incident
from apps.log import sql
from apps.log.access import member_of
from apps.log.batch import Batch, writing
from apps.log.models import Member


def current_id(incident: UUID) -> UUID:
    """The incident that this one was joined to, or else itself."""
    joined = sql.instances(Incident, "log_id = %s AND joined_into_id IS NOT NULL", [sql.stored_id(incident)])
    return next((each.joined_into_id for each in joined), None) or incident


@contextmanager
def writing_incident(incident: UUID, beside: Collection[UUID] = ()) -> Iterator[Batch]:
    with writing(incident, beside) as batch:
        # Read under the lock, so that nothing is written to a log just after it was copied.
        if (current := current_id(incident)) == incident:
            yield batch
            return
    # A join is for good, so the old log is let go before the other is waited for.
    with writing_incident(current) as forwarded:
        yield forwarded


@contextmanager
def writing_as(
    account: Account, incident: UUID, roles: Collection[str] | None = None, beside: Collection[UUID] = ()
) -> Iterator[tuple[Batch, Member]]:
    member = member_of(account, incident)
    with writing_incident(incident, beside) as batch:
        if roles is not None or batch.log.id != incident:
            member = member_of(account, batch.log.id, roles)
        yield batch, member
