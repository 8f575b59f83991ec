"""What differs between two versions of a record, for a socket that was sent the earlier one."""

from typing import Any

from apps.log import rows


def difference(old: object, new: object) -> dict[str, Any] | None:
    """The fields to lay over `old`, object within object. None if that cannot give `new`."""
    if not (isinstance(old, dict) and isinstance(new, dict) and old.keys() <= new.keys()):
        return None
    patch = {}
    for name, value in new.items():
        # As text, since Python takes 1 for True.
        if name in old and rows.dump(old[name]) == rows.dump(value):
            continue
        if isinstance(old.get(name), dict) and isinstance(value, dict):
            value = difference(old[name], value)
            if value is None:
                return None
        patch[name] = value
    return patch
