import json
from typing import Literal, TypedDict, cast
from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import IntegerField

from apps.access_log.models import Access
from apps.accounts.models import Organisation
from apps.accounts.permissions import AdminView
from apps.api.fields import Id, choice, optional_text, shape
from apps.api.schema import answers
from apps.log.models import StoredRecord
from ioer.log.times import stamp

PAGE = 100
Way = Literal["export", "view"]

AccessQuery = shape(
    "AccessQuery",
    {
        "before": IntegerField(min_value=1, max_value=2**62, required=False, help_text="An entry's id."),
        "who": optional_text(200),
        "log": Id(required=False),
        "way": choice(Access.Way.values, required=False),
    },
)
_LOOKUPS = {"before": "pk__lt", "who": "account__name__icontains", "log": "log", "way": "way"}


class AccessEntry(TypedDict):
    id: int
    at: str
    account: str
    who: str
    guest: bool
    way: Way
    what: str
    log: str | None
    # The incident's number and title, or the organisation's name.
    where: str


class AccessEntries(TypedDict):
    entries: list[AccessEntry]
    more: bool


def _names(logs: set[UUID]) -> dict[UUID | None, str]:
    names: dict[UUID | None, str] = dict(Organisation.objects.filter(pk__in=logs).values_list("pk", "name"))
    incidents = StoredRecord.objects.filter(log__in=logs, key="incident:incident")
    for log, text in incidents.values_list("log", "data"):
        about = json.loads(text or "{}")
        names[log] = " ".join(filter(None, (about.get("number"), about.get("title"))))
    return names


class AccessLogView(AdminView):
    @extend_schema(parameters=[AccessQuery], responses=answers(AccessEntries))
    def get(self, request: Request) -> Response:
        """Exports, and views of sensitive lists, newest first."""
        query = AccessQuery(data=request.query_params)
        query.is_valid(raise_exception=True)
        wanted = {_LOOKUPS[name]: value for name, value in query.validated_data.items()}
        found = list(Access.objects.filter(**wanted).select_related("account").order_by("-pk")[: PAGE + 1])
        names = _names({each.log_id for each in found if each.log_id})
        entries = [
            AccessEntry(
                id=each.pk,
                at=stamp(each.at),
                account=str(each.account_id),
                who=each.account.name,
                guest=each.account.guest,
                way=cast(Way, each.way),
                what=each.what,
                log=str(each.log_id) if each.log_id else None,
                where=names.get(each.log_id, ""),
            )
            for each in found[:PAGE]
        ]
        return Response(AccessEntries(entries=entries, more=len(found) > PAGE))
