"""Reads the access table, and says where the product differs from it."""

from pathlib import Path

import pytest

from ioer.roles import ROLES

ALL = frozenset(ROLES)
# Beside the roles: another organisation's administrator, another incident's guest, and no credentials.
GROUPS = {
    "all": ALL,
    "staff": ALL | {"admin"},
    "signed-in": ALL | {"admin", "guest"},
    "public": ALL | {"admin", "guest", "anonymous"},
    "nobody": frozenset(),
}
_WORDS = [*ROLES, "admin", "guest", "anonymous"]


def _callers(words):
    given, _, left_out = words.removesuffix(" hidden").partition(" but ")
    callers = {each for word in given.split() for each in GROUPS.get(word, [word])} - set(left_out.split())
    assert callers <= set(_WORDS), f"No such role: {words}"
    return callers | ({"hidden"} if words.endswith(" hidden") else set())


def rows(name):
    lines = Path(__file__).with_name(name).read_text().splitlines()
    pairs = (line.rsplit(": ", 1) for line in lines if line.strip() and not line.startswith("#"))
    return {key: _callers(words) for key, words in pairs}


def written(callers):
    if name := next((name for name, group in GROUPS.items() if group == callers), None):
        return name
    if callers < ALL and len(callers) > 11:
        return f"all but {written(ALL - callers)}"
    return " ".join(word for word in _WORDS if word in callers)


def compare(name, found):
    """`found` gives, for each thing that exists, the callers whom it let through."""
    table = {key: callers - {"hidden"} for key, callers in rows(name).items()}
    faults = [f"Remove this row, which names nothing: {key}" for key in table.keys() - found.keys()]
    for key, callers in sorted(found.items()):
        if key not in table:
            faults.append(f"Add this row, if these are the right callers:\n{key}: {written(callers)}")
        elif callers != table[key]:
            faults.append(f"{key} is for {written(table[key])}, but lets through {written(callers)}")
    if faults:
        pytest.fail("\n".join([f"In tests/apps/access_table/{name}:", *faults]), pytrace=False)
