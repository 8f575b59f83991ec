from typing import TypedDict
from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import NotFound, PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts.authentication import account_of
from apps.api.errors import cleaned
from apps.api.fields import choice, shape
from apps.api.schema import answers
from apps.incidents import membership, opening
from apps.incidents.access import writing_as
from apps.incidents.models import Incident
from apps.log.batch import writing
from apps.log.intake import Receipt, Upload
from apps.log.models import Member
from apps.log.schema import UPLOAD
from ioer.log.rules import Refusal
from ioer.roles import ROLES, TITLES

# In the ASGI scope of a request that has already waited for the writer, which must not pass for a slow clock.
ARRIVED = "ioer.arrived"

Attend = shape("Attend", {"role": choice(ROLES)})


class Attendance(TypedDict):
    member: str


class EventsView(APIView):
    @extend_schema(request=UPLOAD, responses=answers(Receipt))
    def post(self, request: Request, id: UUID) -> Response:
        arrived = getattr(request, "scope", {}).get(ARRIVED)
        return Response(opening.take(account_of(request), id, Upload.read(request.data), arrived))


class MembersView(APIView):
    @extend_schema(
        description="Attend an incident that is on your organisation's list.",
        request=Attend,
        responses=answers(Attendance),
    )
    def post(self, request: Request, id: UUID) -> Response:
        account = account_of(request)
        incident = Incident.objects.filter(pk=id, desks=account.organisation_id).first()
        if account.guest or incident is None:
            raise NotFound("There is no such incident on your organisation's list.")
        role = cleaned(Attend, request)["role"]
        if role not in account.roles:
            raise PermissionDenied(f"Your account may not act as {TITLES[role]}.", "forbidden")
        logs = [id, incident.joined_into_id] if incident.joined_into_id else [id]
        # One who is out with no roles left lost them to an administrator, and may come back in another.
        removed = Member.objects.filter(log__in=logs, account=account, active=False)
        if not account.admin and any(member.roles for member in removed):
            raise PermissionDenied("The coordinator removed you. Ask them for an invite.", "forbidden")
        for log in logs:
            with writing(log) as batch:
                membership.admit(batch, account, [role])
        return Response(Attendance(member=str(account.id)))


class MemberView(APIView):
    @extend_schema(responses=answers(None))
    def delete(self, request: Request, id: UUID, member: UUID) -> Response:
        account = account_of(request)
        with writing_as(account, id, ["smc"]) as (batch, _):
            leaving = Member.objects.filter(log=batch.log, account_id=member).first()
            if leaving is None:
                raise NotFound("There is no such member in this incident.")
            if member == account.id:
                raise Refusal("own_access", "You cannot remove yourself. Another coordinator can.")
            if leaving.active:
                membership.remove(batch, leaving, account)
        return Response(status=204)
