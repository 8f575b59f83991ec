"""Which head counts may be made public: Finland's Maritime Search and Rescue Manual, annex 11."""

import re
from typing import TypedDict

from ioer.log.model import Data
from ioer.log.rules import Lookup, Refusal

LABELS = {
    "on_board": "People on board at the time",
    "evacuated": "Evacuated or rescued so far",
    "accounted": "Accounted for so far",
}

_NUMBER = (
    r"(?<![\w:.-])(?:\d[\d,]*|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|dozens?|hundreds?"
    r"|(?:thir|four|fif|six|seven|eigh|nine)teen|(?:twen|thir|for|fif|six|seven|eigh|nine)ty(?:-\w+)?)"
)
_HEADS = (
    r"people|persons?|personnel|crew\w*|workers?|staff|passengers?|pilots?|divers?|m[ae]n|wom[ae]n|child(?:ren)?"
    r"|survivors?|evacuees?|casualt(?:y|ies)|fatalit(?:y|ies)|deaths?|bod(?:y|ies)|souls|pob"
    r"|dead|died|killed|missing|injured|hurt|rescued|evacuated|recovered|(?:un)?accounted|on board|aboard"
)
# What else is counted in a statement, and may be followed by a word for people.
_THINGS = (
    r"(?:helicopter|aircraft|vessel|lifeboat|liferaft|raft|ship|boat|mile|knot|metre|minute|hour|day)s?|utc"
)
_HEAD_COUNT = re.compile(
    rf"(?<!\bno )(?<!\brescue )(?<!\bat ){_NUMBER}(?: +(?!(?:{_THINGS})\b)[a-z-]+){{0,2}}? +(?:{_HEADS})\b",
    re.IGNORECASE,
)


class PublicFigures(TypedDict, total=False):
    on_board: int
    evacuated: int
    accounted: int


def confirmed(get: Lookup) -> PublicFigures:
    """Those that no report contradicts. A head counts once its trip has been counted at both ends."""
    record = get("tally", "tally")
    figures: PublicFigures = {}
    if record is None:
        return figures
    tally = record.data
    counted = max(tally["evacuated"], tally["accounted"])
    if tally["expected"] and counted <= tally["expected"] and not get("discrepancy", "pob"):
        figures["on_board"] = tally["expected"]
    if not tally["discrepancies"]:
        if tally["evacuated"] and not tally["trips_under_way"]:
            figures["evacuated"] = tally["evacuated"]
        if tally["accounted"]:
            figures["accounted"] = tally["accounted"]
    return figures


def head_count_in(text: str) -> str:
    """The first that is typed among the words, where nothing can check it."""
    found = _HEAD_COUNT.search(text)
    return found.group() if found else ""


def check_figures(statement: Data, now: Data) -> None:
    if typed := statement["typed_count"]:
        raise Refusal(
            "unconfirmed_figure",
            f"“{typed}” is a head count that cannot be checked. Take it out, and tick a confirmed figure.",
        )
    for name, figure in statement["figures"].items():
        if name not in now:
            raise Refusal(
                "unconfirmed_figure",
                f"“{LABELS[name]}” is not confirmed: counts differ or are incomplete. "
                "Settle them, or leave it out.",
            )
        # A count "so far" stays true as it grows.
        if figure > now[name] or (name == "on_board" and figure != now[name]):
            raise Refusal(
                "unconfirmed_figure",
                f"“{LABELS[name]}” is {now[name]:,}, not {figure:,}. Edit the statement.",
            )


def with_figures(text: str, figures: Data) -> str:
    lines = [f"{label}: {figures[name]:,}." for name, label in LABELS.items() if name in figures]
    return "\n\n".join(filter(None, [text, "\n".join(lines)]))
