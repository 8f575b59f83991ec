"""The alerting message, filled from the flight. What is not known is left for its check to ask for."""

import re
from datetime import datetime
from typing import TypedDict

from anyascii import anyascii

from ioer.flights import alr
from ioer.flights.phases import CODE_WORDS, nature_of
from ioer.flights.progress import ALR_AMENDED, ALR_SENT, Progress
from ioer.flights.settings import FlightSettings
from ioer.incident.state import Phase, Signed, signed
from ioer.log.model import Data
from ioer.log.rules import Subject
from ioer.positions import Located, degrees_and_minutes, located
from ioer.words import telex_safe


class AlrField(TypedDict):
    number: int
    title: str
    text: str
    problem: str
    # Typed over, so that it no longer follows the flight.
    amended: bool


class Alr(TypedDict):
    fields: list[AlrField]
    text: str
    sent: Signed | None
    changed_since_sent: bool


def _words(text: object) -> str:
    plain = alr.FORBIDDEN.sub(" ", anyascii(str(text or "")).upper().replace("/", " "))
    return telex_safe(" ".join(plain.split()))


def _code(text: object) -> str:
    return re.sub("[^A-Z0-9]", "", _words(text))


def _point(where: Located) -> str:
    (lat, lat_minutes), (lon, lon_minutes) = (degrees_and_minutes(where[each], 0) for each in ("lat", "lon"))
    north, east = "NS"[where["lat"] < 0], "EW"[where["lon"] < 0]
    return f"{lat:02}{lat_minutes:02.0f}{north}{lon:03}{lon_minutes:02.0f}{east}"


def _place(text: str) -> str:
    where = located(text)
    return _point(where) if where else _words(text)


def _indicator(place: str) -> str:
    """Only four capitals are taken for a location indicator: "Brae" is an oil field."""
    return place if re.fullmatch("[A-Z]{4}", place) else "ZZZZ"


def _time(at: datetime | None) -> str:
    return f"{at:%H%M}" if at else ""


def _period(minutes: int | None) -> str:
    return f"{minutes // 60:02}{minutes % 60:02}" if minutes else ""


def _items(**items: object) -> str:
    return " ".join(f"{key}/{value}" for key, value in items.items() if value)


def _route(plan: Data) -> str:
    speed = f"N{plan['speed_knots']:04}" if "speed_knots" in plan else ""
    level = f"A{round(plan['altitude_feet'] / 100):03}" if "altitude_feet" in plan else ""
    points = [_point(where) for each in plan.get("points", ()) if (where := located(each["position"]))]
    return " ".join([speed + level, "DCT", *points]).strip()


def _other_information(plan: Data, type_known: bool) -> str:
    def unlisted(item: str) -> str:
        return _place(plan[item]) if item in plan and _indicator(plan[item]) == "ZZZZ" else ""

    items = _items(
        DEP=unlisted("departure"),
        DEST=unlisted("destination"),
        REG=_code(plan.get("registration")),
        TYP="" if type_known else _words(plan.get("aircraft_type")),
        OPR=_words(plan.get("operator")),
        ALTN=unlisted("alternate"),
    )
    return items or "0"


def _supplementary(progress: Progress) -> str:
    plan, start, dry = progress.plan, progress.departure_time, progress.fuel_until
    dinghies = [
        f"{plan['dinghies']:02}" if plan.get("dinghies") else "",
        f"{plan['dinghy_capacity']:03}" if plan.get("dinghy_capacity") else "",
        "C" if plan.get("dinghies_covered") else "",
        _words(plan.get("dinghy_colour")),
    ]
    return _items(
        # From take-off, as a plan gives it, so that it agrees with the fuel last reported.
        E=_period(max(0, round((dry - start).total_seconds() / 60))) if start and dry else "",
        P=progress.persons or "TBN",
        R=plan.get("radios"),
        S=plan.get("survival"),
        J=plan.get("jackets"),
        D=" ".join(filter(None, dinghies)) if dinghies[0] else "",
        A=_words(plan.get("colour")),
        C=_words(plan.get("pilot")),
    )


def _alerting(progress: Progress, originator: str) -> str:
    contact, fix = progress.contact, progress.track[-1] if progress.track else None
    frequency = re.search(r"\d{3,5}(\.\d{1,3})?", progress.plan.get("frequency", ""))
    position = method = ""
    if fix:
        place = _point(fix["where"]) if fix["where"] else _words(fix["place"] or fix["text"])
        position = f"{place} {_time(datetime.fromisoformat(fix['at']))}"
        method = "ESTIMATED" if fix["estimated"] else "REPORTED"
    items = [
        _words(progress.plan.get("operator")),
        originator if contact else "",
        _time(contact.at if contact else None),
        frequency[0] if frequency and contact else "",
        position,
        method,
        "COMMUNICATIONS SEARCH" if progress.enquiries else "",
        "",
    ]
    return " ".join(item or "NIL" for item in items)


def drafted(progress: Progress, phase: Phase | None, settings: FlightSettings) -> dict[int, str]:
    plan, originator = progress.plan, settings["originator"]
    designator = _code(plan.get("aircraft_type"))
    type_known = bool(re.fullmatch("[A-Z][A-Z0-9]{1,3}", designator))
    alternate = f" {_indicator(plan['alternate'])}" if "alternate" in plan else ""
    return {
        3: "ALR",
        5: f"{CODE_WORDS[phase] if phase else ''}/{originator}/{_words(nature_of(progress))}",
        7: _code(progress.callsign) + (f"/A{plan['squawk']}" if "squawk" in plan else ""),
        8: plan.get("rules", ""),
        9: f"{designator if type_known else 'ZZZZ'}/{plan.get('wake', '')}",
        10: plan.get("equipment", "").upper(),
        13: _indicator(plan.get("departure", "")) + _time(progress.departure_time),
        15: _route(plan),
        16: _indicator(plan.get("destination", "")) + _period(plan.get("flight_minutes")) + alternate,
        18: _other_information(plan, type_known),
        19: _supplementary(progress),
        20: _alerting(progress, originator),
    }


def alr_of(subject: Subject, progress: Progress, phase: Phase | None, settings: FlightSettings) -> Alr:
    typed = {event.data["field"]: " ".join(event.data["text"].split()) for event in subject.of(ALR_AMENDED)}
    texts = drafted(progress, phase, settings) | {number: text for number, text in typed.items() if text}
    problems, text, sent = alr.problems(texts), alr.message(texts), subject.latest(ALR_SENT)
    if 5 not in problems and not (phase and texts[5].startswith(CODE_WORDS[phase])):
        problems[5] = (
            f"The phase declared is {CODE_WORDS[phase]}." if phase else "No phase has been declared."
        )
    fields = [
        AlrField(
            number=n, title=title, text=texts[n], problem=problems.get(n, ""), amended=bool(typed.get(n))
        )
        for n, title in alr.TITLES.items()
    ]
    changed = sent is not None and sent.data["text"] != text
    return {
        "fields": fields,
        "text": text,
        "sent": signed(sent) if sent else None,
        "changed_since_sent": changed,
    }
