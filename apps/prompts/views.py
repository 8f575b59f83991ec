from typing import TypedDict

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.api.schema import answers
from ioer.prompts.changes import MOMENTS
from ioer.prompts.procedure import Urgency, standard
from ioer.roles import Role


class StandardStep(TypedDict):
    id: str
    topic: str
    text: str
    source: str
    roles: list[Role]
    urgency: Urgency


class StandardProcedure(TypedDict):
    steps: list[StandardStep]
    # When a centre's own step may apply, each with its words.
    moments: dict[str, str]


class ProcedureView(APIView):
    @extend_schema(
        description="The procedure before any rescue centre's changes.", responses=answers(StandardProcedure)
    )
    def get(self, request: Request) -> Response:
        fields = StandardStep.__annotations__
        steps = [{name: getattr(step, name) for name in fields} for step in standard().values()]
        return Response({"steps": steps, "moments": MOMENTS})
