from typing import Literal, TypedDict, cast

from django.conf import settings
from django.db import transaction
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts import enrolment, tokens
from apps.accounts.authentication import account_of, check_origin, session_secret
from apps.accounts.models import Account, Token
from apps.api.errors import cleaned
from apps.api.fields import shape, text
from apps.api.schema import answers
from ioer.log.rules import Refusal
from ioer.roles import Role

SignIn = shape("SignIn", {"name": text(200), "password": text(1000, trim_whitespace=False)})
SetPassword = shape(
    "SetPassword", {"token": text(200), "password": text(1000, min_length=10, trim_whitespace=False)}
)


class Employer(TypedDict):
    id: str
    name: str
    kind: Literal["rescue_centre", "duty_holder"]


class Me(TypedDict):
    id: str
    name: str
    guest: bool
    admin: bool
    roles: list[Role]
    organisation: Employer | None


class Welcome(TypedDict):
    name: str


def _me(account: Account) -> Me:
    own = account.organisation
    return {
        "id": str(account.id),
        "name": account.name,
        "guest": account.guest,
        "admin": account.admin,
        "roles": account.roles,
        "organisation": cast(Employer, {"id": str(own.id), "name": own.name, "kind": own.kind})
        if own
        else None,
    }


def _signed_in(request: Request, account: Account) -> Response:
    check_origin(request.headers)
    response = Response(_me(account))
    response.set_cookie(
        settings.SESSION_COOKIE_NAME,
        tokens.issue(account, Token.Purpose.SESSION),
        max_age=tokens.SESSION_LIFE,
        secure=request.is_secure(),
        httponly=True,
        samesite="Lax",
    )
    return response


class PublicView(APIView):
    """A route that needs no credentials."""

    authentication_classes = ()
    permission_classes = ()


class MeView(APIView):
    @extend_schema(responses=answers(Me))
    def get(self, request: Request) -> Response:
        return Response(_me(account_of(request)))


class SessionView(PublicView):
    @extend_schema(request=SignIn, responses=answers(Me))
    def post(self, request: Request) -> Response:
        body = cleaned(SignIn, request)
        # An unknown name costs a hash too, so that timing does not tell which names exist.
        account = enrolment.find(body["name"]) or Account(password="!")
        if not account.check_password(body["password"]):
            raise Refusal("wrong_password", "That name and password do not match. Check both.")
        return _signed_in(request, account)

    @extend_schema(responses=answers(None))
    def delete(self, request: Request) -> Response:
        check_origin(request.headers)
        tokens.matching(session_secret(request.headers) or "", Token.Purpose.SESSION).delete()
        response = Response(status=204)
        response.delete_cookie(settings.SESSION_COOKIE_NAME)
        return response


def _invited(secret: str) -> Account:
    if account := tokens.holder(secret, Token.Purpose.PASSWORD):
        return account
    raise NotFound("This link has been used or has expired. Ask your administrator for a new one.")


class WelcomeView(PublicView):
    @extend_schema(parameters=[OpenApiParameter("token", required=True)], responses=answers(Welcome))
    def get(self, request: Request) -> Response:
        return Response(Welcome(name=_invited(request.query_params.get("token", "")).name))

    @extend_schema(request=SetPassword, responses=answers(Me))
    def post(self, request: Request) -> Response:
        body = cleaned(SetPassword, request)
        account = _invited(body["token"])
        account.set_password(body["password"])
        with transaction.atomic():
            account.save(update_fields=["password"])
            account.token_set.exclude(purpose=Token.Purpose.API).delete()
            return _signed_in(request, account)
