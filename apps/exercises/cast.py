"""The demo's people, all of them fictional."""

from dataclasses import dataclass

from ioer.roles import Role

CENTRE, COMPANY = "Example Rescue Centre", "Example Energy"


@dataclass(frozen=True)
class Part:
    role: Role
    name: str
    does: str
    organisation: str = COMPANY
    # Where they are posted.
    place: str | None = None


QUAY, HALL, HOSPITAL = "Exampleton heliport", "Exampleton sports hall", "Exampleton General"

PARTS = [
    Part("smc", "Casey Example", "Sees the whole picture and settles what does not add up", CENTRE),
    Part("reception", "Robin Example", "Checks people in against the list", place=HALL),
    Part("oim_liaison", "Alex Example", "Makes the first call from offshore, and reports the muster"),
    Part("unit", "Morgan Example", "Leaves the installation with a head count"),
    Part("landing", "Jamie Example", "Counts them ashore", place=QUAY),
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

_GIVEN = [
    "Ada",
    "Bjørn",
    "Clara",
    "Dmitri",
    "Eilidh",
    "Farid",
    "Greta",
    "Hamish",
    "Ingrid",
    "Łukasz",
    "Mei",
    "Noor",
]
_FAMILY = ["Sampleson", "O'Mock", "van der Test", "Fictionsen"]
_EMPLOYERS = [COMPANY, "Sample Catering", "Mock Drilling"]

CREW = [f"{_GIVEN[n % 12]} {_FAMILY[(n + n // 12) % 4]}" for n in range(48)]


def crew_list() -> bytes:
    rows = [
        f"{1001 + n},{name},{1968 + n * 7 % 33}-{1 + n * 5 % 12:02}-{1 + n * 11 % 28:02},"
        f"{201 + n // 2},{_EMPLOYERS[n % 3]}"
        for n, name in enumerate(CREW)
    ]
    return "\n".join(["ID,Name,Date of birth,Cabin,Employer", *rows]).encode()
