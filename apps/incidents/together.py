"""Several requests' events in one transaction: they share its lock, its refold and its wait for the disk."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from uuid import UUID

from rest_framework.exceptions import APIException

from apps.accounts import tokens
from apps.accounts.authentication import Credentials
from apps.accounts.models import Account, Token
from apps.incidents.access import current_id
from apps.log import sql
from apps.log.access import members_among
from apps.log.batch import writing
from apps.log.intake import Receipt, Upload, receive_all
from apps.log.registry import CHECKS, TYPES


@dataclass(frozen=True)
class Parcel:
    """One request, not yet authenticated."""

    credentials: Credentials
    upload: Upload
    arrived: datetime


def may_share(upload: Upload) -> bool:
    """Only facts do. A check or an effect reads the log, and must find every earlier request folded."""
    names = {name for each in upload.envelopes if isinstance(name := each.get("type"), str)}
    return not any(
        TYPES[name].check or TYPES[name].effect or CHECKS.get(name) for name in names & TYPES.keys()
    )


def _accounts(offered: set[Credentials]) -> dict[Credentials, Account]:
    """Read afresh for each group, so that a token which another process has ended opens nothing."""
    digests = {each: tokens.digest(each.secret) for each in offered}
    found = {(token.digest, token.purpose): token for token in sql.by_key(Token, digests.values())}
    holders = sql.by_key(Account, (sql.stored_id(token.account_id) for token in found.values()))
    by_id, accounts = {account.id: account for account in holders}, {}
    for token in found.values():
        token.account = by_id[token.account_id]
    for each, digest in digests.items():
        with suppress(APIException):
            accounts[each] = each.account_by(found.get((digest, each.purpose)))
    return accounts


def take_together(incident: UUID, parcels: Sequence[Parcel]) -> list[Receipt | None]:
    """A receipt for each, or None for one that is left to the view, with nothing of it stored."""
    receipts: list[Receipt | None] = [None] * len(parcels)
    accounts = _accounts({each.credentials for each in parcels})
    members = members_among(accounts.values(), incident)
    admitted = {
        place: (members[account.id], each.upload, each.arrived)
        for place, each in enumerate(parcels)
        if (account := accounts.get(each.credentials)) and account.id in members
    }
    if not admitted:
        return receipts
    with writing(incident) as batch:
        if current_id(incident) != incident:
            return receipts
        outcomes = receive_all(batch, list(admitted.values()))
    for place, results in zip(admitted, outcomes, strict=True):
        receipts[place] = {"results": results, "cursor": batch.log.cursor}
    return receipts
