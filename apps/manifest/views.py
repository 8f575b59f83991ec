import json
from typing import Any
from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import UnsupportedMediaType
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts.authentication import account_of
from apps.api.errors import cleaned
from apps.api.fields import optional_text
from apps.api.schema import answers
from apps.incidents.access import current_id, writing_as
from apps.log.access import member_of
from apps.log.models import Member
from apps.log.store import Store
from apps.manifest.events import UPLOADERS
from apps.manifest.preview import ListPreview, preview, without_names
from apps.manifest.uploads import Uploaded, store_list
from ioer.lists import FIELDS, MAX_BYTES, NoNameColumn, PersonList, UnreadableList, read_list
from ioer.log.rules import Refusal

_MAPPING = 'JSON: for each table\'s key, a field by column index, such as {"1:1": {"0": "name"}}.'


class ListFileSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(allow_empty_file=True)
    list = optional_text(100)
    mapping = serializers.CharField(required=False, help_text=f"Corrects the preview's columns. {_MAPPING}")
    day_first = serializers.BooleanField(required=False, allow_null=True, default=None)

    def validate_mapping(self, text: str) -> dict[str, dict[int, str]]:
        try:
            tables = {
                key: {int(index): field for index, field in columns.items()}
                for key, columns in json.loads(text).items()
            }
            chosen = {field for columns in tables.values() for field in columns.values()}
        except (ValueError, AttributeError, TypeError, RecursionError):
            raise serializers.ValidationError(f"Must be {_MAPPING}") from None
        if not chosen <= FIELDS.keys():
            raise serializers.ValidationError(f"Each field must be one of: {', '.join(FIELDS)}.")
        return tables


def _uploader(request: Request, incident: UUID) -> Member:
    account = account_of(request)
    member_of(account, incident)
    return member_of(account, current_id(incident), UPLOADERS)


def _form(request: Request) -> dict[str, Any]:
    try:
        return cleaned(ListFileSerializer, request)
    except UnsupportedMediaType:
        raise Refusal("invalid", 'Send the list as multipart form data, in a part called "file".') from None


def _read(form: dict[str, Any], *, previewing: bool) -> PersonList:
    content = form["file"].read(MAX_BYTES + 1)
    try:
        return read_list(content, mapping=form.get("mapping"), day_first=form["day_first"])
    except UnreadableList as error:
        if previewing and isinstance(error, NoNameColumn):
            return without_names(error)
        raise Refusal("unreadable", str(error)) from None


class ManifestView(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(request=ListFileSerializer, responses=answers(Uploaded))
    def post(self, request: Request, id: UUID) -> Response:
        _uploader(request, id)
        form = _form(request)
        # A large workbook takes seconds to open, and check-ins must not wait for that.
        found = _read(form, previewing=False)
        with writing_as(account_of(request), id, UPLOADERS) as (batch, member):
            return Response(store_list(batch, member, found, form.get("list"), form["file"].name))


class PreviewView(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(request=ListFileSerializer, responses=answers(ListPreview))
    def post(self, request: Request, id: UUID) -> Response:
        member = _uploader(request, id)
        form = _form(request)
        return Response(preview(Store(member.log), _read(form, previewing=True), form.get("list")))
