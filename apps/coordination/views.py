from typing import TypedDict
from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts.authentication import account_of
from apps.accounts.models import Organisation
from apps.api.schema import answers
from apps.log.access import member_of
from ioer.roles import RESCUE_CENTRE


class OtherCentre(TypedDict):
    id: str
    name: str


class OtherCentres(TypedDict):
    centres: list[OtherCentre]


class CentresView(APIView):
    @extend_schema(
        description="The other rescue centres on this installation, which an incident can be transferred to.",
        responses=answers(OtherCentres),
    )
    def get(self, request: Request, id: UUID) -> Response:
        account = account_of(request)
        member_of(account, id, RESCUE_CENTRE)
        centres = Organisation.objects.filter(kind=Organisation.Kind.RESCUE_CENTRE).order_by("name")
        others = [each for each in centres if each.id != account.organisation_id]
        return Response(OtherCentres(centres=[{"id": str(each.id), "name": each.name} for each in others]))
