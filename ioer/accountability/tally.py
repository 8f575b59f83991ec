"""The tally, from running totals. It reads no person, so its cost does not grow with the incident."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import TypedDict

from ioer.accountability.discrepancies import Discrepancy, settlement
from ioer.log.model import Data, Record
from ioer.log.rules import Subject
from ioer.prompts.circumstances import those_that_hold
from ioer.roles import DEATHS_AND_KIN, EVERYONE, Audience
from ioer.words import people


class Tally(TypedDict):
    listed: int
    expected: int | None
    accounted: int
    unlisted: int
    outstanding: int | None
    evacuated: int
    discrepancies: int
    all_accounted: bool
    # Registered by a description only. They are not among the accounted for.
    unidentified: int
    trips_under_way: int
    heads_under_way: int
    # Someone has left the casualty or been reported missing, so a muster no longer tells the story.
    dispersed: bool
    # A muster since the last departure equals the number outstanding.
    muster_agrees: bool
    # The accounted for, by their status and by their place.
    statuses: dict[str, int]
    places: dict[str, int]


def _figures_differ(pob: Data, listed: int) -> Discrepancy | None:
    reported = {figure[key] for figure in pob["figures"] for key in ("count", "lowered_to") if key in figure}
    agreed = pob["agreed"]
    if agreed and reported == {agreed["count"]} and listed == agreed["listed"]:
        return None
    figures = sorted(reported | ({listed} if listed else set()))
    if len(figures) < 2:
        return None
    claims = [
        f"{figure['source']} says {figure['count']:,}"
        + (f", then {figure['lowered_to']:,}" if "lowered_to" in figure else "")
        for figure in pob["figures"]
    ]
    claims += [f"the lists hold {listed:,}"] if listed else []
    return {"about": "pob", "text": f"Persons on board: {'; '.join(claims)}.", "figures": figures}


def _excess(expected: int, counted: dict[str, int]) -> Iterator[tuple[str, Discrepancy]]:
    over = {how: count for how, count in counted.items() if count > expected}
    if over:
        key = ":".join(["excess", str(expected), *(f"{how[0]}{count}" for how, count in over.items())])
        found = " and ".join(f"{count:,} {how}" for how, count in over.items())
        text = f"{found}, but only {expected:,} expected."
        yield key, {"about": "excess", "text": text, "figures": [expected, max(over.values())]}


def _breakdown(totals: Mapping[str, int], prefix: str) -> dict[str, int]:
    return {key.removeprefix(prefix): n for key, n in sorted(totals.items()) if key.startswith(prefix) and n}


def fold_tally(subject: Subject) -> Iterator[Record]:
    totals = subject.totals()
    heard = {record.kind: record.data for record in subject.inbox}
    pob, muster = heard.get("pob"), heard.get("muster", {})
    listed, accounted, unlisted = totals["listed"], totals["accounted"], totals["unlisted"]
    figures = [figure["count"] for figure in pob["figures"]] if pob else []
    expected = max([*figures, listed]) if figures or listed else None

    outstanding = None
    conflicts: dict[str, Discrepancy] = {}
    missing = muster.get("missing") or 0
    if expected is not None:
        outstanding = listed - (accounted - unlisted) + max(0, expected - listed - unlisted)
        counted = {
            "evacuated": totals["evacuated"],
            "accounted for by name": accounted,
            "mustered or missing": (muster.get("mustered") or 0) + missing,
        }
        conflicts.update(_excess(expected, counted))
    if missing and outstanding == 0:
        text = f"Nobody is outstanding, but the last muster had {people(missing)} missing."
        conflicts[f"missing:{muster['missing_report']}"] = {"about": "missing", "text": text}
    if (unidentified := totals["unidentified"]) and outstanding == 0:
        text = f"Nobody is outstanding, but there is still no name for {people(unidentified)}."
        key = f"unidentified:{unidentified}:{totals['unidentified_checksum']}"
        conflicts[key] = {"about": "unidentified", "text": text}
    conflicts = {key: conflict for key, conflict in conflicts.items() if not settlement(subject, key)}
    if pob and (differ := _figures_differ(pob, listed)):
        conflicts["pob"] = differ
    for key, conflict in conflicts.items():
        yield Record("discrepancy", key, conflict, EVERYONE)

    discrepancies = totals["discrepancies"] + len(conflicts)
    # Once joined to another incident, this count is no longer the whole one.
    superseded = bool(heard.get("incident", {}).get("joined_into"))
    fresh_muster = muster.get("at", "") > heard.get("last_departure", {}).get("at", "")
    statuses, referred = Counter(_breakdown(totals, "status:")), Counter(_breakdown(totals, "referred:"))
    tally: Tally = {
        "listed": listed,
        "expected": expected,
        "accounted": accounted,
        "unlisted": unlisted,
        "outstanding": outstanding,
        "evacuated": totals["evacuated"],
        "discrepancies": discrepancies,
        "all_accounted": outstanding == 0 and not (discrepancies or totals["trips_under_way"] or superseded),
        "unidentified": totals["unidentified"],
        "trips_under_way": totals["trips_under_way"],
        "heads_under_way": totals["heads_under_way"],
        "dispersed": bool(totals["dispersed"] or muster.get("missing_report")),
        # Those already confirmed on board are among the mustered, and must not vouch for anyone else.
        "muster_agrees": bool(outstanding)
        and fresh_muster
        and not (missing or totals["overboard"])
        and muster["mustered"] == (outstanding or 0) + (statuses + referred)["on_board"],
        "statuses": dict(statuses + Counter(referred=referred.total())),
        "places": _breakdown(totals, "place:"),
    }
    in_full: Data = {"statuses": dict(statuses + referred)}
    # Set against the names of which they have no news, the breakdown would tell call takers who has died.
    layers: list[tuple[Audience, Data]] = [
        (frozenset({"relatives"}), {"statuses": {}, "places": {}}),
        (EVERYONE - {"relatives"}, {"statuses": tally["statuses"], "places": tally["places"]}),
        (DEATHS_AND_KIN, in_full),
    ]
    yield Record("tally", "tally", tally, EVERYONE, layers)
    yield from those_that_hold(
        "tally",
        evacuating=tally["evacuated"] or tally["trips_under_way"],
        missing=missing,
        injured=muster.get("injured"),
        dispersed=tally["dispersed"],
        death=(statuses + referred)["deceased"],
        all_accounted=tally["all_accounted"],
    )
