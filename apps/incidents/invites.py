"""A code that lets anyone who holds it into an incident, in one role and at one place."""

from collections.abc import Callable
from datetime import timedelta
from typing import Literal, TypedDict, cast
from uuid import UUID

from django.db.models import Q, QuerySet
from django.utils import timezone
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import NotFound, PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts import limits, tokens
from apps.accounts.authentication import account_of
from apps.accounts.models import Account, Token
from apps.accounts.views import PublicView, address_of
from apps.api.errors import cleaned
from apps.api.fields import Id, choice, count, shape, text
from apps.api.schema import answers
from apps.incidents.access import current_id, writing_as, writing_incident
from apps.incidents.membership import admit
from apps.incidents.models import INVITE_HOURS, Invite, InviteUse
from apps.log.access import member_of
from apps.log.models import Log, Member
from apps.log.store import Store
from ioer.log.rules import Refusal
from ioer.log.times import stamp
from ioer.roles import ROLES, TITLES, Role, invitable
from ioer.words import squash

WRONG_CODES = 20
_MOST_HOURS = 30 * 24

_HOURS = count(min_value=1, max_value=_MOST_HOURS, required=False)
NewInvite = shape(
    "NewInvite", {"role": choice(ROLES), "place": Id(required=False, allow_null=True), "hours": _HOURS}
)
ExtendInvite = shape("ExtendInvite", {"hours": _HOURS})
Join = shape("Join", {"code": text(100), "name": text(200)})

# "void": its maker has been removed or disabled, or may no longer invite that role.
State = Literal["open", "expired", "withdrawn", "void"]
_ENDED = {
    "expired": "This invite has expired. Ask whoever gave it to you to extend it.",
    "withdrawn": "This invite has been withdrawn. Ask the coordinator for a new one.",
    "void": "Whoever made this invite can no longer let you in. Ask the coordinator for a new one.",
}


class IssuedInvite(TypedDict):
    id: str
    code: str
    url: str
    expires: str


class ListedInvite(TypedDict):
    id: str
    role: Role
    place: str | None
    made_by: str
    made_by_name: str
    made: str
    expires: str
    state: State
    # The members who came by it, those since removed included.
    joined: list[str]


class Invites(TypedDict):
    invites: list[ListedInvite]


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


# Each gives further roles that a member may invite, as an exercise's controller may its players.
ALSO_INVITABLE: list[Callable[[Member], list[Role]]] = []


def _may_invite(member: Member) -> list[Role]:
    return [*invitable(member.roles), *(role for more in ALSO_INVITABLE for role in more(member))]


def _states(invites: list[Invite], incident: UUID) -> list[State]:
    """An invite grants only what its maker could grant now, in the incident where the work goes on."""
    makers = Member.objects.filter(
        log=incident, account__in={each.made_by_id for each in invites}, active=True, account__is_active=True
    )
    allowed = {maker.account_id: _may_invite(maker) for maker in makers}

    def state(invite: Invite) -> State:
        if invite.withdrawn:
            return "withdrawn"
        if invite.role not in allowed.get(invite.made_by_id, ()):
            return "void"
        return "open" if invite.expires > timezone.now() else "expired"

    return [*map(state, invites)]


def _check_open(invite: Invite, incident: UUID) -> None:
    (state,) = _states([invite], incident)
    if state != "open":
        raise NotFound(_ENDED[state], state)


def _invite(request: Request, code: str) -> Invite:
    """A right code is never held up: a hall full of helpers shares one address with whoever mistypes."""
    if invite := Invite.objects.filter(digest=tokens.digest(squash(code))).first():
        return invite
    advice = "This code is not known, like many from this network. Scan the QR code: a right one still works."
    with limits.attempt([limits.Limit(f"invite {limits.network_of(request)}", WRONG_CODES)], advice):
        raise NotFound("This code is not known. Scan it again, or ask the coordinator for a new one.")


def _managed(member: Member) -> QuerySet[Invite]:
    """All of them for the coordinator, and for anyone else their own."""
    here = Invite.objects.filter(Q(incident=member.log_id) | Q(incident__joined_into=member.log_id))
    return here if "smc" in member.roles else here.filter(made_by=member.account_id)


def _one(member: Member, invite: UUID) -> Invite:
    if found := _managed(member).filter(pk=invite).first():
        return found
    raise NotFound("You have no such invite.")


