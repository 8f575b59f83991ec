"""What the server answers outside the API."""

from django.conf import settings
from django.db import Error, connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.http import require_safe


def _problem(status: int, reason: str, message: str) -> HttpResponse:
    return JsonResponse({"message": message, "reason": reason}, status=status)


@require_safe
def health(request: HttpRequest) -> HttpResponse:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except Error:
        return _problem(503, "database", "The database does not answer.")
    return JsonResponse({"status": "ok"})


@require_safe
def app(request: HttpRequest) -> HttpResponse:
    page = settings.APP_DIR / "index.html"
    if not page.exists():
        return _problem(503, "not_built", "The app has not been built. Start it with `make run`.")
    return HttpResponse(page.read_bytes(), headers={"Cache-Control": "no-cache"})


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _problem(404, "not_found", "There is no such route. Ids are UUIDs, and routes end with a slash.")


def failed(request: HttpRequest) -> HttpResponse:
    return _problem(500, "failed", "The server failed, and stored nothing of this request. Send it again.")
