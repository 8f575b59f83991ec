from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts.authentication import account_of
from apps.api.schema import answers
from apps.log.access import member_of
from apps.log.store import Store
from ioer.company.figures import PublicFigures, confirmed
from ioer.company.statements import AUTHORS


class ConfirmedFiguresView(APIView):
    @extend_schema(responses=answers(PublicFigures))
    def get(self, request: Request, id: UUID) -> Response:
        """The head counts that a statement may give now."""
        # Not a record, which every check-in would have to refold.
        store = Store(member_of(account_of(request), id, AUTHORS).log)
        return Response(confirmed(lambda kind, record_id: store.record((kind, record_id))))
