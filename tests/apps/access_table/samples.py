"""Well-formed data for any event type, with every field filled and every text traceable to its field."""

import re
from uuid import NAMESPACE_URL, uuid5

from rest_framework import serializers

from tests.callers import ago

POSITION = "57 12.0 N 001 45.0 E"
# A formula, markup, the end of a CDATA section, a header, the end of a telex, a path and a format.
AWKWARD = "=1+1 <b>\"&']]>\r\nBcc: x\x1b\x0b NNNN ../%s{0}ø"
_NAMED = {"craft": "Rescue 901", "unit": "Rescue 901", "boat": "HLB 1", "company": "Example Energy"}
_POSITIONS = re.compile(r"position|^centre$")
_CANDIDATES = [3, 30, 100, 37.0, False, "232001234", "4321", "ZZZ1", "00000000", "a" * 64, "landing_site"]
_CANDIDATES += ["IN", "M", "V", "L", "EGPXYCYX", "123.1", "2026-03-01", "14:05", {}, "x"]


def id_for(name):
    return str(uuid5(NAMESPACE_URL, name))


def mark(path):
    """One word that only this field holds, such as "qqnoteaddedtextqq"."""
    return f"qq{re.sub('[^a-z]', '', path)}qq"


def accepts(field, value):
    try:
        field.run_validation(value)
    except serializers.ValidationError:
        return False
    return True


def _value(field, name, path):
    if isinstance(field, serializers.Serializer):
        return sample(field, path)
    if child := getattr(field, "child", None):
        one, other = (_value(child, each, path) for each in (name, "other"))
        return next((each for each in ([one], [one, other], []) if accepts(field, each)), None)
    if isinstance(field, serializers.ChoiceField):
        return next(iter(field.choices))
    texts = [f"{AWKWARD} {mark(path)}", mark(path)]
    by_class = {"Id": [id_for(name)], "Time": [ago(minutes=-30)], "CharField": texts}
    likely = [POSITION] if _POSITIONS.search(name) else [_NAMED[name]] if name in _NAMED else []
    tried = [*likely, *by_class.get(type(field).__name__, ()), *_CANDIDATES]
    return next((value for value in tried if accepts(field, value)), None)


def sample(serializer, path):
    values = {name: _value(field, name, f"{path}.{name}") for name, field in serializer.fields.items()}
    return {name: value for name, value in values.items() if value is not None}
