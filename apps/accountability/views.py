from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts.authentication import account_of
from apps.api.schema import answers
from apps.log.access import member_of
from apps.log.store import Store
from ioer.accountability.tally import Tally


class TallyView(APIView):
    @extend_schema(responses=answers(Tally))
    def get(self, request: Request, id: UUID) -> Response:
        member = member_of(account_of(request), id)
        tally = Store(member.log).record(("tally", "tally"))
        return Response(tally and tally.seen_by(member.viewer))
