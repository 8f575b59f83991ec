"""The report's names, those who need most attention first."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from datetime import datetime

from anyascii import anyascii

from ioer.log.model import Data
from ioer.reports.tables import Cell, Column, Table, written

STATUSES = {
    "outstanding": "Outstanding",
    "unidentified": "Not yet identified",
    "on_board": "Still on board",
    "in_hospital": "In hospital",
    "in_transit": "In transit",
    "on_receptor": "On a receptor installation",
    "deceased": "Deceased",
    "referred": "Refer to the accountability desk",
    "ashore": "Ashore",
    "released": "Released",
    "struck_off": "Struck off the list",
}
_COLUMNS = [
    Column("Name", 32),
    Column("Id", 12),
    Column("Status", 18, on_paper=False),
    Column("Born", 11),
    Column("Sex", 6, on_paper=False),
    Column("Nationality", 12, on_paper=False),
    Column("Cabin", 8),
    Column("List", 18, on_paper=False),
    Column("Employer", 18, on_paper=False),
    Column("Place", 22),
    Column("Last seen", 21),
    Column("Remarks", 40),
]

PlaceName = Callable[[str], str]


def _remarks(person: Data, place_name: PlaceName) -> str:
    remarks = []
    if heard := person.get("hearsay"):
        where = f"at {place_name(heard['place'])}" if heard["place"] else "on board"
        remarks.append(f"Unconfirmed: said to be {where}, {written(datetime.fromisoformat(heard['at']))}")
    if person["status"] == "outstanding" and "seen" in person:
        remarks.append("Last seen on board, and a craft has left since")
    if any(each.get("medevac") for each in [person.get("seen", {}), *person.get("earlier", [])]):
        remarks.append("Medevac")
    if not person["listed"] and person["status"] != "struck_off":
        remarks.append("On no list")
    return ". ".join(filter(None, [*remarks, person.get("tell_apart")]))


def _row(person: Data, place_name: PlaceName) -> list[Cell]:
    seen = person.get("seen")
    return [
        person["name"],
        person["ref"],
        STATUSES[person["status"]],
        *(person.get(field) for field in ("born", "sex", "nationality", "cabin", "list", "employer")),
        person["place"] and place_name(person["place"]),
        datetime.fromisoformat(seen["at"]) if seen else None,
        _remarks(person, place_name),
    ]


def people_tables(people: Iterable[Data], place_name: PlaceName, *, dispersed: bool) -> list[Table]:
    groups: dict[str, list[list[Cell]]] = defaultdict(list)
    for person in sorted(people, key=lambda each: (anyascii(each["name"]).casefold(), each["ref"] or "")):
        if person["status"] != "merged":
            groups[person["status"]].append(_row(person, place_name))
    titles = STATUSES if dispersed else STATUSES | {"outstanding": "Listed, not yet seen by name"}
    return [Table(title, _COLUMNS, groups[status]) for status, title in titles.items() if status in groups]
