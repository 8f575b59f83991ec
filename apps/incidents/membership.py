"""Letting people into an incident, and out of it."""

from collections.abc import Collection
from datetime import datetime

from apps.accounts.models import Account
from apps.log.access import change_access
from apps.log.batch import Batch
from apps.log.models import Member
from ioer.roles import ROLES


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
    data = {"member": str(account.id), "name": account.name, "roles": member.roles, "place": member.place}
    batch.write("member.joined", data, account, member.roles[0], at=at)
    return member


def remove(batch: Batch, member: Member, by: Account) -> None:
    account = member.account
    member.active = False
    change_access(batch, member, member.viewer)
    # The incidents that were joined to this one still hold their own copy of the log.
    Member.objects.filter(account=account, log__incident__joined_into=batch.log.id).update(active=False)
    if account.guest:
        account.is_active = False
        account.save(update_fields=["is_active"])
    batch.write("member.removed", {"member": str(account.id), "name": account.name}, by, "smc")
