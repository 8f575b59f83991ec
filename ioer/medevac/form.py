"""The medevac request of Appendix D, on paper."""

from collections.abc import Iterator, Mapping
from datetime import datetime

from ioer.log.model import Data
from ioer.medevac import details as items
from ioer.medevac.observations import in_words
from ioer.medevac.timescales import WORDS
from ioer.paper import Paper, utc


def _facts(values: Data, labels: Mapping[str, str], *, blanks: bool = True) -> Iterator[tuple[str, str]]:
    """An item of the form with no answer says so, and is never taken for a "no"."""
    for name, label in labels.items():
        if blanks or name in values:
            yield label, items.shown(values.get(name))


def _score(observation: Data) -> str:
    news2 = observation.get("news2")
    return f"{news2['score']} ({news2['band'].replace('_', '-')})" if news2 else "–"


def request_form(case: Data, incident: Data, hospital: str | None, made: datetime) -> bytes:
    """`case` is the record as its reader may see it."""
    clinical = case["clinical"]
    first_call = {item: incident["call"].get(item) for item in ("installation", "position", "weather")}
    known = first_call | clinical["details"]
    patient = known.get("patient", {})
    title = " · ".join(filter(None, [incident["number"], incident["title"]]))
    paper = Paper(f"Medevac request {case['code']}", title, made, exercise=incident["exercise"])
    paper.paragraph("Medical in confidence. Telephone the rescue centre first: this form alerts nobody.")

    paper.heading("Evacuation timescale")
    timescale = case["timescale"]
    paper.paragraph(WORDS[timescale].capitalize() if timescale else "Not yet authorised", size=14, bold=True)
    times = {"Authorised": case["timescale_at"], "In hospital by": case["hospital_by"]}
    paper.facts((label, at and utc(at)) for label, at in times.items())
    paper.facts([*_facts(known, items.REQUEST), ("Receiving hospital", hospital)])

    paper.heading("Medical advice doctor")
    paper.facts(_facts(known, items.DOCTOR))
    paper.heading("Installation or vessel")
    paper.facts(_facts(known, items.INSTALLATION))

    paper.heading("Patient")
    labels = items.PATIENT | {key: key for key in patient if key not in items.PATIENT}
    paper.facts(_facts(patient, labels | {"name": "Name (never by radio)"}))
    paper.facts(_facts(known, items.CONDITION))

    paper.heading("Risks for the flight")
    paper.facts(_facts(known, items.RISKS))
    paper.facts((label, "yes") for name, label in items.SPECIAL.items() if known.get(name))
    paper.facts(_facts(known, items.CONSENTS, blanks=known.get("altered_mental_status", False)))

    tables = {
        "Observations": [
            (utc(each["at"]), in_words(each), _score(each)) for each in clinical["observations"]
        ],
        "Treatment": [(utc(each["at"]), each["text"], each["by"]) for each in clinical["treatments"]],
    }
    for (heading, rows), last in zip(tables.items(), ("NEWS2", "By"), strict=True):
        paper.heading(heading)
        if rows:
            paper.rows(["Time", heading, last], [2, 6, 2], rows)
        else:
            paper.paragraph("None recorded.")
    return paper.finish()
