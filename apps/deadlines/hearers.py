"""Who is there to hear an alert."""

from collections.abc import Iterable
from uuid import UUID

from apps.accounts.models import Account, Organisation
from apps.log.models import Log, Member
from ioer.roles import Audience, only


def staff(organisations: Iterable[UUID]) -> dict[UUID, Audience]:
    accounts = Account.objects.filter(organisation__in=list(organisations), is_active=True)
    return {account.id: only(str(account.id)).union(account.roles) for account in accounts}


def present(log: Log) -> dict[UUID, Audience]:
    """By account, the audiences that each reader of this log belongs to."""
    if log.kind == Log.Kind.ORGANISATION:
        return staff([log.id])
    members = Member.objects.filter(log=log, active=True, account__is_active=True)
    return {member.account_id: member.viewer for member in members}


def rescue_centres(log: Log) -> list[UUID]:
    """Those that list this incident, in the order in which their logs are always locked."""
    centres = Organisation.objects.filter(incidents=log.id, kind=Organisation.Kind.RESCUE_CENTRE)
    return list(centres.order_by("id").values_list("id", flat=True))
