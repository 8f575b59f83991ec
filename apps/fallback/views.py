from typing import TypedDict

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts import tokens
from apps.accounts.authentication import Credentials, account_of
from apps.api.errors import cleaned
from apps.api.fields import shape, text
from apps.api.schema import answers
from apps.fallback.carrying import Delivered, deliver
from ioer.fallback.parcel import MAX_BYTES, Parcel, key_for

Carried = shape("Carried", {"parcel": text(MAX_BYTES * 4 // 3 + 4)})


class ParcelKey(TypedDict):
    key: str


class ParcelKeyView(APIView):
    @extend_schema(
        description="The key with which this sign-in seals a parcel, in hex. A page cannot read its cookie.",
        responses=answers(ParcelKey),
    )
    def get(self, request: Request) -> Response:
        key = key_for(tokens.digest(Credentials.read(request.headers).secret))
        return Response(ParcelKey(key=key.hex()), headers={"Cache-Control": "no-store"})


class ParcelsView(APIView):
    @extend_schema(
        description="Deliver another device's sealed entries, in base 64. They are logged as their author's.",
        request=Carried,
        responses=answers(Delivered),
    )
    def post(self, request: Request) -> Response:
        return Response(deliver(account_of(request), Parcel.read(cleaned(Carried, request)["parcel"])))
