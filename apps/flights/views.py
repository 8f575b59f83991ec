from typing import Any, TypedDict
from uuid import UUID

from django.conf import settings
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import NotFound, PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.access_log.noting import exported
from apps.accounts.authentication import account_of
from apps.api.errors import Problem
from apps.api.schema import answers, named
from apps.flights.transfer import catch_up, open_incident
from apps.log.access import viewer_of
from apps.log.models import Log
from apps.log.store import Store
from ioer.flights.settings import FOLLOWERS


class FlightIncident(TypedDict):
    incident: str
    # The role in which the caller opens or attends it.
    role: str


class FlightIncidentView(APIView):
    @extend_schema(request=None, responses=answers(FlightIncident))
    def post(self, request: Request, id: UUID, flight: UUID) -> Response:
        """Makes a flight an incident, or gives the one that it has become."""
        account = account_of(request)
        viewer_of(account, Log.Kind.ORGANISATION, id)
        role = next((role for role in ("dispatcher", *FOLLOWERS) if role in account.roles), None)
        if role is None:
            raise PermissionDenied("Your role may not do this. Tell the flight dispatcher.", "forbidden")
        incident = open_incident(account, role, id, str(flight))
        catch_up(id, str(flight), incident)
        return Response(FlightIncident(incident=str(incident), role=role))


class FlightSheetView(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        # An error is JSON whatever was asked for.
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY, "4XX": named(Problem)})
    def get(self, request: Request, kind: Log.Kind, id: UUID, sheet: str) -> HttpResponse:
        """A `flight_sheet` record, printed."""
        from ioer.paper import Paper  # The PDF library would slow every command's start.

        viewer, log = viewer_of(account_of(request), kind, id), Log.objects.get(pk=id)
        store = Store(log)
        record, about = store.record(("flight_sheet", sheet)), store.record(("incident", "incident"))
        if record is None or (seen := record.seen_by(viewer)) is None:
            raise NotFound("There is no such sheet, or it is not for your role.")
        incident = about.data if about else {}
        exercise = bool(incident.get("exercise") or settings.DEMO)
        case = " ".join(filter(None, (incident.get("number"), incident.get("title"))))
        paper = Paper(seen["title"], case or "Flight following", log.now(), exercise=exercise)
        paper.facts((line["label"], line["value"]) for line in seen["lines"])
        paper.heading("Name, signature and date")
        paper.ln(20)  # Room to sign.
        name = f"{'EXERCISE-' if exercise else ''}{sheet.partition('-')[0]}-{log.now():%Y%m%d-%H%M}Z.pdf"
        headers = {"Content-Disposition": f'attachment; filename="{name}"', "Cache-Control": "no-store"}
        exported(account_of(request), id, f"Flight sheet ({sheet.partition('-')[0]})")
        return HttpResponse(paper.finish(), content_type="application/pdf", headers=headers)
