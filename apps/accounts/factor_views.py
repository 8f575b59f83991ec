"""A person's own second factor."""

from typing import TypedDict

from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts import guessing, second_factor
from apps.accounts.authentication import account_of
from apps.accounts.models import Account
from apps.api.errors import cleaned
from apps.api.fields import shape, text
from apps.api.schema import answers

BeginFactor = shape("BeginFactor", {"password": text(1000, trim_whitespace=False)})
ConfirmFactor = shape("ConfirmFactor", {"code": text(100)})
EndFactor = shape("EndFactor", {"password": text(1000, trim_whitespace=False), "code": text(100)})


class FactorState(TypedDict):
    on: bool
    recovery_codes: int


class FactorKey(TypedDict):
    key: str
    uri: str


class RecoveryCodes(TypedDict):
    codes: list[str]


def _own(request: Request) -> Account:
    account = account_of(request)
    if account.guest:
        raise PermissionDenied("A helper's pass has no sign-in to protect.", "forbidden")
    return account


class FactorView(APIView):
    @extend_schema(responses=answers(FactorState))
    def get(self, request: Request) -> Response:
        account = _own(request)
        left = second_factor.recovery_codes(account).count()
        return Response(FactorState(on=second_factor.is_on(account), recovery_codes=left))

    @extend_schema(description="Make a key for an app.", request=BeginFactor, responses=answers(FactorKey))
    def post(self, request: Request) -> Response:
        account = _own(request)
        guessing.confirm_password(account, cleaned(BeginFactor, request)["password"])
        key, uri = second_factor.begin(account)
        return Response(FactorKey(key=key, uri=uri))

    @extend_schema(
        description="Turn it on, with the app's first code.",
        request=ConfirmFactor,
        responses=answers(RecoveryCodes),
    )
    def put(self, request: Request) -> Response:
        codes = second_factor.confirm(_own(request), cleaned(ConfirmFactor, request)["code"])
        return Response(RecoveryCodes(codes=codes))


class EndFactorView(APIView):
    @extend_schema(request=EndFactor, responses=answers(None))
    def post(self, request: Request) -> Response:
        account, body = _own(request), cleaned(EndFactor, request)
        guessing.confirm_password(account, body["password"])
        guessing.check_code(account, body["code"])
        second_factor.turn_off(account, account)
        return Response(status=204)
