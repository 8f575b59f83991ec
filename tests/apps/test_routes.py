"""Every route turns away those who may not use it. A new route joins these tests by itself."""

import re

from django.urls import get_resolver

from ioer.roles import ROLES
from tests.callers import new_id

PUBLIC = {"restored/", "session/", "welcome/", "join/", "demo/"}
SAMPLES = {"extension": "pdf", "form": "sitrep", "sheet": "essentials"}
CENTRE = {"smc", "watch"}
LIST_KEEPERS = {*CENTRE, "accountability", "police", "err", "mico", "oim_liaison", "dispatcher"}
# Who gets past the check of roles. Every other route is for all members, and filters what it gives.
ONLY = {
    "incidents/<uuid:id>/centres/": CENTRE,
    "incidents/<uuid:id>/confirmed-figures/": {*CENTRE, "err", "mico", "police"},
    "incidents/<uuid:id>/deliveries/": {"smc"},
    "incidents/<uuid:id>/doctors/": {*CENTRE, "doctor", "medic"},
    "incidents/<uuid:id>/manifest/": LIST_KEEPERS,
    "incidents/<uuid:id>/manifest/preview/": LIST_KEEPERS,
    "incidents/<uuid:id>/members/<uuid:member>/": {"smc"},
    "incidents/<uuid:id>/messages/drafts/<str:form>/": {*CENTRE, "osc"},
    "incidents/<uuid:id>/searches/<uuid:search>/action-plan/": {*CENTRE, "osc", "aco", "unit", "dispatcher"},
    "incidents/<uuid:id>/searches/<uuid:search>/division/": {*CENTRE, "osc"},
    "incidents/<uuid:id>/searches/<uuid:search>/plan/": {*CENTRE, "osc"},
    "incidents/<uuid:id>/ships/": {*CENTRE, "osc"},
    "organisations/<uuid:id>/flights/<uuid:flight>/incident/": {*CENTRE, "dispatcher", "err", "mico"},
    "organisations/<uuid:id>/nmea/": CENTRE,
    "organisations/<uuid:id>/receiver/": CENTRE,
    "organisations/<uuid:id>/register.xlsx": LIST_KEEPERS,
    "organisations/<uuid:id>/register/preview/": LIST_KEEPERS,
}


def routes(start=""):
    found = [
        (method.upper(), str(route.pattern))
        for feature in get_resolver().url_patterns
        for route in getattr(feature, "url_patterns", ())
        for method in ("get", "post", "put", "delete")
        if hasattr(route.callback.view_class, method) and str(route.pattern).startswith(start)
    ]
    assert found
    return found


def address(route, log):
    samples = {**SAMPLES, "id": log}
    return "/" + re.sub(r"<\w+:(\w+)>", lambda part: samples.get(part[1]) or new_id(), route)


def status(caller, method, route, log):
    body = {"json": {"events": []}} if method in ("POST", "PUT") else {}
    return caller.request(method, address(route, log), **body).status_code


def test_no_credentials(http):
    answers = {
        (method, route): http.request(method, f"/api/v1{address(route, new_id())}").status_code
        for method, route in routes()
        if route not in PUBLIC
    }
    assert answers == dict.fromkeys(answers, 401)


def test_another_incident_or_organisation_does_not_exist(smc, account):
    stranger = account("Ola Other", admin=True, org="Other Energy").open()
    logs = {"incidents/": smc.incident, "organisations/": smc.at_desk().incident}
    for caller in (stranger, stranger.guest("smc"), smc.open("Another").guest("smc")):
        answers = {each: status(caller, *each, log) for start, log in logs.items() for each in routes(start)}
        assert answers == dict.fromkeys(answers, 404)


def test_a_guest_has_no_organisation(smc):
    guest, organisation = smc.guest("smc"), smc.at_desk().incident
    answers = {each: status(guest, *each, organisation) for each in routes("organisations/")}
    assert answers == dict.fromkeys(answers, 404)


def test_a_role_that_may_not_use_a_route(smc, account):
    assert ONLY.keys() <= {route for _, route in routes()}
    organisation = smc.ok("GET", "/me/")["organisation"]
    for role in ROLES:
        caller = account(f"Sam {role}", roles=[role], org=organisation["name"]).attend(smc.incident, role)
        for method, route in routes():
            if route in ONLY:
                log = smc.incident if route.startswith("incidents/") else organisation["id"]
                refused = status(caller, method, route, log) == 403
                assert refused == (role not in ONLY[route]), (role, method, route)
