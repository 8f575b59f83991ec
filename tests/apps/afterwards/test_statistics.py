import csv
import io
from uuid import UUID

from apps.access_log.models import Access
from apps.afterwards import summaries
from apps.afterwards.models import Summary
from apps.privacy.erasing import erase_incident
from ioer.afterwards.checking import check


def figures(desk, **period):
    return desk.ok("GET", "statistics/", params=period)


def shares(found, by):
    return {each["id"]: (each["incidents"], each["median_to_tasking"]) for each in found[by]}


def medevac(admin, clock, opened, minutes):
    clock.to(opened)
    smc = admin.open("Example Bravo")
    case = {"medevac": smc.incident}
    smc.send("medevac.requested", **case, timescale="immediate", doctor="Dr Example")
    clock.to(opened + minutes)
    smc.send("medevac.tasked", **case)
    return smc


def test_real_incidents_by_type_outcome_and_time(admin, account, fire, clock, monkeypatch):
    desk = admin.at_desk()
    first, second, third = (
        medevac(admin, clock, 1440 * day, minutes) for day, minutes in ((1, 4), (2, 30), (3, 6))
    )
    first.send("incident.closed", outcome="resolved", reason="In hospital")
    admin.open("A drill: fire", exercise=True)
    admin.open("The same patient").send("incident.joined", into=third.incident)
    account("Ola Other", admin=True, org="Other Centre").open(role="smc", consultation=True)

    found = figures(desk)
    assert (found["incidents"], found["exercises"], found["joined"]) == (4, 1, 1)
    assert shares(found, "by_type") == {"medical": (3, 360), "fire": (1, 540)}
    assert shares(found, "by_outcome") == {"open": (2, 1080), "all_accounted": (1, 540), "resolved": (1, 240)}
    tasking = next(each for each in found["times"] if each["timing"] == "first_tasking")
    assert [tasking[name] for name in ("incidents", "median", "ninth_decile", "longest")] == [
        4,
        450,
        1800,
        1800,
    ]
    assert figures(desk, start="2026-03-02", end="2026-03-03")["incidents"] == 2
    assert figures(desk, end="2025-12-31")["by_type"] == []
    for bad in ({"start": "2026-03-05", "end": "2026-03-01"}, {"start": "03/01/2026"}):
        assert desk.request("GET", "statistics/", params=bad).status_code == 400

    # Only a log that has grown is read again.
    read, telling = [], summaries.telling_events
    monkeypatch.setattr(summaries, "telling_events", lambda log: read.append(str(log.id)) or telling(log))
    second.send("incident.classified", kind="diving")
    second.send("incident.acknowledged", number="=1+1")
    assert shares(figures(desk), "by_type") == {"medical": (2, 300), "fire": (1, 540), "diving": (1, 1800)}
    assert read == [second.incident]

    answer = desk.request("GET", "statistics.csv")
    rows = list(csv.DictReader(io.StringIO(answer.content.decode("utf-8-sig"))))
    assert [(row["Number"], row["Type"], row["Seconds to first tasking"]) for row in rows] == [
        ("17", "Fire or explosion", "540"),
        ("", "Medical", "240"),
        ("'=1+1", "Diving", "1800"),
        ("", "Medical", "360"),
    ]
    assert Access.objects.filter(way="export", what="Statistics").count() == 1


def test_the_figures_and_an_archive_outlive_an_erasure(admin, fire, clock, tmp_path):
    fire.send("task.set", clock.at(10), text="Ring Ada's sister", due=clock.at(20))
    before, replayed = fire.ok("GET", "after-action/"), fire.ok("GET", "replay/", params={"at": clock.at(44)})
    assert "sister" in str(replayed)
    assert not Summary.objects.exists()
    erase_incident(UUID(fire.incident), None, confirmed=True)

    found = figures(admin.at_desk())
    assert shares(found, "by_type") == {"fire": (1, 540)}
    assert [each["median"] for each in found["times"]] == [120, 540, 1500, 4200]
    after = fire.ok("GET", "after-action/")
    assert [after[name] == before[name] for name in ("type", "times", "counts")] == [True] * 3
    again = fire.ok("GET", "replay/", params={"at": clock.at(44), "entries": replayed["entries"]})
    assert again["true"]["tally"] == replayed["true"]["tally"]
    assert not any(word in str([after, again]) for word in ("Ada", "sister", "Casey"))
    (tmp_path / "a.zip").write_bytes(fire.request("POST", "archives/").content)
    assert check(tmp_path / "a.zip").incident == fire.incident
