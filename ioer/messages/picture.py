"""The shared picture in a report's words. What the records do not say is left out or said to be unknown."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ioer.incident.state import OUTCOMES
from ioer.log.model import Data
from ioer.messages.forms import date_time_group
from ioer.units.lines import STATES
from ioer.units.model import RESPONDING
from ioer.words import people

KINDS = (
    "incident",
    "casualty",
    "tally",
    "pob",
    "muster",
    "overboard",
    "triage_count",
    "place",
    "unit",
    "appointment",
    "airspace",
    "helideck",
    "intentions",
    "major_incident",
    "suspension",
    "search_assignment",
    "coordinator",
    "message",
)

_WHERE = {
    "ashore": "ashore",
    "released": "released",
    "in_hospital": "in hospital",
    "on_receptor": "on a receptor installation",
    "in_transit": "in transit",
    "on_board": "still on board",
}
_HELIDECK = {"usable": "usable", "winch_only": "for winching only", "closed": "closed"}
_INTENTIONS = {
    "stay": "to keep everyone on board",
    "partial_evacuation": "a partial evacuation",
    "full_evacuation": "a full evacuation",
}


@dataclass(frozen=True)
class Picture:
    # By kind, then by id.
    seen: Mapping[str, Mapping[str, Data]]

    def one(self, kind: str) -> Data:
        return self.seen[kind].get(kind, {})

    def call(self, item: str) -> str:
        return str(self.one("incident")["call"].get(item, ""))

    def identity(self) -> str:
        return self.call("installation") or self.one("incident")["title"]

    def position(self) -> str:
        if casualty := self.one("casualty"):
            return f"{casualty['text']}, reported {date_time_group(casualty['at'])}"
        return self.call("position") and f"Not confirmed. Given as: {self.call('position')}"

    def situation(self) -> Iterator[str]:
        incident = self.one("incident")
        phase = f"{incident['phase'].capitalize()} phase" if incident["phase"] else "No phase declared"
        yield f"{phase}. First reported {date_time_group(incident['opened']['at'])}."
        yield self.call("nature") or "Nature of the emergency not known."
        if major := self.one("major_incident"):
            yield f"Major incident declared {date_time_group(major['at'])}."

    def ending(self) -> Iterator[str]:
        incident, tally = self.one("incident"), self.one("tally")
        if outcome := incident["outcome"]:
            closed = f"Closed {date_time_group(incident['closed']['at'])}"
            claims_everyone = outcome == "all_accounted" or (
                outcome != "no_further_hope" and tally["dispersed"]
            )
            if claims_everyone and not tally["all_accounted"]:
                yield f"{closed}, but the count has changed since and is NOT complete."
            else:
                yield f"{closed}: {OUTCOMES[outcome]}."
        elif suspension := self.one("suspension"):
            yield f"Search and rescue suspended {date_time_group(suspension['at'])}."

    def persons(self) -> Iterator[str]:
        """Heads and names each have a sentence, and no figure is made from both."""
        tally = self.one("tally")
        figures = {each["count"] for each in self.one("pob").get("figures", ())} | ({tally["listed"]} - {0})
        if tally["expected"] is None:
            yield "Number on board not known."
        else:
            differ = f" Reports differ: the lowest is {min(figures):,}." if len(figures) > 1 else ""
            yield f"{people(tally['expected'])} on board at the outset.{differ}"
        overboard = [each for each in self.seen["overboard"].values() if not each["settled"]]
        if in_water := sum(not each["recovered"] for each in overboard):
            yield f"{people(in_water)} overboard and not recovered."
        yield self._muster()
        if tally["dispersed"] or tally["accounted"]:
            yield from self._count(tally)
        if tally["discrepancies"]:
            yield f"Conflicts in the count still to be settled: {tally['discrepancies']:,}."

    def _muster(self) -> str:
        if not (muster := self.one("muster")):
            return "No muster reported."
        counts = (
            f"number {figure} not known" if muster[figure] is None else f"{muster[figure]:,} {figure}"
            for figure in ("mustered", "missing", "injured")
        )
        return f"Muster {date_time_group(muster['at'])}: {', '.join(counts)}."

    def _count(self, tally: Data) -> Iterator[str]:
        if tally["evacuated"] or tally["trips_under_way"]:
            aboard = f", counting those still in craft ({tally['heads_under_way']:,})"
            aboard = aboard if tally["trips_under_way"] else ""
            yield f"By head count: {tally['evacuated']:,} evacuated{aboard}."
        statuses = tally["statuses"]
        where = [f"{statuses[status]:,} {words}" for status, words in _WHERE.items() if statuses.get(status)]
        if others := tally["accounted"] - sum(statuses.get(status, 0) for status in _WHERE):
            where.append(f"{others:,} on whom the accountability desk will report")
        yield f"By name: {tally['accounted']:,} accounted for" + (f" ({', '.join(where)})." if where else ".")
        if tally["all_accounted"]:
            yield "All accounted for."
        elif tally["outstanding"] is None:
            yield "Number not yet accounted for: not known."
        elif tally["outstanding"]:
            yield f"{tally['outstanding']:,} NOT yet accounted for by name."
        else:
            yield "The count is NOT complete."

    def place_name(self, place: str) -> str:
        return str(self.seen["place"].get(place, {}).get("name", "a place not yet named"))

    def triage(self) -> list[str]:
        """Site by site: someone who has moved on may be counted at two."""
        sites = []
        for place, count in self.seen["triage_count"].items():
            counts = [f"{count[each]:,} {each}" for each in ("red", "yellow", "green") if each in count]
            if count.get("contaminated"):
                counts.append(f"{count['contaminated']:,} waiting for decontamination")
            if counts:
                sites.append(f"Triage at {self.place_name(place)}: {', '.join(counts)}.")
        return sorted(sites) or ["Severity of any injuries not known."]

    def units(self) -> Iterator[str]:
        units = sorted(self.seen["unit"].values(), key=lambda unit: unit["name"])
        for unit in (unit for unit in units if unit["state"] in RESPONDING):
            due = f", due {date_time_group(unit['eta'])}" if unit["eta"] else ""
            yield f"{unit['name']}: {STATES[unit['state']]}{due}."

    def search_areas(self) -> Iterator[str]:
        for area in sorted(self.seen["search_assignment"].values(), key=lambda area: area["letter"]):
            if area["state"] in ("assigned", "started", "finished"):
                corners = ", ".join(each["text"] for each in area["corners"] or [area["start"]])
                yield f"Area {area['letter']}, {area['name']}, {area['state']}: {corners}."

    def coordination(self) -> Iterator[str]:
        for role, title in (("osc", "On-scene coordinator"), ("aco", "Aircraft coordinator")):
            appointment = self.seen["appointment"].get(role, {})
            if holder := appointment.get("confirmed") or appointment.get("assumed"):
                yield f"{title}: {holder['name']}{'' if appointment['confirmed'] else ', not yet confirmed'}."
        airspace = self.one("airspace")
        if area := airspace.get("area"):
            yield (
                f"Restricted area {'established' if area['established'] else 'requested'}: "
                f"{area['radius_miles']:g} NM around {area['centre']['text']}, "
                f"up to {area['ceiling_feet']:,} ft. Aircraft on {airspace['frequency']} MHz."
            )

    def helideck(self) -> str:
        deck = self.one("helideck")
        return f"Helideck {_HELIDECK[deck['state']]}." if deck else self.call("aviation")

    def intentions(self) -> str:
        if not (plan := self.one("intentions")):
            return ""
        staying = "" if plan["staying"] is None else f", with {plan['staying']:,} staying"
        return f"The installation intends {_INTENTIONS[plan['intention']]}{staying}."

    def sites(self) -> Iterator[str]:
        for kind in ("landing_site", "reception_centre"):
            if names := sorted(each["name"] for each in self.seen["place"].values() if each["kind"] == kind):
                yield f"{kind.replace('_', ' ').capitalize()}: {', '.join(names)}."

    def carried_over(self, form: str, field: str, roles: tuple[str, ...]) -> str:
        """From the last such report by one of these roles."""
        issued = [
            each
            for each in self.seen["message"].values()
            if each["format"] == form and each["role"] in roles and each.get("fields", {}).get(field)
        ]
        return str(max(issued, key=lambda each: each["number"])["fields"][field]) if issued else ""
