"""NumPy and the PDF library are imported where they are used: they would slow every command's start."""

from typing import Any, TypedDict, cast
from uuid import UUID

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.access_log.noting import exported
from apps.accounts.authentication import account_of
from apps.api.errors import Problem, cleaned
from apps.api.schema import answers, named
from apps.incidents.access import current_id
from apps.log.access import member_of
from apps.log.store import Store
from apps.search.requests import DivisionRequest, DriftRequest, PlanRequest
from ioer.positions import Located, Point, written
from ioer.search.asking import change_of, drift_of
from ioer.search.model import PLANNERS, SEARCHERS, Asked, Assignment, Division, Search
from ioer.units.model import unit_id


class Datums(TypedDict):
    left: Located
    right: Located


class DriftView(APIView):
    @extend_schema(request=DriftRequest, responses=answers(Datums))
    def post(self, request: Request) -> Response:
        """The datums to the left and right of downwind. Land is not modelled, nor tides unless entered."""
        asked = cleaned(DriftRequest, request)
        changes = [change_of(each["hour"], each) for each in asked.get("changes", ())]
        datums = drift_of(asked, Point(**asked["position"]), asked["hours"], changes).datums()
        left, right = (Located(lat=each.lat, lon=each.lon, text=written(each)) for each in datums)
        return Response(Datums(left=left, right=right))


class Planned(TypedDict):
    event: str


class Divisions(TypedDict):
    divisions: list[Division]
    event: str | None


class PlanView(APIView):
    @extend_schema(request=PlanRequest, responses=answers(Planned))
    def post(self, request: Request, id: UUID, search: UUID) -> Response:
        """Stores a search's datum and area. The sender makes its id, and uses it to plan again."""
        from apps.search import work

        account = account_of(request)
        member_of(account, id, PLANNERS)
        return Response(
            Planned(event=work.plan(account, id, str(search), cast(Asked, cleaned(PlanRequest, request))))
        )


class DivisionView(APIView):
    @extend_schema(request=DivisionRequest, responses=answers(Divisions))
    def post(self, request: Request, id: UUID, search: UUID) -> Response:
        """Offers ways to divide the area among some units, or assigns one of them."""
        from apps.search import work

        account = account_of(request)
        member_of(account, id, PLANNERS)
        divisions, event = work.divide(account, id, str(search), cleaned(DivisionRequest, request))
        return Response(Divisions(divisions=divisions, event=event))


class ActionPlanView(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        # An error is JSON whatever was asked for.
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(
        parameters=[OpenApiParameter("unit", description="Only this unit's legs.")],
        responses={(200, "application/pdf"): OpenApiTypes.BINARY, "4XX": named(Problem)},
    )
    def get(self, request: Request, id: UUID, search: UUID) -> HttpResponse:
        """The search action plan, with the legs that are still to be searched."""
        from ioer.search.paper import action_plan

        account = account_of(request)
        member_of(account, id)
        member = member_of(account, current_id(id), SEARCHERS)
        store, unit, made = Store(member.log), request.query_params.get("unit"), member.log.now()
        record, incident = store.record(("search", str(search))), store.record(("incident", "incident"))
        if not (record and incident and (plan := record.seen_by(member.viewer))):
            raise NotFound("There is no such search.")
        seen = (
            cast(Assignment, each.seen_by(member.viewer)) for each in store.records_of("search_assignment")
        )
        wanted = [
            each
            for each in filter(None, seen)
            if each["search"] == str(search) and each["state"] in ("assigned", "started")
            if not unit or each["unit"] == unit_id(unit)
        ]
        wanted.sort(key=lambda each: (each["at"], each["letter"]))
        about = incident.seen_by(member.viewer) or {}
        title, exercise = " · ".join(filter(None, [about["title"], about["number"]])), about["exercise"]
        name = f"{'EXERCISE-' if exercise else ''}search-action-plan-{made:%Y%m%d-%H%M}Z.pdf"
        headers = {"Content-Disposition": f'attachment; filename="{name}"', "Cache-Control": "no-store"}
        pdf = action_plan(cast(Search, plan), wanted, title, made, exercise=exercise)
        exported(account, member.log_id, "Search action plan")
        return HttpResponse(pdf, content_type="application/pdf", headers=headers)
