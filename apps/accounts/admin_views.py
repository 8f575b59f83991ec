"""The administrator's routes."""

from typing import TypedDict
from uuid import UUID

from django.db import transaction
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import ListField

from apps.accounts import administration, enrolment, limits, second_factor
from apps.accounts.authentication import account_of
from apps.accounts.models import Account, Change, Organisation, SecondFactor
from apps.accounts.permissions import AdminView
from apps.accounts.views import Employer, address_of, employer
from apps.api.errors import cleaned
from apps.api.fields import Id, choice, flag, shape, text
from apps.api.schema import answers
from ioer.log.rules import Refusal
from ioer.log.times import stamp
from ioer.roles import ROLES, Role

CHANGES_SHOWN = 100


def _roles(required: bool) -> ListField:
    return ListField(child=choice(ROLES), min_length=1, max_length=len(ROLES), required=required)


NewOrganisation = shape("NewOrganisation", {"name": text(200), "kind": choice(Organisation.Kind.values)})
OrganisationName = shape("OrganisationName", {"name": text(200)})
NewAccount = shape(
    "NewAccount", {"name": text(200), "organisation": Id(), "roles": _roles(True), "admin": flag()}
)
AccountChange = shape("AccountChange", {"roles": _roles(False), "admin": flag(), "active": flag()})
NewApiToken = shape("NewApiToken", {"account": Id(), "name": text(200)})


class Organisations(TypedDict):
    organisations: list[Employer]


class StaffAccount(TypedDict):
    id: str
    name: str
    organisation: str
    roles: list[Role]
    admin: bool
    active: bool
    has_password: bool
    second_factor: bool
    locked: bool
    signed_in: str | None


class StaffAccounts(TypedDict):
    accounts: list[StaffAccount]


class PasswordLink(TypedDict):
    account: str
    url: str


class ApiToken(TypedDict):
    id: str
    name: str
    account: str
    account_name: str
    made: str
    used: str | None


class ApiTokens(TypedDict):
    tokens: list[ApiToken]


class IssuedToken(TypedDict):
    token: str


class AccessChange(TypedDict):
    id: int
    at: str
    # Null for a command on the server.
    by: str | None
    about: str | None
    text: str


class AccessChanges(TypedDict):
    changes: list[AccessChange]
    more: bool


def _organisation(id: UUID | str) -> Organisation:
    if found := Organisation.objects.filter(pk=id).first():
        return found
    raise NotFound("There is no such organisation.")


def _account(id: UUID | str) -> Account:
    if found := Account.objects.filter(pk=id, username__isnull=False).first():
        return found
    raise NotFound("There is no such account.")


def _link(request: Request, account: Account) -> Response:
    secret = administration.password_link(account, account_of(request))
    return Response(PasswordLink(account=str(account.id), url=f"{address_of(request)}/welcome/{secret}"))


class OrganisationsView(AdminView):
    @extend_schema(responses=answers(Organisations))
    def get(self, request: Request) -> Response:
        return Response(Organisations(organisations=[*map(employer, Organisation.objects.order_by("name"))]))

    @extend_schema(request=NewOrganisation, responses=answers(Employer))
    def post(self, request: Request) -> Response:
        body = cleaned(NewOrganisation, request)
        return Response(employer(administration.add_organisation(**body, by=account_of(request))))


class OrganisationView(AdminView):
    @extend_schema(request=OrganisationName, responses=answers(None))
    def put(self, request: Request, organisation: UUID) -> Response:
        name = cleaned(OrganisationName, request)["name"]
        administration.rename_organisation(_organisation(organisation), name, account_of(request))
        return Response(status=204)

    @extend_schema(description="Only one that nothing refers to.", responses=answers(None))
    def delete(self, request: Request, organisation: UUID) -> Response:
        administration.remove_organisation(_organisation(organisation), account_of(request))
        return Response(status=204)


