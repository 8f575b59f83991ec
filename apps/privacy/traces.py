"""Personal data outside the logs."""

import json
from collections.abc import Callable, Collection
from typing import Any
from uuid import UUID

from django.db import connection

from apps.access_log.models import Access
from apps.accounts import trail
from apps.accounts.models import Account, Change, SecondFactor, Token
from apps.attachments.models import Piece
from apps.delivery.models import Delivery, Subscription
from apps.log.models import Member, Reading, StoredEvent, StoredRecord
from apps.privacy.holdings import Holding
from ioer.attachments import files
from ioer.log.rules import Refusal
from ioer.log.times import stamp
from ioer.privacy.people import Person

NO_NAME = "erased0"


def attachments_naming(holding: Holding, person: Person) -> dict[str, str]:
    """Their names, by id. Only plain text is read: a photo or a PDF is found by its name or its caption."""
    found = {}
    for event in {each.id: each for each in holding.roll.events if each.type == files.ADDED}.values():
        pieces = Piece.objects.filter(log__in=holding.incidents, attachment=event.id).order_by("end")
        content = b"".join(pieces.values_list("content", flat=True))
        text = "" if b"\0" in content[:4096] else content.decode(errors="replace")
        if person.mentions(event) or person.naming.surely(text):
            found[event.id] = event.data["name"]
    return found


def drop_attachments(holding: Holding, ids: Collection[str]) -> None:
    for attachment in ids:
        Piece.objects.filter(log__in=holding.incidents, attachment=attachment).delete()


def drop_deliveries(logs: Collection[UUID], alerts: Collection[str], names: Callable[[str], bool]) -> None:
    """Those of alerts that were erased, and any that has a name. An alert that stands is sent again."""
    stored = Delivery.objects.filter(log__in=logs).values_list("pk", "alert", "recipient", "message")
    for pk, alert, recipient, message in list(stored):
        if alert in alerts or names(f"{recipient} {json.dumps(message, ensure_ascii=False)}"):
            Delivery.objects.filter(pk=pk).delete()


def drop_everyone(holding: Holding) -> None:
    Piece.objects.filter(log__in=holding.incidents).delete()
    Delivery.objects.filter(log__in=holding.incidents).delete()
    elsewhere = Member.objects.exclude(log__in=holding.incidents).values("account")
    guests = Account.objects.filter(username=None, member__log__in=holding.incidents).exclude(
        pk__in=elsewhere
    )
    for guest in guests.distinct():
        forget(guest, None)


def check_may_forget(account: Account, by: Account | None) -> None:
    others = Account.objects.filter(admin=True, is_active=True).exclude(pk=account.pk)
    if account == by or (account.admin and account.is_active and not others.exists()):
        raise Refusal("own_account", f"Another administrator has to erase {account.name}. Make one first.")


def held_on(account: Account) -> dict[str, Any]:
    """For their own copy. It holds no secret."""
    members, reads = Member.objects.filter(account=account), Access.objects.filter(account=account)
    return {
        "member_of": [
            {"id": str(each.log_id), "roles": each.roles, "active": each.active} for each in members
        ],
        "sign_ins_and_tokens": [
            {"purpose": each.purpose, "made": stamp(each.made)}
            for each in Token.objects.filter(account=account)
        ],
        "changes": [
            {"at": stamp(each.at), "text": each.text}
            for each in Change.objects.filter(account=account).order_by("pk")
        ],
        "push_addresses": Subscription.objects.filter(token__account=account).count(),
        "access_log": [
            {"at": stamp(each.at), "way": each.way, "what": each.what} for each in reads.order_by("pk")
        ],
    }


def forget(account: Account, by: Account | None) -> None:
    """A guest's pass goes on working, so that their phone replaces its copy when it next connects."""
    Delivery.objects.filter(subscription__token__account=account).delete()
    Subscription.objects.filter(token__account=account).delete()
    if not account.guest:
        Token.objects.filter(account=account).delete()
        SecondFactor.objects.filter(account=account).delete()
        # The trail quotes the names that were given to their tokens.
        Change.objects.filter(account=account, text__contains="“").update(text="Made or revoked an API token")
        trail.record(by, "Erased the account", account)
        account.username, account.is_active, account.admin = f"erased:{account.id}", False, False
        account.set_unusable_password()
    account.name, account.last_login = NO_NAME, None
    account.save()


def purge() -> bool:
    """Overwritten rows linger in the database's files. False if a reader kept some there."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            # The planner's statistics quote common values.
            for model in (StoredEvent, StoredRecord, Reading, Piece, Delivery, Account, Change, Token):
                cursor.execute(f"VACUUM (ANALYZE) {model._meta.db_table}")
            return True
        cursor.execute("VACUUM")
        cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        return not cursor.fetchone()[0]
