"""The facts behind a release or a call, as its author saw them, and whether they still hold."""

from ioer.log.model import Data
from ioer.log.rules import Lookup
from ioer.roles import DEATHS_AND_KIN

# What a call taker may say. No other status is ever released.
WORDS = {
    "ashore": "Safe ashore",
    "released": "Safe ashore",
    "in_transit": "Rescued, and on the way",
    "on_receptor": "Evacuated to another installation",
    "in_hospital": "Taken to hospital",
    "on_board": "Accounted for, and still on board",
}
# The ordinary way home does not make earlier news untrue.
_ON_THE_WAY_HOME = frozenset({"in_transit", "on_receptor", "ashore", "released"})


def in_full(get: Lookup, person: str) -> Data | None:
    """The person as the police see them."""
    record = get("person", person)
    return record.seen_by(DEATHS_AND_KIN) if record else None


def resolved(get: Lookup, person: str | None) -> tuple[str, Data] | None:
    """The entry that stands for this one, after any merges."""
    passed: set[str] = set()
    while person and person not in passed and (known := in_full(get, person)):
        if "merged_into" not in known:
            return person, known
        passed.add(person)
        person = known["merged_into"]
    return None


def holds(basis: Data, person: Data | None) -> bool:
    if person is None:
        return False
    statuses = {basis["status"], person["status"]}
    if len(statuses) > 1 and not statuses <= _ON_THE_WAY_HOME:
        return False
    # Someone said to be ashore cannot be offshore.
    if person["status"] == "on_receptor" and basis["status"] in ("ashore", "released"):
        return False
    if basis["status"] not in WORDS or "seen_at" not in basis:
        return True
    # Only a sighting from that time counts. A later one is new news, which somebody must release.
    sightings = [*person.get("earlier", ()), person["seen"]]
    return any(each["place"] == basis.get("place") and each["at"] <= basis["seen_at"] for each in sightings)


def may_be_said(basis: Data, person: Data | None) -> bool:
    return person is not None and "referral" not in person and holds(basis, person)
