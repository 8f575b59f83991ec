"""Making and finding accounts."""

import unicodedata
from collections.abc import Sequence

from django.db import IntegrityError, transaction

from apps.accounts import trail
from apps.accounts.models import Account, Organisation
from ioer.log.rules import Refusal
from ioer.roles import RESCUE_CENTRE, TITLES

Kind = Organisation.Kind
_DEFAULT_NAME = {Kind.RESCUE_CENTRE: "Rescue centre", Kind.DUTY_HOLDER: "Duty holder"}


def username(name: str) -> str:
    # Phones capitalise and add spaces unasked.
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def find(name: str) -> Account | None:
    return Account.objects.filter(username=username(name), is_active=True).first()


def _organisation(name: str | None, kind: Kind) -> Organisation:
    if name is None and (found := Organisation.objects.filter(kind=kind).order_by("name")[:2]):
        if len(found) > 1:
            raise Refusal("which_organisation", "There are several organisations. Name one with --org.")
        return found[0]
    return Organisation.objects.get_or_create(name=name or _DEFAULT_NAME[kind], defaults={"kind": kind})[0]


def check_name(name: str) -> None:
    if not (name.strip() and name.isprintable() and len(name) <= 200):
        raise Refusal("invalid", "A name needs 1 to 200 printable characters.")


def check_roles(roles: Sequence[str], organisation: Organisation | None) -> None:
    if organisation and organisation.kind != Kind.RESCUE_CENTRE and not set(roles).isdisjoint(RESCUE_CENTRE):
        raise Refusal("not_a_centre", f"{organisation.name} is no rescue centre, so it has no smc or watch.")


def titles(roles: Sequence[str]) -> str:
    return ", ".join(TITLES[role] for role in roles)


@transaction.atomic
def enrol(
    name: str,
    *,
    admin: bool = False,
    roles: Sequence[str] = (),
    org: str | None = None,
    by: Account | None = None,
) -> Account:
    for given in (name, org or name):
        check_name(given)
    taken = Refusal("name_taken", f"There is already an account called {name}.")
    if Account.objects.filter(username=username(name)).exists():
        raise taken
    coordinates = not set(roles).isdisjoint(RESCUE_CENTRE)
    organisation = _organisation(org, Kind.RESCUE_CENTRE if admin or coordinates else Kind.DUTY_HOLDER)
    check_roles(roles, organisation)
    account = Account(name=name.strip(), username=username(name), organisation=organisation, admin=admin)
    usual = "watch" if organisation.kind == Kind.RESCUE_CENTRE else "oim_liaison"
    account.granted_roles = list(dict.fromkeys(roles)) or [usual]
    account.set_unusable_password()
    try:
        account.save()
    except IntegrityError:
        raise taken from None
    held = "administrator" if admin else titles(account.granted_roles)
    trail.record(by, f"Added to {organisation.name} as {held}", account)
    return account
