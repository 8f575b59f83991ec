"""A scenario file of one's own."""

import re

import pytest

from apps.exercises import library, steps
from apps.exercises.rehearsal import rehearse
from ioer.exercises.people import MAX_PEOPLE, list_file
from ioer.lists import read_list
from ioer.log.rules import Refusal
from tests.apps.exercises.conftest import SHORT
from tests.servers import CHECKOUT

HEAD = "title: Drill\ninstallation: Alpha\npeople: 5\nsteps:\n"
NOTE = "  - at: 1\n    role: smc\n    log: note.added\n    data: {text: Hello}\n"
FAULTS = [
    ("", "Line 1: The file is empty."),
    ("- one\n- two", "Line 1: A scenario must be lines"),
    (
        HEAD.replace("people: 5", "people: many") + NOTE,
        "Line 3: people: Must be a whole number from 1 to 1000.",
    ),
    (
        HEAD.replace("title", "tilte") + NOTE,
        'Line 1: "tilte" is not a key of a scenario. Did you mean "title"?',
    ),
    (HEAD, "Line 4: steps: Must be a list"),
    (HEAD + NOTE.replace("smc", "smcc"), 'Line 6: role: "smcc" is not a role. Did you mean "smc"?'),
    (HEAD + NOTE.replace("at: 1", "at: soon"), "Line 5: at: Must be minutes from the start"),
    (HEAD + NOTE.replace("at: 1", "at: 101:00"), "Line 5: at: A scenario lasts at most 100 hours."),
    (
        HEAD + NOTE.replace("added", "aded"),
        'Line 7: "note.aded" is not an event that a scenario can log. Did',
    ),
    (
        HEAD + NOTE.replace("note.added", "register_entry.saved"),
        'Line 7: "register_entry.saved" is not an event',
    ),
    (HEAD + NOTE.replace("note.added", "exercise.ended"), 'Line 7: "exercise.ended" is not an event'),
    (HEAD + NOTE.replace("text", "txt"), 'Line 8: "txt" is not a field of note.added. Did you mean "text"?'),
    (HEAD + NOTE.replace("Hello", "''"), "Line 8: text: This field may not be blank."),
    (
        HEAD + "  - {at: 1, role: unit, log: incident.closed}",
        "Line 5: unit may not log incident.closed. These may: smc.",
    ),
    (HEAD + NOTE + "    expect: Say hello\n", 'Line 5: An action needs "by".'),
    (HEAD + NOTE + "    expect: Say hello\n    by: 0\n", "Line 10: by: Counts from the start"),
    (HEAD + NOTE + "    at: 2\n", 'Line 9: "at" is given twice.'),
    (HEAD + NOTE + "    after: nothing\n", 'Line 9: after: "nothing" is not the name of an earlier step.'),
    (HEAD + NOTE + "    each: 4-6\n", "Line 9: each: Must be numbers from 1 to 5"),
    (HEAD + NOTE + "    every: 1\n    until: 99:00\n", "Line 5: A scenario has at most 1,000 steps"),
    (HEAD + NOTE.replace("Hello", "$person1"), "Line 8: Nobody is listed yet."),
    (HEAD + "  - {at: 1, to: smc, say: Ask $name6}", "Line 5: $name6: The list has the numbers 1 to 5."),
    (HEAD + "  - {at: 1, to: smc, say: Ask $instalation}", 'Did you mean "installation"?'),
    (
        HEAD + "  - at: 1\n    to: smc\n    say: Listen: a fire\n",
        "Line 7: This is not YAML: mapping values are not allowed here. Put quotes",
    ),
    (HEAD + '  - at: 1\n    say: "Open\n    to: smc\n', "Line 6: This is not YAML"),
    (HEAD + "\t- at: 1\n", "Line 5: This is not YAML: found character '\\t'"),
    (HEAD + NOTE.replace("Hello", "!!python/name:os.getcwd ''"), "Line 8: A scenario takes no tags"),
    (HEAD + "  - &a [x]\n  - *a\n", "Line 6: A scenario takes no tags (!) or aliases (*)."),
    (HEAD + "  - " + "[" * 5000, "Line 5: This is nested too deeply."),
    (HEAD + NOTE.replace("Hello", "\x07"), "Line 8: Remove a control character here."),
    (HEAD + '  - {at: 1, to: smc, say: "\\0"}', "Line 5: say: Holds a character that cannot be shown."),
    (HEAD + NOTE + "---\ntitle: Another\n", "Line 10: A file holds one scenario"),
    ("#" * 200_001, "A scenario holds at most 200 kB."),
]


@pytest.mark.parametrize(("text", "fault"), FAULTS, ids=[fault for _, fault in FAULTS])
def test_a_fault_gets_its_line_and_cause(text, fault):
    with pytest.raises(Refusal) as raised:
        library.checked(text)
    assert fault in raised.value.message


def test_a_value_is_read_as_its_field_takes_it():
    data = {"fallback": "122.800", "use_fallback": "no"}
    (action,) = library.checked(
        HEAD + f"  - {{at: 1:30, role: aco, log: airspace.frequency_set, data: {data}}}".replace("'", "")
    ).actions
    typed = steps.typed(action.data, steps.TYPES[action.log].serializer)
    assert (action.at, typed) == (90, {"fallback": "122.800", "use_fallback": False})


def test_text_copied_from_a_page_reads_as_if_typed():
    title = "Drill \U0001f469\u200d\U0001f692"
    typed = HEAD.replace("Drill", title) + NOTE
    copied = library.checked(typed.replace(" ", "\u00a0"))
    assert (copied.title, copied) == (title, library.checked(typed))


def test_it_is_checked_however_it_was_saved_and_then_run(trainer, drill):
    def check(content):
        return trainer.request("POST", "/scenarios/", files={"file": ("drill.yaml", content)}).json()

    text = SHORT.replace("Example Alpha", "Sør Æbelø")
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252"):
        checked = check(text.replace("\n", "\r\n").encode(encoding))
        assert (checked["installation"], checked["roles"]) == ("Sør Æbelø", ["smc", "unit", "landing"])
    assert drill(text=checked["text"]).records("incident")["incident"]["title"] == "Sør Æbelø"
    assert check(b"PK\x03\x04" + bytes(range(256)))["message"].startswith("Line 1: This is not a text file.")
    idle = trainer.request("POST", "/exercises/", json={"text": SHORT, "own": ["police"]})
    assert idle.json()["message"] == "This scenario has nothing for the police to do."


def test_the_manuals_example_is_rehearsed_to_its_end(db):
    (example,) = re.findall("```yaml\n(.*?)```", (CHECKOUT / "docs/exercises.md").read_text(), re.S)
    assert "It closes as all accounted for.\nPeople: 3. Injects: 1." in rehearse(example)


@pytest.mark.parametrize("kind", ["crew", "passengers"])
def test_the_longest_list_has_no_two_people_of_one_name(kind):
    assert len({person.name for person in read_list(list_file(MAX_PEOPLE, kind)).people}) == MAX_PEOPLE
