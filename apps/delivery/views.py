from typing import Literal, TypedDict
from uuid import UUID

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts import tokens
from apps.accounts.authentication import Credentials, account_of
from apps.api.errors import cleaned
from apps.api.fields import shape, text
from apps.api.schema import answers
from apps.delivery import push
from apps.delivery.models import Delivery, Subscription
from apps.log.access import member_of
from apps.log.batch import exclusively
from ioer.log.rules import Refusal
from ioer.log.times import stamp

Keys = shape("PushKeys", {"p256dh": text(100), "auth": text(30)})
Subscribe = shape("Subscribe", {"endpoint": text(2000), "keys": Keys()})
_SHOWN = 200


class PushSetup(TypedDict):
    # The browser's applicationServerKey.
    key: str


class Attempt(TypedDict):
    way: Literal["push", "email", "webhook"]
    recipient: str
    state: Literal["waiting", "sent", "failed", "withdrawn"]
    attempts: int
    problem: str
    at: str


class Deliveries(TypedDict):
    deliveries: list[Attempt]


def _token(request: Request) -> str:
    return tokens.digest(Credentials.read(request.headers).secret)


class PushView(APIView):
    @extend_schema(responses=answers(PushSetup))
    def get(self, request: Request) -> Response:
        return Response(PushSetup(key=push.public_key()))

    @extend_schema(
        description="Push this member's alerts to a browser, for as long as these credentials last.",
        request=Subscribe,
        responses=answers(None),
    )
    def put(self, request: Request) -> Response:
        body = cleaned(Subscribe, request)
        if not push.allowed(body["endpoint"]):
            raise Refusal(
                "unknown_push_service",
                "This browser's push service is not a known one. An administrator can add it.",
            )
        push.check_keys(**body["keys"])
        with exclusively():
            address = {"endpoint": body["endpoint"], **body["keys"]}
            Subscription.objects.update_or_create(token_id=_token(request), defaults=address)
        return Response(status=204)

    @extend_schema(responses=answers(None))
    def delete(self, request: Request) -> Response:
        with exclusively():
            Subscription.objects.filter(token_id=_token(request)).delete()
        return Response(status=204)


class DeliveriesView(APIView):
    @extend_schema(
        description="Where an alert was sent, the latest first. For the coordinator.",
        parameters=[OpenApiParameter("alert", required=True)],
        responses=answers(Deliveries),
    )
    def get(self, request: Request, id: UUID) -> Response:
        member_of(account_of(request), id, ["smc"])
        alert = request.query_params.get("alert", "")
        if not (alert and alert.isprintable()):
            raise Refusal("invalid", "alert: Must be the id of an alert.")
        found = Delivery.objects.filter(log_id=id, alert=alert).order_by("-made")[:_SHOWN]
        told = ("way", "recipient", "state", "attempts", "problem")
        rows = [
            {name: getattr(row, name) for name in told} | {"at": stamp(row.tried or row.made)}
            for row in found
        ]
        return Response({"deliveries": rows})
