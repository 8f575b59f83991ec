"""Making and finding accounts."""

import unicodedata
from collections.abc import Sequence

from django.db import transaction

from apps.accounts.models import Account, Organisation
from ioer.log.rules import Refusal
from ioer.roles import RESCUE_CENTRE

Kind = Organisation.Kind
_DEFAULT_NAME = {Kind.RESCUE_CENTRE: "Rescue centre", Kind.DUTY_HOLDER: "Duty holder"}


def _username(name: str) -> str:
    # Phones capitalise and add spaces unasked.
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def find(name: str) -> Account | None:
    return Account.objects.filter(username=_username(name), is_active=True).first()


def _organisation(name: str | None, kind: Kind) -> Organisation:
    if name is None and (found := Organisation.objects.filter(kind=kind).order_by("name")[:2]):
        if len(found) > 1:
            raise Refusal("which_organisation", "There are several organisations. Name one with --org.")
        return found[0]
    return Organisation.objects.get_or_create(name=name or _DEFAULT_NAME[kind], defaults={"kind": kind})[0]


@transaction.atomic
def enrol(name: str, *, admin: bool = False, roles: Sequence[str] = (), org: str | None = None) -> Account:
    for given in (name, org or name):
        if not (given.strip() and given.isprintable() and len(given) <= 200):
            raise Refusal("invalid", "A name needs 1 to 200 printable characters.")
    if Account.objects.filter(username=_username(name)).exists():
        raise Refusal("name_taken", f"There is already an account called {name}.")
    coordinates = not set(roles).isdisjoint(RESCUE_CENTRE)
    organisation = _organisation(org, Kind.RESCUE_CENTRE if admin or coordinates else Kind.DUTY_HOLDER)
    at_centre = organisation.kind == Kind.RESCUE_CENTRE
    if coordinates and not at_centre:
        raise Refusal("not_a_centre", f"{organisation.name} is no rescue centre, so it has no smc or watch.")
    account = Account(name=name.strip(), username=_username(name), organisation=organisation, admin=admin)
    account.granted_roles = list(roles) or ["watch" if at_centre else "oim_liaison"]
    account.set_unusable_password()
    account.save()
    return account
