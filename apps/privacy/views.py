from typing import Any, TypedDict, get_args
from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import ListField

from apps.access_log.noting import exported
from apps.accounts.authentication import account_of
from apps.accounts.permissions import AdminView
from apps.api.errors import cleaned
from apps.api.fields import Fields, Id, choice, flag, reason, shape, text
from apps.api.schema import answers
from apps.privacy import erasing, people, retention
from apps.privacy.erasing import Erased
from apps.privacy.people import Match, PersonalData, Search
from apps.privacy.retention import Retained


def _who() -> Fields:
    return {"name": text(200), "also": ListField(child=text(200), max_length=20, required=False)}


def _chosen() -> Fields:
    return {**_who(), "matches": ListField(child=Id(), min_length=1, max_length=people.MAX_MATCHES)}


RetentionDecision = shape(
    "RetentionDecision", {"decision": choice(get_args(retention.Decision)), "reason": reason()}
)
ErasureOrder = shape("ErasureOrder", {"confirmed": flag()})
PersonQuery = shape("PersonQuery", _who())
PersonChoice = shape("PersonChoice", _chosen())
PersonErasureOrder = shape("PersonErasureOrder", {**_chosen(), "confirmed": flag()})


class Retention(TypedDict):
    review_years: float
    erase_years: float
    holdings: list[Retained]


class PersonMatches(TypedDict):
    matches: list[Match]


def _search(body: dict[str, Any]) -> Search:
    return Search(body["name"], body.get("also", ()))


class RetentionView(AdminView):
    @extend_schema(responses=answers(Retention))
    def get(self, request: Request) -> Response:
        """Every incident and desk, with what is due."""
        years, held = retention.periods(), retention.everything()
        return Response(
            Retention(review_years=years.review_years, erase_years=years.erase_years, holdings=held)
        )


class DecisionView(AdminView):
    @extend_schema(request=RetentionDecision, responses=answers(None))
    def post(self, request: Request, log: UUID) -> Response:
        """Records a review, or places or releases a legal hold."""
        body = cleaned(RetentionDecision, request)
        retention.decide(log, body["decision"], body["reason"], account_of(request))
        return Response(status=204)


class EraseIncidentView(AdminView):
    @extend_schema(request=ErasureOrder, responses=answers(Erased))
    def post(self, request: Request, log: UUID) -> Response:
        """Erases a closed incident's personal content. Without `confirmed`, only says what would go."""
        confirmed = cleaned(ErasureOrder, request).get("confirmed", False)
        return Response(erasing.erase_incident(log, account_of(request), confirmed=confirmed))


class EraseOverdueView(AdminView):
    @extend_schema(request=ErasureOrder, responses=answers(Erased))
    def post(self, request: Request) -> Response:
        """Erases all that is past its period. Without `confirmed`, only says what would go."""
        confirmed = cleaned(ErasureOrder, request).get("confirmed", False)
        return Response(retention.erase_overdue(account_of(request), confirmed=confirmed))


class FindPersonView(AdminView):
    @extend_schema(request=PersonQuery, responses=answers(PersonMatches))
    def post(self, request: Request) -> Response:
        """Everyone of this name. It is a POST so that the name is in no address, and so in no proxy's log."""
        matches = _search(cleaned(PersonQuery, request)).matches
        exported(account_of(request), None, "A search for one person")
        return Response(PersonMatches(matches=matches))


class ExportPersonView(AdminView):
    @extend_schema(request=PersonChoice, responses=answers(PersonalData))
    def post(self, request: Request) -> Response:
        """All that is held about the matches chosen as one person."""
        body = cleaned(PersonChoice, request)
        data = people.export(_search(body), body["matches"])
        exported(account_of(request), None, "One person's data")
        return Response(data)


class ErasePersonView(AdminView):
    @extend_schema(request=PersonErasureOrder, responses=answers(Erased))
    def post(self, request: Request) -> Response:
        """Erases the matches chosen as one person. Without `confirmed`, only says what would go."""
        body = cleaned(PersonErasureOrder, request)
        confirmed = body.get("confirmed", False)
        return Response(
            people.erase(_search(body), body["matches"], account_of(request), confirmed=confirmed)
        )
