from typing import Any
from uuid import UUID

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import PermissionDenied, UnsupportedMediaType
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.access_log.noting import exported
from apps.accounts.authentication import account_of
from apps.api.errors import Problem, cleaned
from apps.api.fields import choice
from apps.api.schema import answers, named
from apps.log.access import viewer_of
from apps.log.models import Log
from apps.log.store import Store
from apps.register.events import KEEPERS
from apps.register.sharing import own_entries
from ioer.lists import MAX_BYTES
from ioer.log.model import Record
from ioer.log.rules import Refusal
from ioer.register.kinds import KINDS
from ioer.register.preview import RegisterPreview, preview

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class RegisterFileSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(allow_empty_file=True)
    kind = choice(list(KINDS), required=False, help_text="For rows whose kind the file does not name.")


def _own(request: Request, organisation: UUID) -> list[Record]:
    if viewer_of(account_of(request), Log.Kind.ORGANISATION, organisation).isdisjoint(KEEPERS):
        raise PermissionDenied("Your role does not keep the register.", "forbidden")
    return own_entries(Store(Log.objects.get(pk=organisation)))


class WorkbookView(APIView):
    @extend_schema(responses={(200, _XLSX): OpenApiTypes.BINARY, "4XX": named(Problem)})
    def get(self, request: Request, id: UUID) -> HttpResponse:
        """The organisation's own entries, with a sheet for each kind."""
        from ioer.register.workbook import as_workbook  # Its libraries would slow every command's start.

        content = as_workbook([record.data for record in _own(request, id)])
        headers = {"Content-Disposition": 'attachment; filename="register.xlsx"'}
        exported(account_of(request), id, "Register")
        return HttpResponse(content, content_type=_XLSX, headers=headers)


class RegisterPreviewView(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(request=RegisterFileSerializer, responses=answers(RegisterPreview))
    def post(self, request: Request, id: UUID) -> Response:
        """What a spreadsheet would change. Nothing is stored: send each change as `register_entry.saved`."""
        own = _own(request, id)
        try:
            form = cleaned(RegisterFileSerializer, request)
        except UnsupportedMediaType:
            raise Refusal(
                "invalid", 'Send the spreadsheet as multipart form data, in a part called "file".'
            ) from None
        return Response(preview(form["file"].read(MAX_BYTES + 1), own, form.get("kind")))
