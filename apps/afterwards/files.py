"""Answers that are files."""

from collections.abc import AsyncIterator, Iterator
from pathlib import Path
from typing import IO

from asgiref.sync import sync_to_async
from django.core.handlers.asgi import ASGIRequest
from django.http import StreamingHttpResponse
from rest_framework.request import Request

_CHUNK = 2**20


def download(name: str, *, exercise: bool = False) -> dict[str, str]:
    disposition = f'attachment; filename="{"EXERCISE-" * exercise}{name}"'
    return {"Content-Disposition": disposition, "Cache-Control": "no-store"}


def _chunks(file: IO[bytes]) -> Iterator[bytes]:
    with file:
        yield from iter(lambda: file.read(_CHUNK), b"")


async def _in_turn(file: IO[bytes]) -> AsyncIterator[bytes]:
    with file:
        while chunk := await sync_to_async(file.read, thread_sensitive=False)(_CHUNK):
            yield chunk


def zip_response(request: Request, path: Path, headers: dict[str, str]) -> StreamingHttpResponse:
    """The file may be deleted as soon as this returns. Under ASGI, Django would read a plain one whole."""
    file = path.open("rb")
    chunks = _in_turn(file) if isinstance(request._request, ASGIRequest) else _chunks(file)
    # Naming an encoding keeps the server from compressing it again.
    whole = {"Content-Length": str(path.stat().st_size), "Content-Encoding": "identity"}
    return StreamingHttpResponse(chunks, content_type="application/zip", headers=headers | whole)
