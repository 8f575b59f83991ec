"""What the server answers outside the API."""

import errno
import sys

from django.conf import settings
from django.db import OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.crypto import constant_time_compare
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from apps.status import probes


def _problem(status: int, reason: str, message: str) -> HttpResponse:
    return JsonResponse({"message": message, "reason": reason}, status=status)


@require_safe
@never_cache
def health(request: HttpRequest) -> HttpResponse:
    """Ready means that an entry can be stored, which needs neither Redis nor the clock."""
    if not probes.database_answers():
        return _problem(503, "database", "The database does not answer.")
    return JsonResponse({"status": "ok"})


@require_safe
@never_cache
def metrics(request: HttpRequest) -> HttpResponse:
    """Its token is no account's: it opens nothing else, and works while the database is down."""
    if not settings.METRICS_TOKEN:
        return _problem(404, "not_found", "Metrics are off. Set IOER_METRICS_TOKEN.")
    if not constant_time_compare(
        request.headers.get("authorization", ""), f"Bearer {settings.METRICS_TOKEN}"
    ):
        refusal = _problem(
            401, "not_authenticated", "Send IOER_METRICS_TOKEN as Authorization: Bearer TOKEN."
        )
        refusal["WWW-Authenticate"] = "Bearer"
        return refusal
    from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

    from apps.status.metrics import Installation

    return HttpResponse(generate_latest(Installation()), content_type=CONTENT_TYPE_LATEST)


@require_safe
def app(request: HttpRequest) -> HttpResponse:
    page = settings.APP_DIR / "index.html"
    if not page.exists():
        return _problem(503, "not_built", "The app has not been built. Start it with `make run`.")
    return HttpResponse(page.read_bytes(), headers={"Cache-Control": "no-cache"})


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _problem(404, "not_found", "There is no such route. Ids are UUIDs, and routes end with a slash.")


def _is_full_disk(error: BaseException | None) -> bool:
    """As the system, SQLite or PostgreSQL says it, in this error or in one that led to it."""
    codes = {getattr(error, name, None) for name in ("errno", "sqlite_errorname", "sqlstate")}
    found = not codes.isdisjoint((errno.ENOSPC, "SQLITE_FULL", "53100"))
    return found or (error is not None and _is_full_disk(error.__cause__ or error.__context__))


def _is_database_away(error: BaseException | None) -> bool:
    """PostgreSQL gives no code for a connection that is lost or refused, and 57P… as it shuts down."""
    cause = error.__cause__ if isinstance(error, OperationalError) else None
    code: str | None = getattr(cause, "sqlstate", "")
    return code is None or code.startswith("57P")


def failed(request: HttpRequest) -> HttpResponse:
    """A phone sets aside an entry that keeps getting 500, so an outage must not look like its fault."""
    error = sys.exception()
    if _is_full_disk(error):
        return _problem(507, "disk_full", "The server's disk is full. Tell whoever runs it, and use voice.")
    # A database that dies while it commits may or may not have stored the request.
    if _is_database_away(error):
        return _problem(503, "database", "The server's database does not answer. Use voice until it does.")
    return _problem(500, "failed", "The server failed. Send it again: no event is stored twice.")
