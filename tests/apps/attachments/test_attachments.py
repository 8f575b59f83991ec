"""A file's entry, its pieces, and who gets it."""

from hashlib import sha256
from random import Random

import pytest

from ioer.attachments.files import MAX_BYTES, safe_name
from ioer.roles import CONTRIBUTORS
from tests.callers import new_id

FILE = Random(1).randbytes(12_000)


def named(content=FILE, **data):
    return {"name": "deck.pdf", "size": len(content), "sha256": sha256(content).hexdigest(), **data}


def piece(caller, attachment, start=0, end=None, content=FILE):
    form = {"data": {"offset": start}, "files": {"file": ("piece", content[start:end])}}
    return caller.request("POST", f"attachments/{attachment}/pieces/", **form)


def fetch(caller, attachment):
    return caller.request("GET", f"attachments/{attachment}/")


def test_the_bytes_follow_the_entry_and_resume_after_any_loss(smc):
    unit = smc.guest("unit")
    sent = unit.send("attachment.added", **named(caption="The deck"))
    assert smc.records("log")[sent]["text"] == "Attached deck.pdf: The deck"
    # The first, the same again after a lost answer, and one too far ahead.
    for start in (0, 0, 10_000):
        assert piece(unit, sent, start, start + 5000).json() == {"offset": 5000, "received": False}
    assert not smc.records("attachment")[sent]["received"]
    assert fetch(smc, sent).json()["reason"] == "not_received"
    for _ in range(2):
        assert piece(unit, sent, 5000).json() == {"offset": 12_000, "received": True}
    assert smc.records("attachment")[sent]["received"]
    assert fetch(smc, sent).content == FILE


def test_other_bytes_than_those_named_are_dropped(smc):
    sent = smc.send("attachment.added", **named())
    assert piece(smc, sent, content=FILE[::-1]).json()["reason"] == "mismatch"
    assert piece(smc, sent, content=FILE + b"x").json()["reason"] == "too_large"
    assert "4,096" in piece(smc, sent, 0, 10).json()["message"]
    assert fetch(smc, sent).status_code == 404
    assert piece(smc, sent).json()["received"]


def test_bad_input_is_refused_with_its_cause(smc):
    refusal = smc.refused("attachment.added", **named(size=MAX_BYTES + 1))
    assert (refusal["reason"], "10 MB" in refusal["message"]) == ("too_large", True)
    assert "sha256" in smc.refused("attachment.added", **named(sha256="abc"))["message"]
    assert piece(smc, new_id()).status_code == piece(smc, smc.send("note.added", text="x")).status_code == 404
    sent = smc.send("attachment.added", **named())
    assert "offset" in piece(smc, sent, -1).json()["message"]
    assert piece(smc.guest("reception"), sent).status_code == 403


def test_each_restriction_holds_in_records_lines_and_downloads(smc):
    author = smc.guest("unit")
    sent = {
        None: author.send("attachment.added", **named()),
        **{to: author.send("attachment.added", **named(restricted_to=to)) for to in ("clinical", "police")},
    }
    for each in sent.values():
        piece(author, each)
    reached = {to: set() for to in sent}
    for role in (*CONTRIBUTORS, "observer"):
        reader = smc.guest(role)
        state = reader.state()
        for to, each in sent.items():
            gets = fetch(reader, each).status_code == 200
            assert gets == (("attachment", each) in state) == ("deck.pdf" in state["log", each]["text"])
            reached[to] |= {role} if gets else set()
    assert reached == {
        None: set(CONTRIBUTORS) - {"relatives"},
        "clinical": {"doctor", "medic", "smc", "watch"},
        "police": {"police", "accountability", "smc"},
    }
    assert [fetch(author, each).content for each in sent.values()] == [FILE] * 3


def test_a_struck_file_stays_and_stays_restricted(smc):
    sent = smc.send("attachment.added", **named(restricted_to="police"))
    smc.strike(sent)
    piece(smc, sent)
    assert (smc.records("attachment")[sent]["struck"], fetch(smc, sent).content) == (True, FILE)
    watch = smc.guest("watch")
    assert (watch.records("attachment"), fetch(watch, sent).status_code) == ({}, 404)


def test_a_file_goes_on_across_a_join_and_into_no_other_incident(smc):
    other, unrelated = smc.open("The same fire"), smc.open("Another")
    sent = other.send("attachment.added", **named())
    piece(other, sent, 0, 5000)
    other.send("incident.joined", into=smc.incident)
    assert piece(other, sent, 5000).json()["received"]
    assert fetch(smc, sent).content == FILE
    unrelated.send_all([{"id": sent, "type": "attachment.added", "data": named()}])
    assert fetch(unrelated, sent).status_code == 404


def test_a_page_is_never_served_as_one(smc):
    drill, page = smc.open(exercise=True), b"<script>alert(1)</script>"
    sent = drill.send("attachment.added", **named(page, name='../a"\r\nX: y.html', media_type="text/html"))
    piece(drill, sent, content=page)
    headers = fetch(drill, sent).headers
    assert headers["Content-Disposition"] == 'attachment; filename="EXERCISE-a-X-y.html"'
    assert (headers["Content-Type"], headers["X-Content-Type-Options"]) == (
        "application/octet-stream",
        "nosniff",
    )


@pytest.mark.parametrize(
    ("name", "safe"),
    [("Dekk på Øst (2).JPG", "Dekk-pa-Ost-2.JPG"), ("C:\\x\\.profile", "profile"), ("..", "attachment")],
)
def test_safe_names(name, safe):
    assert safe_name(name) == safe
