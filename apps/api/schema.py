"""Publishes TypedDicts in the OpenAPI schema, so that the app's types come from the server's own."""

from typing import Any

from drf_spectacular.plumbing import resolve_type_hint
from drf_spectacular.types import OpenApiTypes

from apps.api.errors import Problem
from ioer.roles import Role

Schema = dict[str, Any]
ANY_FILE = "application/octet-stream"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_named: dict[str, Any] = {"Role": Role}


def ref(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def named(shape: type) -> Schema:
    if _named.setdefault(shape.__name__, shape) is not shape:
        raise ValueError(f"Two published types are called {shape.__name__}.")
    return ref(shape.__name__)


def answers(shape: type | None) -> dict[int | str, Any]:
    success: dict[int | str, Any] = {200: named(shape)} if shape else {204: None}
    return {**success, "4XX": named(Problem)}


def a_file(*media_types: str) -> dict[Any, Any]:
    return {**{(200, each): OpenApiTypes.BINARY for each in media_types}, "4XX": named(Problem)}


def add_named(result: Schema, **_: Any) -> Schema:
    described = {name: resolve_type_hint(shape) for name, shape in sorted(_named.items())}  # type: ignore[no-untyped-call]
    result["components"]["schemas"].update(described)
    return result