def _issue(
    request: Request, maker: Member, role: str, place: str | None = None, hours: int = INVITE_HOURS
) -> Response:
    if role not in _may_invite(maker):
        raise PermissionDenied(f"Only the coordinator may invite: {TITLES[role]}.", "forbidden")
    code, expires = tokens.typable(), timezone.now() + timedelta(hours=hours)
    invite = Invite.objects.create(
        incident_id=maker.log_id,
        digest=tokens.digest(code),
        made_by=maker.account,
        role=role,
        place=place,
        expires=expires,
    )
    url = f"{address_of(request)}/join/{code}"
    return Response(IssuedInvite(id=str(invite.id), code=code, url=url, expires=stamp(expires)))


def _withdraw(invite: Invite) -> None:
    Invite.objects.filter(pk=invite.pk, withdrawn=None).update(withdrawn=timezone.now())


def _host(request: Request, incident: UUID) -> Member:
    member = member_of(account_of(request), incident)
    current = current_id(incident)
    return member if current == incident else member_of(member.account, current)


class InvitesView(APIView):
    @extend_schema(description="Your invites; for the coordinator, everyone's.", responses=answers(Invites))
    def get(self, request: Request, id: UUID) -> Response:
        member = _host(request, id)
        invites = list(_managed(member).select_related("made_by").prefetch_related("uses").order_by("-made"))
        rows = [
            ListedInvite(
                id=str(each.id),
                role=cast(Role, each.role),
                place=each.place,
                made_by=str(each.made_by_id),
                made_by_name=each.made_by.name,
                made=stamp(each.made),
                expires=stamp(each.expires),
                state=state,
                joined=[str(use.guest_id) for use in each.uses.all()],
            )
            for each, state in zip(invites, _states(invites, member.log_id), strict=True)
        ]
        return Response(Invites(invites=rows))

    @extend_schema(request=NewInvite, responses=answers(IssuedInvite))
    def post(self, request: Request, id: UUID) -> Response:
        member = _host(request, id)
        if not _may_invite(member):
            raise PermissionDenied("Your role may not invite anyone. Ask the coordinator.", "forbidden")
        return _issue(request, member, **cleaned(NewInvite, request))


class InviteView(APIView):
    @extend_schema(
        description="Let it last at least `hours` from now, even if it has expired.",
        request=ExtendInvite,
        responses=answers(None),
    )
    def put(self, request: Request, id: UUID, invite: UUID) -> Response:
        with writing_as(account_of(request), id) as (batch, member):
            found = _one(member, invite)
            hours = cleaned(ExtendInvite, request).get("hours", INVITE_HOURS)
            if _states([found], batch.log.id)[0] in ("withdrawn", "void"):
                raise Refusal("ended", "This invite has ended for good. Replace its code.")
            found.expires = max(found.expires, timezone.now() + timedelta(hours=hours))
            found.save(update_fields=["expires"])
        return Response(status=204)

    @extend_schema(description="Withdraw it. Those who joined by it stay.", responses=answers(None))
    def delete(self, request: Request, id: UUID, invite: UUID) -> Response:
        with writing_as(account_of(request), id) as (_, member):
            _withdraw(_one(member, invite))
        return Response(status=204)


class ReplacementView(APIView):
    @extend_schema(
        description="Withdraw it, and make another for the same role and place. Those who joined stay.",
        request=None,
        responses=answers(IssuedInvite),
    )
    def post(self, request: Request, id: UUID, invite: UUID) -> Response:
        with writing_as(account_of(request), id) as (_, member):
            old = _one(member, invite)
            _withdraw(old)
            return _issue(request, member, old.role, old.place)


class JoinView(PublicView):
    @extend_schema(parameters=[OpenApiParameter("code", required=True)], responses=answers(Invitation))
    def get(self, request: Request) -> Response:
        invite = _invite(request, request.query_params.get("code", ""))
        store = Store(log := Log.objects.get(pk=current_id(invite.incident_id)))
        _check_open(invite, log.id)
        incident, place = store.record(("incident", "incident")), store.record(("place", invite.place or ""))
        about = {key: incident.data[key] for key in ("title", "exercise") if incident}
        return Response({**about, "role": invite.role, "place": place.data["name"] if place else None})

    @extend_schema(request=Join, responses=answers(Pass))
    def post(self, request: Request) -> Response:
        body = cleaned(Join, request)
        invite = _invite(request, body["code"])
        with writing_incident(invite.incident_id) as batch:
            # Under the lock that a withdrawal and a removal take too.
            invite.refresh_from_db()
            _check_open(invite, batch.log.id)
            guest = Account.objects.create(name=body["name"], password="!")
            InviteUse.objects.create(guest=guest, invite=invite)
            admit(batch, guest, [invite.role], invite.place)
            return Response(pass_for(guest, batch.log.id))
