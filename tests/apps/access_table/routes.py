"""Every route that the server has, and how to call each so that it does its work."""

import re

from django.urls import get_resolver

from config.asgi import SOCKETS
from tests.apps.access_table.world import PAGE
from tests.callers import new_id

# Where a route has several forms. Each role tries the first, and the coordinator tries them all.
FORMS = {
    "incidents/{id}/reports/accountability/{extension}/": [{"extension": e} for e in ("csv", "xlsx", "pdf")],
    "incidents/{id}/messages/drafts/{form}/": [{"form": form} for form in ("sitrep", "methane", "cap")],
    "incidents/{id}/messages/{message}/{extension}/": [{"extension": e} for e in ("txt", "xml", "pdf")],
}
QUERIES = {
    "position/": {"text": "57 12 N 001 45 E"},
    "incidents/{id}/deliveries/": {"alert": "any"},
}
# Where the body decides who may. Every other route is sent an empty batch.
BODIES = {
    "incidents/{id}/invites/": {"json": {"role": "reception"}},
    "incidents/{id}/attachments/{attachment}/pieces/": {"data": {"offset": 0}, "files": {"file": PAGE}},
}
_PART = re.compile(r"{(\w+)}")


def _plain(pattern):
    return re.sub(r"<(?:\w+:)?(\w+)>", r"{\1}", str(pattern))


def _walk(patterns, start):
    for each in patterns:
        route = start + _plain(each.pattern)
        if hasattr(each, "url_patterns"):
            yield from _walk(each.url_patterns, route)
            continue
        route = "/" if route.startswith("/^") else route.removeprefix("/api/v1/")
        view = getattr(each.callback, "view_class", None)
        for method in ("get", "post", "put", "patch", "delete"):
            if hasattr(view, method) if view else method == "get":
                yield method.upper(), route


def http_routes():
    """Those under /api/v1/ without it, and the others with their first slash."""
    return list(_walk(get_resolver().url_patterns, "/"))


def socket_routes():
    return ["/" + _plain(each.pattern) for each in SOCKETS.routes if str(each.pattern)]


def forms(route):
    return FORMS.get(route, [{}])


def address(world, route, **given):
    log = world.desk if "organisations/{id}" in route else world.admin
    parts = {**world.ids, "id": log.incident, **forms(route)[0], **given}
    path = _PART.sub(lambda part: parts.get(part[1]) or new_id(), route)
    return path if route.startswith("/") else f"/api/v1/{path}"


def call(world, caller, method, route, **given):
    headers = {"Authorization": f"Bearer {caller.token}"} if caller else {}
    body = {} if method in ("GET", "DELETE") else BODIES.get(route, {"json": {"events": []}})
    path = address(world, route, **given)
    return world.http.request(method, path, params=QUERIES.get(route), headers=headers, **body)


def is_file(response):
    return "content-disposition" in response.headers or not re.match(
        r"application/json|application/vnd.oai", response.headers.get("content-type", "application/json")
    )
