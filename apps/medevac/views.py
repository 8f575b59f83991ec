from typing import TypedDict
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
from apps.accounts.models import Account
from apps.api.errors import cleaned
from apps.api.fields import Id, shape
from apps.api.schema import answers
from apps.incidents.access import current_id, writing_as
from apps.incidents.membership import admit
from apps.log.access import member_of
from apps.log.models import Log, Member
from apps.log.store import Store
from ioer.medevac.records import CLINICAL
from ioer.roles import Role

CallIn = shape("CallIn", {"doctor": Id()})


class CaseloadIncident(TypedDict):
    id: str
    title: str
    roles: list[Role]


class Caseload(TypedDict):
    incidents: list[CaseloadIncident]


class Doctor(TypedDict):
    id: str
    name: str
    organisation: str | None


class Doctors(TypedDict):
    doctors: list[Doctor]


class CaseloadView(APIView):
    @extend_schema(
        description="The incidents with an open medevac in which you are a doctor or a medic.",
        responses=answers(Caseload),
    )
    def get(self, request: Request) -> Response:
        members = Member.objects.filter(
            account=account_of(request), active=True, log__incident__joined_into=None
        )
        incidents: list[CaseloadIncident] = []
        for member in members.select_related("log"):
            if {"doctor", "medic"}.isdisjoint(member.roles):
                continue
            store = Store(member.log)
            statuses = {case.data["status"] for case in store.records_of("medevac")}
            incident = store.record(("incident", "incident"))
            if statuses - {"delivered", "ended"} and incident and not incident.data["outcome"]:
                incidents.append(
                    {"id": str(member.log_id), "title": incident.data["title"], "roles": member.roles}
                )
        return Response(Caseload(incidents=incidents))


def _is_exercise(incident: UUID) -> bool:
    """Calling a doctor in sounds their phone, and one who is not in an exercise has not asked to play."""
    record = Store(Log.objects.get(pk=incident)).record(("incident", "incident"))
    return bool(record and record.data["exercise"]) and not settings.DEMO


def _doctors(asker: Account, incident: UUID) -> list[Account]:
    """Topside doctors work for other companies. A guest is shown only those in the incident already."""
    members = list(Member.objects.filter(log_id=incident))
    present = {member.account_id for member in members if member.active and "doctor" in member.roles}
    removed = {member.account_id for member in members if not member.active}
    accounts = Account.objects.filter(is_active=True).exclude(pk__in=removed).select_related("organisation")
    known = accounts.filter(pk__in=present)
    if not asker.guest and not _is_exercise(incident):
        known |= accounts.filter(username__isnull=False)
    return [each for each in known.order_by("name") if each.id in present or "doctor" in each.granted_roles]


def _described(doctor: Account) -> Doctor:
    organisation = doctor.organisation.name if doctor.organisation else None
    return {"id": str(doctor.id), "name": doctor.name, "organisation": organisation}


class DoctorsView(APIView):
    @extend_schema(description="The doctors whom you may ask to take a case.", responses=answers(Doctors))
    def get(self, request: Request, id: UUID) -> Response:
        member = member_of(account_of(request), id, CLINICAL)
        return Response(Doctors(doctors=[*map(_described, _doctors(member.account, current_id(id)))]))

    @extend_schema(
        description="Let one of them into the incident.", request=CallIn, responses=answers(Doctor)
    )
    def post(self, request: Request, id: UUID) -> Response:
        with writing_as(account_of(request), id, CLINICAL) as (batch, member):
            wanted = cleaned(CallIn, request)["doctor"]
            doctor = next(
                (each for each in _doctors(member.account, batch.log.id) if str(each.id) == wanted), None
            )
            if doctor is None:
                raise NotFound("There is no such doctor to ask. Send them an invite.")
            admit(batch, doctor, ["doctor"])
        return Response(_described(doctor))


class FormView(APIView):
    @extend_schema(
        description="The medevac request as a PDF, for those who may see the patient's details.",
        responses={**{"4XX": answers(None)["4XX"]}, (200, "application/pdf"): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, id: UUID, medevac: UUID) -> HttpResponse:
        member = member_of(account_of(request), id)
        store = Store(member.log)
        record, incident = store.record(("medevac", str(medevac))), store.record(("incident", "incident"))
        case = record and record.seen_by(member.viewer)
        if not case or not incident:
            raise NotFound("There is no such medevac in this incident. It may still be on someone's phone.")
        if "clinical" not in case or case["clinical"]["own_only"]:
            raise PermissionDenied("The form is only for those who care for the patient.", "forbidden")
        place = store.record(("place", case["hospital"] or ""))
        about = incident.seen_by(member.viewer) or {}
        from ioer.medevac.form import request_form  # The PDF library loads NumPy, which slows start-up.

        pdf = request_form(case, about, place.data["name"] if place else None, member.log.now())
        name = f"{'EXERCISE-' if about['exercise'] else ''}medevac-{case['code']}.pdf"
        headers = {"Content-Disposition": f'attachment; filename="{name}"', "Cache-Control": "no-store"}
        exported(member.account, id, f"Medevac form {case['code']}")
        return HttpResponse(pdf, content_type="application/pdf", headers=headers)
