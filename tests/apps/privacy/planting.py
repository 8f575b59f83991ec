"""An installation with given words in every text of every type of event, and a search of all its tables."""

from hashlib import sha256
from uuid import UUID

from django.db import connection
from rest_framework import serializers

from apps.accounts.models import Account
from apps.deadlines.clock import raise_due
from apps.delivery.models import Channel
from apps.log.audit import faults
from apps.log.batch import writing
from apps.log.models import Log
from apps.log.registry import TYPES
from tests.apps.access_table.samples import POSITION, accepts, id_for, sample
from tests.callers import ago, event, new_id
from tests.sentences import OVERBOARD

# The story sends these, each once and in its place.
TOLD = ("incident.opened", "incident.joined", "incident.closed", "event.struck")


def dump():
    """Every row of every table, in lower case."""
    with connection.cursor() as cursor:
        for table in connection.introspection.table_names():
            cursor.execute(f"SELECT * FROM {connection.ops.quote_name(table)}")
            for row in cursor.fetchall():
                cells = (bytes(cell) if isinstance(cell, memoryview) else cell for cell in row)
                yield f"{table}: {' '.join(map(str, cells))}".lower()


def holding(*words):
    return [row[:400] for row in dump() if any(word.lower() in row for word in words)]


def all_faults():
    return [fault for log in Log.objects.all() for fault in faults(log)]


def close(smc):
    return smc.send("incident.closed", outcome="no_further_hope", reason="The search is over")


def attach(smc, name, content, **more):
    added = smc.send(
        "attachment.added", name=name, size=len(content), sha256=sha256(content).hexdigest(), **more
    )
    smc.ok("POST", f"attachments/{added}/pieces/", data={"offset": 0}, files={"file": content})
    return added


def planted(field, value, words):
    """The words wherever the field takes them."""
    if isinstance(field, serializers.Serializer):
        return {name: planted(field.fields[name], each, words) for name, each in value.items()}
    if isinstance(value, list):
        return [planted(field.child, each, words) for each in value]
    tries = ({"name": words, words: words}, words, words.split()[-1].lower())
    wanted = tries if isinstance(value, str | dict) else ()
    return next((each for each in wanted if accepts(field, each)), value)


def _every_type(caller, log, words):
    """A decision that is refused here could be taken at another moment, so it is stored all the same."""
    names = [n for n, each in TYPES.items() if each.data is not None and log in each.logs and n not in TOLD]
    fields = {name: TYPES[name].serializer for name in names}
    events = [
        {**event(name), "data": planted(each, sample(each, name), words)} for name, each in fields.items()
    ]
    author = Account.objects.get(pk=caller.member)
    for sent, result in zip(events, caller.post(*events), strict=True):
        if result["status"] != "accepted":
            with writing(UUID(caller.incident)) as batch:
                batch.write(sent["type"], TYPES[sent["type"]].clean(sent["data"]), author, "smc")


def _by_the_server(smc, desk, words):
    rows = f"ID,Name,Date of birth,Next of kin,{words}\nX,{words},1980-01-02,{words},{words}\n"
    rows += f"Y,Ada Novak,,,{words}"
    smc.upload(rows.encode(), name=f"{words}.csv", list=words)
    attach(smc, f"{words}.txt", words.encode())
    raft = {"object": "LIFE-RAFT-DB-10", "position": POSITION, "position_error": 0.1}
    raft |= {"wind": {"from": 270, "knots": 12}, "current": {"set": 0, "knots": 0.5}}
    search = f"searches/{id_for('search')}"
    smc.ok("POST", f"{search}/plan/", json={**raft, "start_at": ago(hours=1), "datum_at": ago()})
    unit = {"name": words, "platform": "helicopter_500", "speed_knots": 90, "hours": 2}
    smc.ok(
        "POST",
        f"{search}/division/",
        json={"units": [unit], "visibility": 10, "sea_metres": 0.5, "extent": "whole"},
    )
    # An alert whose key is made from a unit's name, queued for an inbox and never sent.
    Channel.objects.create(way="email", address="desk@example.org")
    smc.send("unit.described", ago(hours=4), unit=f"{words} II", kind="lifeboat")
    smc.send("unit.tasked", ago(hours=3), unit=f"{words} II", task=words)
    smc.send("unit.reported", ago(hours=2), unit=f"{words} II", state="on_scene", endurance_minutes=40)
    raise_due()
    desk.ok("POST", "nmea/", json={"text": OVERBOARD})
    (signal,) = desk.records("signal")
    desk.send("signal.taken", signal=signal, incident=smc.incident)


def plant(admin, words):
    """A flight that became an incident, to which another was joined. Gives its coordinator."""
    desk, flight = admin.at_desk(), new_id()
    plan = planted(each := TYPES["flight.planned"].serializer, sample(each, "flight.planned"), words)
    desk.send("flight.planned", **plan | {"flight": flight})
    desk.send("flight.manifest_listed", flight=flight, names=[words, "Bruno Moreau"])
    desk.strike(
        desk.send(
            "flight.notified",
            **sample(TYPES["flight.notified"].serializer, "") | {"flight": flight, "note": words},
        ),
        words,
    )
    aircraft = admin.attend(desk.ok("POST", f"flights/{flight}/incident/")["incident"], "smc")
    smc = admin.open(words)
    smc.send("incident.acknowledged", number=words)
    attach(aircraft, "photo.jpg", b"\0" + words.encode(), caption=words)
    aircraft.send("incident.joined", into=smc.incident)
    guest = smc.guest("reception", name=words)
    guest.strike(guest.send("note.added", text=words), words)
    smc.request("DELETE", f"members/{smc.guest('landing', name=words).member}/").raise_for_status()
    _by_the_server(smc, desk, words)
    _every_type(smc, "incident", words)
    smc.send("incident.closed", outcome="no_further_hope", reason=words)
    return smc


def plant_at_desk(admin, words):
    _every_type(desk := admin.at_desk(), "organisation", words)
    desk.send("flight.landed", flight=id_for("flight"))
