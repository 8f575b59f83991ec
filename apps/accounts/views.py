import os
from typing import Literal, TypedDict, cast

from django.conf import settings
from django.db import transaction
from django.utils import timezone
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts import guessing, limits, second_factor, tokens, trail
from apps.accounts.authentication import account_of, check_origin, session_secret
from apps.accounts.models import Account, Organisation, Token
from apps.api.errors import cleaned
from apps.api.fields import optional_text, shape, text
from apps.api.schema import answers
from ioer.roles import Role

SignIn = shape(
    "SignIn", {"name": text(200), "password": text(1000, trim_whitespace=False), "code": optional_text(100)}
)
SetPassword = shape(
    "SetPassword",
    {
        "token": text(200),
        "password": text(1000, min_length=10, trim_whitespace=False),
        "code": optional_text(100),
    },
)
_SPENT = "This link has been used or has expired. Ask your administrator for a new one."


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
    # Setting the password will need a code too.
    second_factor: bool


def address_of(request: Request) -> str:
    """Where someone's phone can reach this server, which "localhost" on the coordinator's laptop is not."""
    own = request.build_absolute_uri("/").rstrip("/")
    local = request.get_host().rsplit(":", 1)[0] in ("localhost", "127.0.0.1", "[::1]")
    return settings.PUBLIC_URL or (os.environ.get("IOER_LAN_URL", own).rstrip("/") if local else own)


def employer(organisation: Organisation) -> Employer:
    return cast(Employer, {"id": str(organisation.id), "name": organisation.name, "kind": organisation.kind})


def _me(account: Account) -> Me:
    own = account.organisation
    return {
        "id": str(account.id),
        "name": account.name,
        "guest": account.guest,
        "admin": account.admin,
        "roles": account.roles,
        "organisation": employer(own) if own else None,
    }


def _signed_in(request: Request, account: Account) -> Response:
    Account.objects.filter(pk=account.pk).update(last_login=timezone.now())
    response = Response(_me(account))
    response.set_cookie(
        settings.SESSION_COOKIE_NAME,
        tokens.issue(account, Token.Purpose.SESSION),
        max_age=tokens.SESSION_LIFE,
        secure=request.is_secure(),
        httponly=True,
        samesite="Lax",
    )
    guessing.know_device(request, response, account)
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
        check_origin(request.headers)
        body = cleaned(SignIn, request)
        account = guessing.signing_in(request, body["name"], body["password"], body.get("code", ""))
        return _signed_in(request, account)

    @extend_schema(responses=answers(None))
    def delete(self, request: Request) -> Response:
        check_origin(request.headers)
        response = Response(status=204)
        response.delete_cookie(settings.SESSION_COOKIE_NAME)
        if session := tokens.matching(session_secret(request.headers) or "", Token.Purpose.SESSION).first():
            # A session may be older than the mark of a known device.
            guessing.know_device(request, response, session.account)
            session.delete()
        return response


def _invited(secret: str) -> Account:
    if (account := tokens.holder(secret, Token.Purpose.PASSWORD)) and account.is_active:
        return account
    raise NotFound(_SPENT)


class WelcomeView(PublicView):
    @extend_schema(parameters=[OpenApiParameter("token", required=True)], responses=answers(Welcome))
    def get(self, request: Request) -> Response:
        account = _invited(request.query_params.get("token", ""))
        return Response(Welcome(name=account.name, second_factor=second_factor.is_on(account)))

    @extend_schema(request=SetPassword, responses=answers(Me))
    def post(self, request: Request) -> Response:
        check_origin(request.headers)
        body = cleaned(SetPassword, request)
        account = _invited(body["token"])
        guessing.check_code(account, body.get("code", ""))
        account.set_password(body["password"])
        with transaction.atomic():
            if not tokens.matching(body["token"], Token.Purpose.PASSWORD).delete()[0]:
                raise NotFound(_SPENT)
            account.save(update_fields=["password"])
            account.token_set.exclude(purpose__in=[Token.Purpose.API, Token.Purpose.RECOVERY]).delete()
            limits.forgive(account)
            trail.record(account, "Set a password", account)
            response = _signed_in(request, account)
        trail.announce(account)
        return response
