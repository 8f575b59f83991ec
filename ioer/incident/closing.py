"""When an incident may be closed."""

from ioer.log.model import Data
from ioer.log.rules import Refusal
from ioer.words import people


def _unfinished(tally: Data) -> str:
    if tally["outstanding"] is None:
        return "nobody has said how many were on board"
    reasons = [
        f"{people(tally['outstanding'])} outstanding" if tally["outstanding"] else "",
        f"open discrepancies: {tally['discrepancies']}" if tally["discrepancies"] else "",
        f"trips not arrived: {tally['trips_under_way']}" if tally["trips_under_way"] else "",
    ]
    return "; ".join(reason for reason in reasons if reason)


def check_closing(outcome: str, tally: Data) -> None:
    if tally["all_accounted"] or outcome == "no_further_hope":
        return
    if outcome == "all_accounted":
        raise Refusal("not_all_accounted", f"Not everyone is accounted for: {_unfinished(tally)}.")
    if tally["dispersed"]:
        raise Refusal(
            "not_all_accounted",
            "People have left the casualty or were reported missing, so everyone must be accounted "
            f"for first: {_unfinished(tally)}.",
        )
