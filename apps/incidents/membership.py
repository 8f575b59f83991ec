"""Letting people into an incident, and out of it."""

from collections.abc import Collection
from datetime import datetime
from typing import Any

from django.db.models import F

from apps.accounts.models import Account
from apps.log.access import change_access, resend
from apps.log.batch import Batch, writing
from apps.log.models import Log, Member
from ioer.roles import ROLES, only


def admit(
    batch: Batch,
    account: Account,
    roles: Collection[str],
    place: str | None = None,
    at: datetime | None = None,
) -> Member:
    member, new = Member.objects.get_or_create(
        log=batch.log, account=account, defaults={"roles": list(roles), "place": place}
    )
    if not new:
        if member.active and set(roles) <= set(member.roles):
            return member
        before = member.viewer
        held = {*roles, *(member.roles if member.active else ())}
        member.roles, member.active = [role for role in ROLES if role in held], True
        change_access(batch, member, before)
    _write_roles(batch, member, account, account, at)
    return member


def _write_roles(
    batch: Batch, member: Member, account: Account, by: Account | None, at: datetime | None = None
) -> None:
    data = {"member": str(account.id), "name": account.name, "roles": member.roles, "place": member.place}
    batch.write("member.joined", data, by, member.roles[0], at=at)


def remove(batch: Batch, member: Member, by: Account | None) -> None:
    account = member.account
    member.active = False
    change_access(batch, member, member.viewer)
    # The incidents that were joined to this one still hold their own copy of the log.
    Member.objects.filter(account=account, log__incident__joined_into=batch.log.id).update(active=False)
    if account.guest:
        account.is_active = False
        account.save(update_fields=["is_active"])
    batch.write("member.removed", {"member": str(account.id), "name": account.name}, by, "smc")


def _take_roles(batch: Batch, account: Account, lost: set[str]) -> None:
    member = Member.objects.get(log=batch.log, account=account)
    if not member.active or lost.isdisjoint(member.roles):
        return
    before = member.viewer
    member.roles = [role for role in member.roles if role not in lost]
    if member.roles:
        change_access(batch, member, before)
        _write_roles(batch, member, account, None)
    else:
        remove(batch, member, None)


def follow_account(account: Account, roles_before: list[str], **_: Any) -> None:
    """Takes lost roles out of every incident, and has the account's open sockets check their credentials."""
    lost = set(roles_before) - set(account.roles)
    # One log at a time, so that this can deadlock with no other write.
    for member in list(Member.objects.filter(account=account, active=True).order_by("-pk")):
        if lost.isdisjoint(member.roles):
            Log.objects.filter(pk=member.log_id).update(roster=F("roster") + 1)
        else:
            with writing(member.log_id) as batch:
                _take_roles(batch, account, lost)
    if account.organisation_id and Log.objects.filter(pk=account.organisation_id).exists():
        with writing(account.organisation_id) as desk:
            desk.log.roster += 1
            own = only(str(account.id))
            resend(desk, own.union(roles_before), own.union(account.roles))
