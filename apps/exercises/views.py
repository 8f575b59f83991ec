"""The demo's way in, for anyone. It does not exist on a real installation."""

from typing import NotRequired, TypedDict

from django.conf import settings
from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from apps.accounts.views import PublicView
from apps.api.errors import cleaned
from apps.api.fields import choice, shape
from apps.api.schema import answers
from apps.exercises import demo
from apps.exercises.cast import PARTS, actor
from apps.incidents.access import writing_incident
from apps.incidents.invites import Pass, pass_for
from apps.incidents.membership import admit
from ioer.roles import TITLES, Role

EnterDemo = shape("EnterDemo", {"role": choice([part.role for part in PARTS])})


class DemoRole(TypedDict):
    role: Role
    title: str
    does: str


class Demo(TypedDict):
    demo: bool
    title: NotRequired[str]
    roles: NotRequired[list[DemoRole]]


class DemoView(PublicView):
    @extend_schema(responses=answers(Demo))
    def get(self, request: Request) -> Response:
        if not settings.DEMO:
            return Response(Demo(demo=False))
        roles = [DemoRole(role=part.role, title=TITLES[part.role], does=part.does) for part in PARTS]
        return Response(Demo(demo=True, title=demo.TITLE, roles=roles))

    @extend_schema(request=EnterDemo, responses=answers(Pass))
    def post(self, request: Request) -> Response:
        if not settings.DEMO:
            raise NotFound("This is not a demo. Sign in, or use an invite.")
        role = cleaned(EnterDemo, request)["role"]
        with writing_incident(demo.todays().incident) as batch:
            # Whoever tried the coordinator's screen before may have removed them.
            admit(batch, actor(role), [role])
            return Response(pass_for(actor(role), batch.log.id))