class AccountsView(AdminView):
    @extend_schema(responses=answers(StaffAccounts))
    def get(self, request: Request) -> Response:
        staff = list(Account.objects.filter(username__isnull=False).order_by("username"))
        locked = set(limits.locked(staff))
        two_step = set(SecondFactor.objects.filter(confirmed=True).values_list("account", flat=True))
        rows = [
            StaffAccount(
                id=str(each.id),
                name=each.name,
                organisation=str(each.organisation_id),
                roles=each.granted_roles,
                admin=each.admin,
                active=each.is_active,
                has_password=each.has_usable_password(),
                second_factor=each.id in two_step,
                locked=each in locked,
                signed_in=stamp(each.last_login) if each.last_login else None,
            )
            for each in staff
        ]
        return Response(StaffAccounts(accounts=rows))

    @extend_schema(request=NewAccount, responses=answers(PasswordLink))
    def post(self, request: Request) -> Response:
        body = cleaned(NewAccount, request)
        organisation = _organisation(body.pop("organisation"))
        with transaction.atomic():
            return _link(request, enrolment.enrol(**body, org=organisation.name, by=account_of(request)))


class AccountView(AdminView):
    @extend_schema(description="What is left out stays.", request=AccountChange, responses=answers(None))
    def put(self, request: Request, account: UUID) -> Response:
        administration.change(_account(account).id, account_of(request), **cleaned(AccountChange, request))
        return Response(status=204)


class PasswordLinkView(AdminView):
    @extend_schema(request=None, responses=answers(PasswordLink))
    def post(self, request: Request, account: UUID) -> Response:
        return _link(request, _account(account))


class LockView(AdminView):
    @extend_schema(responses=answers(None))
    def delete(self, request: Request, account: UUID) -> Response:
        administration.unlock(_account(account), account_of(request))
        return Response(status=204)


class ResetFactorView(AdminView):
    @extend_schema(responses=answers(None))
    def delete(self, request: Request, account: UUID) -> Response:
        if account == account_of(request).id:
            raise Refusal("own_access", "Turn off your own under Two-step sign-in, with a code.")
        second_factor.turn_off(_account(account), account_of(request))
        return Response(status=204)


class TokensView(AdminView):
    @extend_schema(responses=answers(ApiTokens))
    def get(self, request: Request) -> Response:
        rows = [
            ApiToken(
                id=str(UUID(each.digest[:32])),
                name=each.name,
                account=str(each.account_id),
                account_name=each.account.name,
                made=stamp(each.made),
                used=stamp(each.used) if each.used else None,
            )
            for each in administration.api_tokens().select_related("account").order_by("-made")
        ]
        return Response(ApiTokens(tokens=rows))

    @extend_schema(request=NewApiToken, responses=answers(IssuedToken))
    def post(self, request: Request) -> Response:
        body = cleaned(NewApiToken, request)
        token = administration.issue_token(_account(body["account"]), body["name"], account_of(request))
        return Response(IssuedToken(token=token))


class TokenView(AdminView):
    @extend_schema(description="Its open sockets close too.", responses=answers(None))
    def delete(self, request: Request, token: UUID) -> Response:
        found = administration.api_tokens().filter(digest__startswith=token.hex).first()
        if found is None:
            raise NotFound("There is no such token. It may have been revoked already.")
        administration.revoke_token(found, account_of(request))
        return Response(status=204)


class ChangesView(AdminView):
    @extend_schema(
        description="Changes to accounts, the latest first.",
        parameters=[OpenApiParameter("before", int)],
        responses=answers(AccessChanges),
    )
    def get(self, request: Request) -> Response:
        changes = Change.objects.select_related("by", "account").order_by("-pk")
        if before := request.query_params.get("before"):
            if not (before.isascii() and before.isdigit() and len(before) < 19):
                raise Refusal("invalid", "before: Must be the id of a change.")
            changes = changes.filter(pk__lt=before)
        rows = [
            AccessChange(
                id=each.pk,
                at=stamp(each.at),
                by=each.by.name if each.by else None,
                about=each.account.name if each.account else None,
                text=each.text,
            )
            for each in changes[: CHANGES_SHOWN + 1]
        ]
        return Response(AccessChanges(changes=rows[:CHANGES_SHOWN], more=len(rows) > CHANGES_SHOWN))
