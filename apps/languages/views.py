import json
from hashlib import sha256
from typing import TypedDict

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import FileField
from rest_framework.views import APIView

from apps.accounts.permissions import AdminView
from apps.api.errors import cleaned
from apps.api.fields import shape
from apps.api.schema import answers
from apps.languages.models import Language
from ioer.log.rules import Refusal
from ioer.translations import MAX_BYTES, Texts, UnreadableTranslation, read_translation

TranslationFile = shape("TranslationFile", {"file": FileField(allow_empty_file=True)})


class Offered(TypedDict):
    tag: str
    name: str
    version: str


class Languages(TypedDict):
    languages: list[Offered]


class Translated(Offered):
    texts: Texts


class _Public(APIView):
    """A volunteer chooses a language before joining."""

    authentication_classes = ()
    permission_classes = ()


class LanguagesView(_Public):
    @extend_schema(operation_id="languages_list", responses=answers(Languages))
    def get(self, request: Request) -> Response:
        """The languages that the screens can be shown in, besides English."""
        return Response(
            {"languages": list(Language.objects.order_by("tag").values("tag", "name", "version"))}
        )


class LanguageView(_Public):
    @extend_schema(responses=answers(Translated))
    def get(self, request: Request, tag: str) -> Response:
        """One language's texts: by part of the app, then by their English."""
        held = get_object_or_404(Language, tag=tag)
        return Response(Translated(tag=tag, name=held.name, version=held.version, texts=held.texts))


class TranslationsView(AdminView):
    parser_classes = (MultiPartParser,)

    @extend_schema(request=TranslationFile, responses=answers(Offered))
    def post(self, request: Request) -> Response:
        """Adds a language, or replaces the one with the same tag."""
        try:
            read = read_translation(cleaned(TranslationFile, request)["file"].read(MAX_BYTES + 1))
        except UnreadableTranslation as error:
            raise Refusal("unreadable", str(error)) from None
        version = sha256(json.dumps([read.name, read.texts], sort_keys=True).encode()).hexdigest()[:16]
        Language(tag=read.tag, name=read.name, version=version, texts=read.texts).save()
        return Response(Offered(tag=read.tag, name=read.name, version=version))


class TranslationView(AdminView):
    @extend_schema(responses=answers(None))
    def delete(self, request: Request, tag: str) -> Response:
        """A device that uses it keeps its copy until its holder chooses another language."""
        get_object_or_404(Language, tag=tag).delete()
        return Response(status=204)
