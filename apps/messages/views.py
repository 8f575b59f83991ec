from collections.abc import Iterator
from typing import Any, TypedDict, cast
from uuid import UUID

from django.db.models import Q
from django.http import HttpResponse
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.access_log.noting import exported
from apps.accounts.authentication import account_of
from apps.accounts.models import Organisation
from apps.api.schema import ANY_FILE, a_file, answers
from apps.incidents.access import current_id
from apps.log import rows
from apps.log.access import member_of
from apps.log.models import Member, StoredRecord
from apps.log.store import Store
from ioer.log.model import Data, Record
from ioer.log.times import stamp
from ioer.messages.drafts import Drafter, draft
from ioer.messages.issued import ISSUERS, Format
from ioer.messages.picture import KINDS, Picture
from ioer.messages.privacy import withholding
from ioer.roles import RESCUE_CENTRE

# A report reaches the field roles, so its draft holds only what they see: no deaths, nothing clinical.
_IN_THE_FIELD = frozenset({"osc"})
_FILE_TYPES = {"pdf": "application/pdf", "txt": "text/plain; charset=utf-8", "xml": "application/cap+xml"}


class MessageDraft(TypedDict):
    # Named as in the report's event.
    fields: dict[str, str | bool]
    at: str


def _member(request: Request, incident: UUID, roles: tuple[str, ...] | None = None) -> Member:
    member_of(account_of(request), incident)
    return member_of(account_of(request), current_id(incident), roles)


def _records(member: Member) -> list[Record]:
    """One query, so that all figures are of one moment."""
    kinds = Q(*(Q(key__startswith=f"{kind}:") for kind in (*KINDS, "person", "medevac")), _connector=Q.OR)
    stored = StoredRecord.objects.filter(kinds, log=member.log).values_list(*rows.RECORD_COLUMNS)
    return list(filter(None, map(rows.read_record, stored)))


def _picture(records: list[Record], member: Member) -> Picture:
    seen: dict[str, dict[str, Data]] = {kind: {} for kind in KINDS}
    for record in records:
        shown = record.kind in seen and record.seen_by(member.viewer) is not None
        if shown and (data := record.seen_by(_IN_THE_FIELD)) is not None:
            seen[record.kind][record.id] = data
    return Picture(seen)


def _names(records: list[Record], member: Member) -> Iterator[str]:
    for record in records:
        if record.kind in ("person", "medevac") and (data := record.seen_by(member.viewer)):
            yield data.get("clinical", {}).get("details", {}).get("patient", data).get("name") or ""


def _drafter(member: Member) -> Drafter:
    on_scene = member.viewer.isdisjoint(RESCUE_CENTRE)
    centres = Organisation.objects.filter(incidents=member.log_id, kind=Organisation.Kind.RESCUE_CENTRE)
    own = [each for each in centres if each.id == member.account.organisation_id] or list(centres)
    return Drafter(on_scene, own[0].name if len(own) == 1 else "")


class MessageDraftView(APIView):
    @extend_schema(
        parameters=[OpenApiParameter("form", str, OpenApiParameter.PATH, enum=list(ISSUERS))],
        responses=answers(MessageDraft),
    )
    def get(self, request: Request, id: UUID, form: str) -> Response:
        """A report's fields, filled from the picture. Nothing is stored."""
        member = _member(request, id, ISSUERS.get(cast(Format, form)))
        if form not in ISSUERS:
            raise NotFound(f"The reports are: {', '.join(ISSUERS)}.")
        records = _records(member)
        fields = draft(
            form, _picture(records, member), _drafter(member), withholding(_names(records, member))
        )
        return Response(MessageDraft(fields=fields, at=stamp(member.log.now())))


class MessageFileView(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(
        parameters=[OpenApiParameter("extension", str, OpenApiParameter.PATH, enum=list(_FILE_TYPES))],
        responses=a_file(ANY_FILE, "application/pdf", "text/plain", "application/cap+xml"),
    )
    def get(self, request: Request, id: UUID, message: UUID, extension: str) -> HttpResponse:
        """An issued report as a file. Only a CAP alert comes as XML."""
        from ioer.messages.printed import printed  # The PDF library would slow every command's start.

        member = _member(request, id)
        record = Store(member.log).record(("message", str(message)))
        if (data := record.seen_by(member.viewer) if record else None) is None:
            raise NotFound("There is no such report, or it is not for your role.")
        if data["struck"]:
            raise NotFound("This report was struck. The log keeps its text.", "struck")
        texts = {"txt": data["text"] + "\n", "xml": data.get("xml")}
        content = printed(data, member.log.now()) if extension == "pdf" else texts.get(extension)
        if content is None:
            raise NotFound("A report comes as pdf or txt, and a CAP alert as xml too.")
        name = f"{'EXERCISE-' if data['exercise'] else ''}{data['format']}-{data['number']}.{extension}"
        headers = {"Content-Disposition": f'attachment; filename="{name}"'}
        exported(member.account, member.log_id, f"Report {name}")
        return HttpResponse(content, content_type=_FILE_TYPES[extension], headers=headers)
