from typing import Any
from uuid import UUID

from django.db.models import Q
from django.http import HttpResponse
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.views import APIView

from apps.access_log.noting import exported
from apps.accounts.authentication import account_of
from apps.api.schema import ANY_FILE, XLSX, a_file
from apps.incidents.access import current_id
from apps.log import rows
from apps.log.access import member_of
from apps.log.models import Member, StoredRecord
from ioer.log.model import Data
from ioer.reports.consolidated import KINDS, Seen, consolidate
from ioer.roles import DEATHS_AND_KIN

_COMPANY = frozenset({"err"})


class ReportOptionsSerializer(serializers.Serializer[Any]):
    shareable = serializers.BooleanField(
        default=False, help_text="Leaves out what the duty holder may not see, such as deaths."
    )


def _seen_by(member: Member, *, shareable: bool) -> Seen:
    narrowed = shareable and not member.viewer.isdisjoint(DEATHS_AND_KIN)
    kinds = Q(*(Q(key__startswith=f"{kind}:") for kind in KINDS), _connector=Q.OR)
    # One query, so that the tally and the names are of one moment without holding up a check-in.
    stored = StoredRecord.objects.filter(kinds, log=member.log).values_list(*rows.RECORD_COLUMNS)
    seen: dict[str, dict[str, Data]] = {kind: {} for kind in KINDS}
    for record in filter(None, map(rows.read_record, stored)):
        data = record.seen_by(member.viewer)
        if data is not None and narrowed:
            data = record.seen_by(_COMPANY)
        if data is not None:
            seen[record.kind][record.id] = data
    return seen


class AccountabilityReportView(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        # The address chooses the format, and an error is JSON whatever was asked for.
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(
        parameters=[
            OpenApiParameter("extension", str, OpenApiParameter.PATH, enum=["pdf", "xlsx", "csv"]),
            ReportOptionsSerializer,
        ],
        responses=a_file(ANY_FILE, "application/pdf", XLSX, "text/csv"),
    )
    def get(self, request: Request, id: UUID, extension: str) -> HttpResponse:
        """The consolidated report, holding only what the caller's role may see."""
        from ioer.reports.formats import FORMATS  # The PDF library would slow every command's start.

        account = account_of(request)
        member_of(account, id)
        member = member_of(account, current_id(id))
        if extension not in FORMATS:
            raise NotFound(f"The report comes as: {', '.join(FORMATS)}.")
        options = ReportOptionsSerializer(data=request.query_params)
        options.is_valid(raise_exception=True)
        report = consolidate(_seen_by(member, **options.validated_data), member.log.now())
        write, content_type = FORMATS[extension]
        name = (
            f"{'EXERCISE-' if report.exercise else ''}accountability-{report.made:%Y%m%d-%H%M}Z.{extension}"
        )
        headers = {"Content-Disposition": f'attachment; filename="{name}"', "Cache-Control": "no-store"}
        content, shared = write(report), ", to share" if options.validated_data["shareable"] else ""
        exported(account, member.log_id, f"Accountability report ({extension}{shared})")
        return HttpResponse(content, content_type=content_type, headers=headers)
