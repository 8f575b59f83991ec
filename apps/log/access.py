"""Who may read a log. A log that is not yours looks like one that does not exist."""

from collections.abc import Collection, Iterable
from uuid import UUID

from rest_framework.exceptions import NotFound, PermissionDenied

from apps.accounts.models import Account
from apps.log import sql
from apps.log.batch import Batch, exclusively, start_log
from apps.log.models import Log, Member
from ioer.roles import Audience, only


def _members(log_id: UUID | str, accounts: Collection[UUID]) -> list[Member]:
    among = f"log_id = %s AND account_id IN ({sql.marks(len(accounts))})"
    return sql.instances(Member, among, [sql.stored_id(each) for each in (log_id, *accounts)])


def member_of(account: Account, log_id: UUID | str, roles: Collection[str] | None = None) -> Member:
    member = next(iter(_members(log_id, [account.id])), None)
    if member is None:
        raise NotFound("There is no such incident, or you are not in it.")
    if not member.active:
        raise NotFound("Your access to this incident has been ended.", "removed")
    if roles is not None and set(roles).isdisjoint(member.roles):
        raise PermissionDenied("Your role may not do this. Ask the coordinator.", "forbidden")
    member.account = account
    return member


def members_among(accounts: Iterable[Account], log_id: UUID) -> dict[UUID, Member]:
    """By account, those whom `member_of` would let in."""
    known = {account.id: account for account in accounts}
    members = [member for member in _members(log_id, known) if member.active] if known else []
    for member in members:
        member.account = known[member.account_id]
    return {member.account_id: member for member in members}


def viewer_of(account: Account, kind: Log.Kind, log_id: UUID) -> Audience:
    if kind == Log.Kind.INCIDENT:
        return member_of(account, log_id).viewer
    if account.organisation_id != log_id:
        raise NotFound("There is no such organisation, or you are not in it.")
    if not Log.objects.filter(pk=log_id).exists():
        with exclusively():
            start_log(log_id, kind)
    return frozenset(account.roles) | only(str(account.id))


def change_access(batch: Batch, member: Member, before: Audience) -> None:
    """Saves a member who had access already. What they could not see before is sent again."""
    member.save()
    batch.log.roster += 1
    if member.active:
        resend(batch, before, member.viewer)


def resend(batch: Batch, before: Audience, after: Audience) -> None:
    """Sends again each record that looks different to someone whose roles have changed."""
    if before != after:
        batch.settle()
        records = batch.store.all_records().values()
        differing = [each for each in records if each.seen_by(before) != each.seen_by(after)]
        batch.store.save([(each, each) for each in differing], resend=True)
