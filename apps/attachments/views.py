from typing import Any
from uuid import UUID

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import NotFound, PermissionDenied
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.access_log.noting import exported
from apps.accounts.authentication import account_of
from apps.api.errors import Problem, cleaned
from apps.api.schema import answers, named
from apps.attachments import pieces
from apps.incidents.access import current_id, writing_as
from apps.log.access import member_of
from apps.log.models import Member
from apps.log.store import Store
from ioer.attachments import files
from ioer.log.model import Event
from ioer.log.rules import Refusal
from ioer.roles import CONTRIBUTORS

# Whatever the file holds, no browser may take it for one of our pages.
_INERT = {"X-Content-Type-Options": "nosniff", "Content-Security-Policy": "sandbox; default-src 'none'"}


class AttachmentPieceSerializer(serializers.Serializer[Any]):
    offset = serializers.IntegerField(min_value=0)
    file = serializers.FileField(
        help_text=f"The file's next {pieces.SMALLEST:,} to {pieces.LARGEST:,} bytes."
    )


def _added(member: Member, attachment: UUID) -> Event:
    event = Store(member.log).events_with([str(attachment)]).get(str(attachment))
    if event is None or event.type != files.ADDED or member.viewer.isdisjoint(files.readers(event)):
        raise NotFound("There is no such attachment, or it is not for your role.", "no_attachment")
    return event


class AttachmentPiecesView(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(request=AttachmentPieceSerializer, responses=answers(pieces.AttachmentProgress))
    def post(self, request: Request, id: UUID, attachment: UUID) -> Response:
        """The next piece of the file that an `attachment.added` names. The answer says where to go on."""
        member_of(account_of(request), id)
        form = cleaned(AttachmentPieceSerializer, request)
        piece = form["file"].read(pieces.LARGEST + 1)
        with writing_as(account_of(request), id, CONTRIBUTORS) as (batch, member):
            added = _added(member, attachment)
            # A guest who joins again is a new member in the same role, with the same phone.
            if str(member.account_id) != added.author and added.role not in member.roles:
                raise PermissionDenied("Only whoever attached this file may send it.", "forbidden")
            progress = pieces.take(batch, added, form["offset"], piece)
        if progress is None:
            raise Refusal(
                "mismatch", "What arrived is not the file that was attached. Send it again from the start."
            )
        return Response(progress)


class AttachmentView(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY, "4XX": named(Problem)})
    def get(self, request: Request, id: UUID, attachment: UUID) -> HttpResponse:
        """The file, as a download, even if it has been struck."""
        member_of(account_of(request), id)
        member = member_of(account_of(request), current_id(id))
        added = _added(member, attachment)
        if files.is_erased(added):
            raise NotFound("This file has been erased.", "erased")
        content = pieces.content_of(member.log, added)
        if len(content) < added.data["size"]:
            raise NotFound("This file is still on the sender's phone.", "not_received")
        incident = Store(member.log).record(("incident", "incident"))
        name = ("EXERCISE-" if incident and incident.data["exercise"] else "") + files.safe_name(
            added.data["name"]
        )
        headers = {"Content-Disposition": f'attachment; filename="{name}"', **_INERT}
        exported(member.account, member.log_id, f"Attachment {attachment}")
        return HttpResponse(content, content_type="application/octet-stream", headers=headers)
