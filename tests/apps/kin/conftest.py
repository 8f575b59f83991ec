import pytest

from tests.callers import new_id


class Bureau:
    """Three listed people, the police and a call taker."""

    def __init__(self, smc):
        self.ada, self.bruno, self.clara = smc.listed(["Ada Larsen", "Bruno Moreau", "Clara Novak"])
        self.smc, self.quay = smc, smc.place("Quay")
        self.police, self.line = smc.guest("police"), smc.guest("relatives")

    def land(self, person):
        return self.smc.send("person.seen", person=person, place=self.quay)

    def facts(self, person):
        """As the police's screen sends them."""
        known = self.police.records("person")[person]
        seen = {"place": known["seen"]["place"], "seen_at": known["seen"]["at"]} if "seen" in known else {}
        return {"person": person, "status": known["status"], **seen}

    def release(self, *people, **data):
        return self.police.send("news.released", people=[self.facts(person) for person in people], **data)

    def words(self, person):
        return self.line.records("news").get(person, {}).get("released", {}).get("words")

    def ask(self, name, **data):
        enquiry = new_id()
        self.line.send("enquiry.taken", enquiry=enquiry, name=name, caller="Ola", contact="555 0100", **data)
        return enquiry

    def pass_on(self, person, kin="Ola", **data):
        released = self.line.records("news")[person]["released"]
        told = {"kin": kin, "said": released["words"], "release": released["event"]}
        return self.line.send("kin.told", person=person, name="As asked for", **told, **data)

    def to_call_again(self):
        families = self.police.records("kin").values()
        return sorted(call["kin"] for family in families for call in family["calls"] if call["outdated"])


@pytest.fixture
def bureau(smc):
    return Bureau(smc)
