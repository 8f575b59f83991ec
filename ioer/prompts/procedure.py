"""The steps of the procedure: those that IOER comes with, and a rescue centre's changes to them."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Literal, get_args

from ioer.log.model import Data
from ioer.roles import CONTRIBUTORS

Urgency = Literal["now", "soon", "later"]
URGENCIES: tuple[Urgency, ...] = get_args(Urgency)
FOLDER = Path(__file__).parent / "procedures"


@dataclass(frozen=True, kw_only=True)
class Step:
    id: str
    topic: str
    text: str
    source: str
    roles: tuple[str, ...]
    # All must hold. One entry may offer alternatives: "alert or distress".
    when: tuple[str, ...]
    unless: tuple[str, ...] = ()
    done_when: str = ""
    screen: str = ""
    checklist: str = ""
    urgency: Urgency = "soon"
    outlives_closing: bool = False

    def __post_init__(self) -> None:
        if not self.roles or set(self.roles) - set(CONTRIBUTORS):
            raise ValueError(f"Prompt {self.id}: roles must be among {', '.join(CONTRIBUTORS)}.")
        if not isinstance(self.when, tuple) or not isinstance(self.unless, tuple) or not self.when:
            raise ValueError(f"Prompt {self.id}: when and unless are lists, and when must not be empty.")
        if self.urgency not in URGENCIES:
            raise ValueError(f"Prompt {self.id}: urgency must be one of {', '.join(URGENCIES)}.")


Procedure = Mapping[str, Step]


def _frozen(fields: Data) -> Data:
    return {name: tuple(value) if isinstance(value, list) else value for name, value in fields.items()}


def read(folder: Path) -> Procedure:
    steps: dict[str, Step] = {}
    for path in sorted(folder.glob("*.toml")):
        document = tomllib.loads(path.read_text(encoding="utf-8"))
        for fields in document["prompt"]:
            try:
                step = Step(topic=document["topic"], **_frozen(fields))
            except TypeError as error:
                raise ValueError(f"{path.name}, prompt {fields.get('id')}: {error}") from None
            if steps.setdefault(step.id, step) is not step:
                raise ValueError(f"{path.name}: there is another prompt called {step.id}.")
    return steps


@cache
def standard() -> Procedure:
    return read(FOLDER)


def adapted(changes: Mapping[str, Data]) -> Procedure:
    """The standard procedure with a centre's changes, which are keyed by prompt."""
    steps = dict(standard())
    for name, change in sorted(changes.items()):
        fields = _frozen({key: value for key, value in change.items() if key != "off"})
        if change.get("off"):
            steps.pop(name, None)
        elif name in steps:
            steps[name] = replace(steps[name], **fields)
        # A change to a step that a later release has dropped is not a step in itself.
        elif {"text", "roles", "when"} <= fields.keys():
            steps[name] = Step(**{"id": name, "topic": "Our own", "source": "Local procedure", **fields})
    return steps
