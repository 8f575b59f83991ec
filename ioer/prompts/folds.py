"""An incident's prompts, from its circumstances and from what people have ticked or set aside."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Literal, NotRequired, TypedDict

from ioer.incident.state import Signed, signed
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.prompts.procedure import Procedure, Step, Urgency, adapted
from ioer.roles import FREE_TEXT, RESCUE_CENTRE, Audience

TICKED, SET_ASIDE, ADOPTED = "prompt.ticked", "prompt.set_aside", "procedure.adopted"
# By name: what each of its occasions is about.
Circumstances = Mapping[str, Mapping[str, str]]


class Answer(Signed):
    # Striking it opens the prompt again.
    event: str


class Prompt(TypedDict):
    prompt: str
    occasion: str
    text: str
    source: str
    roles: list[str]
    screen: str
    checklist: str
    urgency: Urgency
    # Its place in the procedure.
    order: int
    state: Literal["open", "done", "set_aside"]
    # Null while it is open, and when it has ticked itself.
    answer: Answer | None
    about: NotRequired[str]
    reason: NotRequired[str]


def _holding(entry: str, circumstances: Circumstances) -> dict[str, str]:
    return {key: about for name in entry.split(" or ") for key, about in circumstances.get(name, {}).items()}


def occasions(step: Step, circumstances: Circumstances) -> dict[str, str]:
    """Those on which the step applies."""
    if "joined" in circumstances or ("closed" in circumstances and not step.outlives_closing):
        return {}
    if not all(_holding(entry, circumstances) for entry in step.when):
        return {}
    return {
        occasion: about
        for occasion, about in _holding(step.when[0], circumstances).items()
        if not any(_holds_on(occasion, entry, circumstances) for entry in step.unless)
    }


def _holds_on(occasion: str, entry: str, circumstances: Circumstances) -> bool:
    """A circumstance with no occasion holds on all of them, and a prompt with none takes any."""
    holding = _holding(entry, circumstances)
    return bool(holding) and (not occasion or "" in holding or occasion in holding)


def _changes(subject: Subject) -> Data:
    adopted = next((event for event in reversed(subject.of(ADOPTED)) if not event.origin), None)
    return adopted.data["changes"] if adopted else {}


def _procedure(subject: Subject) -> Procedure:
    return adapted(_changes(subject))


def _audience(step: Step | None) -> Audience:
    return frozenset({*RESCUE_CENTRE, *(step.roles if step else ())})


def _record(step: Step, order: int, occasion: str, about: str, answer: Event | None, met: bool) -> Record:
    aside = answer is not None and answer.type == SET_ASIDE and not met
    prompt: Prompt = {
        "prompt": step.id,
        "occasion": occasion,
        "text": step.text,
        "source": step.source,
        "roles": list(step.roles),
        "screen": step.screen,
        "checklist": step.checklist,
        "urgency": step.urgency,
        "order": order,
        "state": "set_aside" if aside else "done" if answer or met else "open",
        "answer": {**signed(answer), "event": answer.id} if answer else None,
    }
    typed = {"about": about, "reason": answer.data["reason"] if answer and aside else ""}
    typed = {name: text for name, text in typed.items() if text}
    return Record("prompt", f"{step.id}@{occasion}", prompt, _audience(step), [(FREE_TEXT, typed)])


def fold_prompts(subject: Subject) -> Iterator[Record]:
    circumstances: dict[str, dict[str, str]] = defaultdict(dict)
    for each in subject.received("circumstance"):
        circumstances[each["name"]][each["occasion"]] = each["about"]
    answers: dict[str, dict[str, Event]] = defaultdict(dict)
    for event in subject.of(TICKED, SET_ASIDE):
        answers[event.data["prompt"]][event.data.get("occasion", "")] = event
    if changes := _changes(subject):
        yield Record("adopted", "adopted", changes)
    for order, step in enumerate(_procedure(subject).values()):
        applying = occasions(step, circumstances)
        # What someone answered stays on record when the moment has passed.
        for occasion in sorted({*applying, *answers[step.id]}):
            met = _holds_on(occasion, step.done_when, circumstances)
            yield _record(
                step, order, occasion, applying.get(occasion, ""), answers[step.id].get(occasion), met
            )


def readers(event: Event, subject: Subject) -> Audience:
    return _audience(_procedure(subject).get(event.data["prompt"])) & FREE_TEXT


def answered_line(event: Event, subject: Subject) -> str:
    step = _procedure(subject).get(event.data["prompt"])
    text = step.text if step else event.data["prompt"]
    return f"Done: {text}" if event.type == TICKED else f"Set aside: {text}\nReason: {event.data['reason']}"
