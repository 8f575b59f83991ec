"""The demo's people, all of them fictional."""

from dataclasses import dataclass

from apps.accounts.enrolment import enrol, find
from apps.accounts.models import Account
from ioer.roles import Role

CENTRE, COMPANY = "Example Rescue Centre", "Example Energy"


@dataclass(frozen=True)
class Part:
    role: Role
    name: str
    does: str
    organisation: str = COMPANY


PARTS = [
    Part("smc", "Casey Example", "Sees the whole picture and settles what does not add up", CENTRE),
    Part("reception", "Robin Example", "Checks people in against the list"),
    Part("oim_liaison", "Alex Example", "Makes the first call from offshore, and reports the muster"),
    Part("unit", "Morgan Example", "Leaves the installation with a head count"),
    Part("landing", "Jamie Example", "Counts them ashore"),
    Part("escort", "Drew Example", "Takes names on the bus"),
    Part("accountability", "Quinn Example", "Follows everyone until they are home"),
    Part("watch", "Taylor Example", "Takes calls at the rescue centre", CENTRE),
    Part("osc", "Frankie Example", "Keeps track of every craft on scene"),
    Part("medic", "Kim Example", "Looks after a patient offshore"),
    Part("doctor", "Dr Lee Example", "Advises the medic, and requests a medevac"),
    Part("police", "Sergeant Pat Example", "Decides what families are told"),
    Part("relatives", "Charlie Example", "Answers the relatives' line"),
    Part("err", "Jo Example", "Follows from the company's onshore room"),
    Part("mico", "Sam Example", "Speaks for the company at the rescue centre"),
    Part("aco", "Ash Example", "Keeps aircraft apart on scene"),
    Part("dispatcher", "Nic Example", "Follows the company's flights"),
    Part("observer", "Val Example", "Watches the figures, and sees no names"),
]


def actor(role: Role) -> Account:
    part = next(part for part in PARTS if part.role == role)
    return find(part.name) or enrol(part.name, roles=[role], org=part.organisation)
