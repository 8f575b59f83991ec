"""What an administrator does, on a screen or by a command. Each is recorded with who did it."""

from collections.abc import Sequence
from uuid import UUID

from django.db import IntegrityError, transaction
from django.db.models import ManyToOneRel, QuerySet
from django.utils import timezone
from rest_framework.exceptions import PermissionDenied

from apps.accounts import enrolment, limits, tokens, trail
from apps.accounts.models import Account, Organisation, Token
from ioer.log.rules import Refusal
from ioer.roles import ROLES

Purpose = Token.Purpose


def _save(organisation: Organisation, name: str) -> None:
    enrolment.check_name(name)
    taken = Refusal("name_taken", f"There is already an organisation called {name}.")
    if Organisation.objects.filter(name__iexact=name).exclude(pk=organisation.pk).exists():
        raise taken
    organisation.name = name
    try:
        organisation.save()
    except IntegrityError:
        raise taken from None


@transaction.atomic
def add_organisation(name: str, kind: str, by: Account) -> Organisation:
    organisation = Organisation(kind=kind)
    _save(organisation, name)
    trail.record(by, f"Added the {kind.replace('_', ' ')} {name}")
    return organisation


@transaction.atomic
def rename_organisation(organisation: Organisation, name: str, by: Account) -> None:
    if name != organisation.name:
        trail.record(by, f"Renamed {organisation.name} to {name}")
        _save(organisation, name)


@transaction.atomic
def remove_organisation(organisation: Organisation, by: Account) -> None:
    for link in Organisation._meta.get_fields(include_hidden=True):
        if isinstance(link, ManyToOneRel):
            referring = link.field.model._default_manager.filter(**{link.field.name: organisation})
            if referring.exists():
                raise Refusal("in_use", f"{organisation.name} has people, incidents or alerts, so it stays.")
    trail.record(by, f"Removed the organisation {organisation.name}")
    organisation.delete()


def _set_roles(account: Account, roles: Sequence[str], by: Account) -> None:
    if set(roles) != set(account.granted_roles):
        enrolment.check_roles(roles, account.organisation)
        account.granted_roles = [role for role in ROLES if role in roles]
        trail.record(by, f"Set the roles to {enrolment.titles(account.granted_roles)}", account)


def _set_active(account: Account, active: bool, by: Account) -> None:
    account.is_active = active
    trail.record(by, "Enabled the account" if active else "Disabled the account", account)
    if not active:
        # Expired and not deleted: a device that shows one is told to drop what it holds.
        account.token_set.exclude(purpose=Purpose.RECOVERY).update(expires=timezone.now())


def change(
    person: UUID,
    by: Account,
    roles: Sequence[str] | None = None,
    admin: bool | None = None,
    active: bool | None = None,
) -> Account:
    with transaction.atomic():
        # Nobody ends their own access, and two who try it on each other take turns. So one always remains.
        held = Account.objects.select_for_update(no_key=True).filter(pk__in=[person, by.pk]).order_by("pk")
        both = {each.pk: each for each in held}
        if not (both[by.pk].admin and both[by.pk].is_active):
            raise PermissionDenied("You are no longer an administrator.", "forbidden")
        if person == by.pk and False in (admin, active):
            raise Refusal("own_access", "You cannot end your own access. Another administrator can.")
        account = both[person]
        before = list[str](account.roles)
        if roles is not None:
            _set_roles(account, roles, by)
        if admin not in (None, account.admin):
            account.admin = bool(admin)
            trail.record(by, "Made an administrator" if admin else "No longer an administrator", account)
        if active not in (None, account.is_active):
            _set_active(account, bool(active), by)
        account.save(update_fields=["granted_roles", "admin", "is_active"])
    trail.announce(account, before)
    return account


def _check_enabled(account: Account) -> None:
    if not account.is_active:
        raise Refusal("disabled", f"The account of {account.name} is disabled. Enable it first.")


@transaction.atomic
def password_link(account: Account, by: Account | None) -> str:
    """The link's secret. Any earlier link stops working, since it may have gone to the wrong person."""
    _check_enabled(account)
    account.token_set.filter(purpose=Purpose.PASSWORD).delete()
    trail.record(by, "Made a password link", account)
    return tokens.issue(account, Purpose.PASSWORD)


@transaction.atomic
def unlock(account: Account, by: Account | None) -> None:
    limits.forgive(account)
    trail.record(by, "Unlocked sign-in", account)


def api_tokens() -> QuerySet[Token]:
    """A guest's pass is not one: the coordinator ends that."""
    return tokens.live().filter(purpose=Purpose.API, account__username__isnull=False)


@transaction.atomic
def issue_token(account: Account, name: str, by: Account | None) -> str:
    _check_enabled(account)
    enrolment.check_name(name)
    trail.record(by, f"Made the API token “{name}”", account)
    return tokens.issue(account, Purpose.API, name=name)


def revoke_token(token: Token, by: Account) -> None:
    with transaction.atomic():
        trail.record(by, f"Revoked the API token “{token.name or 'Unnamed'}”", token.account)
        token.delete()
    trail.announce(token.account)
