"""Who takes part in an incident, and what may reach them."""

from typing import Literal, get_args

Role = Literal[
    "smc",
    "watch",
    "oim_liaison",
    "osc",
    "aco",
    "mico",
    "err",
    "doctor",
    "medic",
    "unit",
    "landing",
    "escort",
    "reception",
    "accountability",
    "police",
    "relatives",
    "dispatcher",
    "observer",
]
ROLES: tuple[Role, ...] = get_args(Role)

TITLES: dict[str, str] = {
    "smc": "mission coordinator",
    "watch": "watch officer",
    "oim_liaison": "installation liaison",
    "osc": "on-scene coordinator",
    "aco": "aircraft coordinator",
    "mico": "company liaison officer",
    "err": "onshore response room",
    "doctor": "topside doctor",
    "medic": "medic",
    "unit": "rescue craft",
    "landing": "landing site",
    "escort": "escort",
    "reception": "reception",
    "accountability": "accountability desk",
    "police": "police",
    "relatives": "relatives' line",
    "dispatcher": "flight dispatcher",
    "observer": "observer",
}

# An audience holds roles, and single members as "@<id>".
Audience = frozenset[str]

NOBODY: Audience = frozenset()
EVERYONE: Audience = frozenset(ROLES)
# Free text holds names sooner or later.
NO_FREE_TEXT: Audience = frozenset({"observer", "relatives"})
FREE_TEXT: Audience = EVERYONE - NO_FREE_TEXT
NAMES: Audience = FREE_TEXT - {"aco"}
LIST_COLUMNS: Audience = frozenset({"smc", "watch", "accountability", "police"})
DEATHS_AND_KIN: Audience = frozenset({"smc", "accountability", "police"})

CONTRIBUTORS: tuple[Role, ...] = tuple(role for role in ROLES if role != "observer")
RESCUE_CENTRE: tuple[Role, ...] = ("smc", "watch")

# Each role may bring in colleagues and its own helpers, who never see more than it does.
_HELPERS: dict[str, tuple[Role, ...]] = {
    "smc": ROLES,
    "watch": ("doctor", "medic", "unit", "landing", "escort", "reception"),
    "osc": ("unit",),
    "err": ("mico",),
    "doctor": ("doctor", "medic"),
    "medic": ("doctor", "medic"),
    "landing": ("landing", "escort"),
    "reception": ("reception",),
    "accountability": ("landing", "escort", "reception"),
    "police": ("police", "relatives"),
}


def invitable(roles: list[str]) -> list[Role]:
    return [role for role in ROLES if any(role in _HELPERS.get(own, ()) for own in roles)]


def only(member: str) -> Audience:
    return frozenset({f"@{member}"})
