"""A code that lets anyone who holds it into an incident, in one role and at one place."""

import os
import secrets
from typing import TypedDict
from uuid import UUID

from django.conf import settings
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import NotFound, PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts import tokens
from apps.accounts.authentication import account_of
from apps.accounts.models import Account, Token
from apps.accounts.views import PublicView
from apps.api.errors import cleaned
from apps.api.fields import Id, choice, shape, text
from apps.api.schema import answers
from apps.incidents.access import current_id, writing_incident
from apps.incidents.membership import admit
from apps.incidents.models import Invite
from apps.log.access import member_of
from apps.log.models import Log
from apps.log.store import Store
from ioer.roles import ROLES, TITLES, Role, invitable
from ioer.words import squash

# No letter that is mistaken for another when a code is read out or typed. 16 of them hold 79 bits.
_ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789"

NewInvite = shape("NewInvite", {"role": choice(ROLES), "place": Id(required=False, allow_null=True)})
Join = shape("Join", {"code": text(100), "name": text(200)})


class IssuedInvite(TypedDict):
    id: str
    code: str
    url: str


class Invitation(TypedDict):
    title: str
    role: Role
    place: str | None
    exercise: bool


class Pass(TypedDict):
    token: str
    incident: str
    member: str


def pass_for(account: Account, incident: UUID) -> Pass:
    token = tokens.issue(account, Token.Purpose.API)
    return {"token": token, "incident": str(incident), "member": str(account.id)}


def _address(request: Request) -> str:
    """Where a helper's phone can reach this server, which "localhost" on the coordinator's laptop is not."""
    own = request.build_absolute_uri("/").rstrip("/")
    local = request.get_host().rsplit(":", 1)[0] in ("localhost", "127.0.0.1", "[::1]")
    return settings.PUBLIC_URL or (os.environ.get("IOER_LAN_URL", own).rstrip("/") if local else own)


def _invite(code: str) -> Invite:
    if invite := Invite.objects.filter(digest=tokens.digest(squash(code))).first():
        return invite
    raise NotFound("This code is not known. Scan it again, or ask the coordinator for a new one.")


class InvitesView(APIView):
    @extend_schema(request=NewInvite, responses=answers(IssuedInvite))
    def post(self, request: Request, id: UUID) -> Response:
        member = member_of(account_of(request), id)
        allowed = invitable(member.roles)
        if not allowed:
            raise PermissionDenied("Your role may not invite anyone. Ask the coordinator.", "forbidden")
        body = cleaned(NewInvite, request)
        if body["role"] not in allowed:
            raise PermissionDenied(f"Only the coordinator may invite: {TITLES[body['role']]}.", "forbidden")
        code = "".join(secrets.choice(_ALPHABET) for _ in range(16))
        invite = Invite.objects.create(
            incident_id=id, digest=tokens.digest(code), made_by=member.account, **body
        )
        return Response(IssuedInvite(id=str(invite.id), code=code, url=f"{_address(request)}/join/{code}"))


class JoinView(PublicView):
    @extend_schema(parameters=[OpenApiParameter("code", required=True)], responses=answers(Invitation))
    def get(self, request: Request) -> Response:
        invite = _invite(request.query_params.get("code", ""))
        store = Store(Log.objects.get(pk=current_id(invite.incident_id)))
        incident, place = store.record(("incident", "incident")), store.record(("place", invite.place or ""))
        about = {key: incident.data[key] for key in ("title", "exercise") if incident}
        return Response({**about, "role": invite.role, "place": place.data["name"] if place else None})

    @extend_schema(request=Join, responses=answers(Pass))
    def post(self, request: Request) -> Response:
        body = cleaned(Join, request)
        invite = _invite(body["code"])
        with writing_incident(invite.incident_id) as batch:
            guest = Account.objects.create(name=body["name"], password="!")
            admit(batch, guest, [invite.role], invite.place)
            return Response(pass_for(guest, batch.log.id))
