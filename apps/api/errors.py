"""Every failure answers {"message", "reason"}: words for a person, and a stable code for a program."""

from collections.abc import Iterator
from typing import Any, TypedDict

from django.core.exceptions import SuspiciousOperation
from rest_framework import exceptions, serializers, views
from rest_framework.request import Request
from rest_framework.response import Response

from ioer.log.rules import Refusal


class Problem(TypedDict):
    message: str
    reason: str


def _sentences(detail: Any, path: str) -> Iterator[str]:
    if isinstance(detail, dict):
        for name, inner in detail.items():
            yield from _sentences(inner, path if name == "non_field_errors" else f"{path}.{name}".strip("."))
    elif isinstance(detail, list):
        for inner in detail:
            yield from _sentences(inner, path)
    else:
        yield f"{path}: {detail}" if path else str(detail)


def in_words(detail: Any) -> str:
    return " ".join(_sentences(detail, ""))[:1000]


def cleaned(serializer: type[serializers.Serializer[Any]], request: Request) -> dict[str, Any]:
    body = serializer(data=request.data)
    body.is_valid(raise_exception=True)
    return dict(body.validated_data)


def answer(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Refusal):
        error = exceptions.ParseError(error.message, error.reason)
    elif isinstance(error, SuspiciousOperation):
        error = exceptions.ParseError(str(error))
    response = views.exception_handler(error, context)
    if response is not None:
        detail = getattr(error, "detail", "Not found.")
        response.data = Problem(message=in_words(detail), reason=getattr(detail, "code", "invalid"))
    return response
