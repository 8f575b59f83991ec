"""The controller's routes."""

from typing import Any, TypedDict
from uuid import UUID, uuid4

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import PermissionDenied, UnsupportedMediaType
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts.authentication import account_of
from apps.accounts.models import Account
from apps.api.errors import cleaned
from apps.api.fields import Id, choice, count, optional_text, shape, text
from apps.api.schema import answers
from apps.exercises import library, running, starting
from apps.exercises.models import Run
from apps.exercises.stage import role_of
from apps.log.access import member_of
from apps.log.batch import writing
from apps.log.models import Log
from ioer.exercises.document import MAX_BYTES, text_of
from ioer.exercises.records import INJECTED
from ioer.exercises.values import MAX_HOURS
from ioer.log.rules import Refusal
from ioer.log.times import stamp
from ioer.roles import CONTRIBUTORS, TITLES, Role


def _roles(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=choice(CONTRIBUTORS), max_length=len(CONTRIBUTORS), **options)


ScenarioFile = shape("ScenarioFile", {"file": serializers.FileField(allow_empty_file=True)})
NewExercise = shape(
    "NewExercise",
    {
        "incident": Id(required=False, help_text="Sent again with the same id, it starts only one."),
        "scenario": choice(library.SHIPPED, required=False),
        "text": text(MAX_BYTES, required=False, trim_whitespace=False, help_text="A scenario of your own."),
        "installation": optional_text(200),
        "own": _roles(required=False, help_text="The roles that you play."),
        "wait": serializers.BooleanField(required=False, help_text="For other players, until you start it."),
    },
)
ExerciseOrder = shape(
    "ExerciseOrder",
    {
        "order": choice(["start", "pause", "skip", "end"]),
        "minutes": count(min_value=1, max_value=(MAX_HOURS + 1) * 60, required=False),
    },
)
NewInject = shape("NewInject", {"to": _roles(min_length=1), "text": text(2000)})


class ShippedScenario(library.ScenarioSummary):
    id: str


class Scenarios(TypedDict):
    scenarios: list[ShippedScenario]


class CheckedScenario(library.ScenarioSummary):
    text: str


class StartedExercise(TypedDict):
    incident: str


class ExerciseTime(TypedDict):
    now: str


def _organiser(request: Request) -> UUID:
    try:
        return starting.organisation_of(account_of(request))
    except Refusal as refusal:
        raise PermissionDenied(refusal.message, "forbidden") from None


def _controller(request: Request, incident: UUID) -> Account:
    account = member_of(account_of(request), incident).account
    if not Run.objects.filter(pk=incident, controller=account).exists():
        raise PermissionDenied("Only an exercise's controller may do this.", "forbidden")
    return account


def _check_played(run: Run, roles: list[Role]) -> None:
    if scripted := [role for role in roles if role not in run.played]:
        raise Refusal("scripted", f"The script plays the {TITLES[scripted[0]]} in this exercise.")


def _time(incident: UUID) -> Response:
    return Response(ExerciseTime(now=stamp(Log.objects.get(pk=incident).now())))


class ScenariosView(APIView):
    parser_classes = (MultiPartParser,)

    @extend_schema(description="The scenarios that IOER comes with.", responses=answers(Scenarios))
    def get(self, request: Request) -> Response:
        _organiser(request)
        found = {name: library.checked(library.shipped(name)) for name in library.SHIPPED}
        return Response(
            {"scenarios": [{"id": name, **library.summary_of(each)} for name, each in found.items()]}
        )

    @extend_schema(
        description="Checks a scenario file, and stores nothing. A fault is a 400 with its line and cause.",
        request=ScenarioFile,
        responses=answers(CheckedScenario),
    )
    def post(self, request: Request) -> Response:
        _organiser(request)
        try:
            source = text_of(cleaned(ScenarioFile, request)["file"].read(MAX_BYTES + 1))
        except UnsupportedMediaType:
            raise Refusal("invalid", 'Send it as multipart form data, in a part called "file".') from None
        return Response({"text": source, **library.summary_of(library.checked(source))})


class ExercisesView(APIView):
    @extend_schema(
        description="Opens an exercise, with you as its controller. It may wait for other players.",
        request=NewExercise,
        responses=answers(StartedExercise),
    )
    def post(self, request: Request) -> Response:
        account = account_of(request)
        organisation, body = _organiser(request), cleaned(NewExercise, request)
        if ("scenario" in body) == ("text" in body):
            raise Refusal("invalid", "Give either the name of a scenario or the text of one.")
        incident = UUID(body.pop("incident")) if "incident" in body else uuid4()
        source = body.pop("text", None) or library.shipped(body.pop("scenario"))
        plan = starting.Plan(source=source, organisation=organisation, controller=account, **body)
        starting.start(incident, plan)
        return Response(StartedExercise(incident=str(incident)))


class ClockView(APIView):
    @extend_schema(
        description="A skip with no minutes goes to the players' next inject, deadline or alert.",
        request=ExerciseOrder,
        responses=answers(ExerciseTime),
    )
    def post(self, request: Request, id: UUID) -> Response:
        account = _controller(request, id)
        body = cleaned(ExerciseOrder, request)
        if body["order"] == "skip":
            running.skip(id, account, body.get("minutes"))
        elif body["order"] == "end":
            running.end(id, account)
        else:
            running.set_paused(id, account, paused=body["order"] == "pause")
        return _time(id)


class InjectsView(APIView):
    @extend_schema(request=NewInject, responses=answers(ExerciseTime))
    def post(self, request: Request, id: UUID) -> Response:
        account = _controller(request, id)
        body = cleaned(NewInject, request)
        with running.controlling(id) as stage, writing(id) as batch:
            _check_played(stage.run, body["to"])
            batch.write(INJECTED, body, account, role_of(stage.log, account))
        return _time(id)
