from uuid import UUID

from django.http import HttpResponse
from django.utils import timezone
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts.authentication import account_of
from apps.api.schema import answers
from apps.log import rows
from apps.log.access import viewer_of
from apps.log.batch import writing
from apps.log.changes import Changes, page_after, read_cursor, to_note
from apps.log.intake import Receipt, Upload, receive
from apps.log.models import Log, Member
from apps.log.packing import gathered, packed_message, read_ahead
from apps.log.schema import UPLOAD


class ChangesView(APIView):
    @extend_schema(
        description="The records that changed after a cursor. `Records` gives the data of each kind.",
        parameters=[
            OpenApiParameter("after", int),
            OpenApiParameter("packed", int, description="1 puts kinds with many records in columns."),
            OpenApiParameter("ahead", str, description="With `packed`: KIND or KIND:ID, from later pages."),
        ],
        responses=answers(Changes),
    )
    def get(self, request: Request, kind: Log.Kind, id: UUID) -> HttpResponse:
        viewer = viewer_of(account_of(request), kind, id)
        page = page_after(id, read_cursor(request.query_params.get("after", "0")))
        if request.query_params.get("packed") == "1":
            page, found = gathered(page, viewer, read_ahead(request.query_params.get("ahead", "")))
            records, message = rows.dump(found), packed_message(page, found)
        else:
            records = page.records_for(viewer)
            message = page.message(records)
        for note in to_note(account_of(request).id, id, records):
            note()
        return HttpResponse(message, content_type="application/json")


class OrganisationEventsView(APIView):
    @extend_schema(
        description="What an organisation logs outside any incident. An account acts in its own roles.",
        request=UPLOAD,
        responses=answers(Receipt),
    )
    def post(self, request: Request, id: UUID) -> Response:
        account, arrived = account_of(request), timezone.now()
        viewer_of(account, Log.Kind.ORGANISATION, id)
        upload = Upload.read(request.data)
        with writing(id) as batch:
            results = receive(
                batch, Member(log=batch.log, account=account, roles=account.roles), upload, arrived
            )
        return Response(Receipt(results=results, cursor=batch.log.cursor))
