"""How any fold brings a prompt up, or ticks one off: it yields a circumstance while that holds."""

from collections.abc import Iterator

from ioer.log.model import Record

SUBJECT = "prompts"


def circumstance(name: str, source: str, occasion: str = "", *, about: str = "") -> Record:
    """Something that holds now, such as "two_aircraft". The files in `procedures/` say what follows.

    `source` names what yields it, such as "tally" or f"unit:{unit}". Several may yield one name, but
    only one subject's fold may yield a given name and source.

    A prompt appears once for each `occasion` of its first circumstance: an event's id to ask again each
    time, or a unit's id to ask once for each unit. It reaches the prompt's roles, so it holds no name.
    `about` tells occasions apart on screen: "Rescue 951". It must hold no person's name either.

    Every change refolds the prompts, so never put a running count in any of these.
    """
    data = {"name": name, "occasion": occasion, "about": about}
    return Record("circumstance", f"{name}:{source}", data, to=SUBJECT)


def those_that_hold(source: str, **candidates: object) -> Iterator[Record]:
    return (circumstance(name, source) for name, holds in candidates.items() if holds)
