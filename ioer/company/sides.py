"""The two ends of the link between a company and the coastguard."""

from collections.abc import Iterable
from typing import Any, Literal

from ioer.log.model import Event
from ioer.roles import RESCUE_CENTRE, Audience, Role

Side = Literal["coastguard", "company"]
ONSHORE: tuple[Role, ...] = ("err", "mico")
SIDES: dict[str, tuple[Role, ...]] = {"coastguard": RESCUE_CENTRE, "company": ONSHORE}
BOTH: tuple[Role, ...] = (*RESCUE_CENTRE, *ONSHORE)
LINK: Audience = frozenset(BOTH)


def latest_values(events: Iterable[Event]) -> dict[str, Any]:
    """Each field is amended by itself, so that two desks can both edit."""
    return {field: value for event in events for field, value in event.data.items()}
