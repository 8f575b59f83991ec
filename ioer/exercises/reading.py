"""Reads a scenario file. Whether each event is one that its role may send is for the caller to check."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import cast, get_args

from ioer.exercises.document import Fault, Node, read_document
from ioer.exercises.people import MAX_PEOPLE, ListKind
from ioer.exercises.placeholders import PLACEHOLDER, own_name
from ioer.exercises.scenario import Action, Expected, Inject, Scenario
from ioer.exercises.values import Keys, unknown
from ioer.log.model import Data
from ioer.manifest.entries import UPLOADED
from ioer.roles import CONTRIBUTORS, Role

MAX_STEPS, MAX_EVENTS = 1000, 5000
# A player's entry counts from this many minutes before the script would have made it.
_EARLY = 30
_TOP = ("title", "summary", "installation", "incident", "people", "list", "names", "posts", "steps")
_OF_EXPECTED = ("by", "from", "match", "accept", "cover")
_OF_ACTION = ("at", "role", "log", "data", "name", "after", "each", "every", "until", "expect", *_OF_EXPECTED)


def _expected(step: Keys, at: float) -> Expected | None:
    if "expect" not in step:
        if key := next((key for key in _OF_EXPECTED if key in step), None):
            raise step.fault(key, 'Goes only with "expect".')
        return None
    if (by := step.minutes("by")) < at:
        raise step.fault("by", 'Counts from the start of the exercise, so it cannot be before "at".')
    if (earliest := step.minutes("from") if "from" in step else at - _EARLY) > at:
        raise step.fault("from", 'Cannot be after "at".')
    for field in step.words("match"):
        if field not in step.inner("data"):
            raise step.fault("match", unknown(field, "in this step's data", step.inner("data").nodes))
    return Expected(
        text=step.text("expect", 300),
        by=by,
        earliest=earliest,
        types=(step.text("log"), *step.words("accept")),
        match=step.words("match"),
        cover=step.truth("cover") if "cover" in step else True,
    )


def _times(step: Keys, at: float) -> list[float]:
    if "every" not in step and "until" not in step:
        return [at]
    if key := next((key for key in ("expect", "name") if key in step), None):
        raise step.fault(key, 'Cannot go with "every". Write each occasion as a step of its own.')
    if (every := step.minutes("every")) < 1:
        raise step.fault("every", "Must be a minute or more.")
    if (until := step.minutes("until")) < at:
        raise step.fault("until", 'Cannot be before "at".')
    return [at + n * every for n in range(int((until - at) // every) + 1)]


def _name(keys: Keys, key: str, word: str) -> str:
    if own_name(f"${word}") is None:
        raise keys.fault(key, "A name is one word in small letters, other than person, name, minute or time.")
    return word


def _actions(step: Keys, people: int) -> list[Action]:
    at, data = step.minutes("at"), step.inner("data")
    if len(roles := step.roles("role")) > 1:
        raise step.fault("role", "An action has one role.")
    lines = {key: node.line for key, node in step.nodes.items()}
    action = Action(
        line=step.line,
        at=at,
        role=roles[0],
        log=step.text("log"),
        data={key: node.plain() for key, node in data.nodes.items()},
        lines=lines | {f"data.{key}": node.line for key, node in data.nodes.items()},
        name=_name(step, "name", step.text("name")) if "name" in step else None,
        people=step.numbers("each", people) if "each" in step else (0,),
        routine="every" in step,
        expected=_expected(step, at),
    )
    return [replace(action, at=time) for time in _times(step, at)]


def _check_built_in(line: int, found: re.Match[str], people: int, each: bool) -> None:
    word, first, last = found["built_in"], found["first"], found["last"]
    if last and word != "names":
        raise Fault(line, f"{found[0]}: Only $names takes a range.")
    if word in ("minute", "time"):
        if first is None:
            raise Fault(line, f"${word} needs the minutes from the start, as in ${word}90.")
    elif first is None and not each:
        raise Fault(line, f'${word} needs a number, as in ${word}7, or a step with "each".')
    elif first and not 1 <= int(first) <= int(last or first) <= people:
        raise Fault(line, f"{found[0]}: The list has the numbers 1 to {people:,}.")


def _names_in(node: Node, people: int, *, each: bool = False) -> Iterator[tuple[int, str, bool]]:
    """Each with its line, and whether it is the whole value. A listed person goes by "person"."""
    for line, text in node.texts():
        for found in PLACEHOLDER.finditer(text):
            if found["built_in"]:
                _check_built_in(line, found, people, each)
            if found["own"] or found["built_in"] == "person":
                yield line, found["own"] or "person", found[0] == text


def _check_words(node: Node, people: int, texts: Mapping[str, str]) -> None:
    for line, name, _ in _names_in(node, people):
        if name not in texts:
            raise Fault(line, unknown(name, 'one of the "names"', texts))


def _linked(steps: list[tuple[Action, Keys]], people: int, texts: Mapping[str, str]) -> Iterator[Action]:
    """An action waits for the one that first used each of its names."""
    makers: dict[str, int] = {}
    later = {action.name for action, _ in steps}
    for index, (action, step) in enumerate(steps):
        used = list(_names_in(step.node("data"), people, each="each" in step)) if "data" in step else []
        for line, name, whole in used:
            if name == "person" and name not in makers:
                raise Fault(line, f'Nobody is listed yet. Put a step with "log: {UPLOADED}" before this.')
            if name in later and name not in makers:
                raise Fault(line, f'The step named "{name}" must come before this one.')
            if not whole and name not in texts and name not in makers:
                raise Fault(line, unknown(name, 'one of the "names"', texts))
        for name in step.words("after"):
            if name not in makers:
                raise step.fault("after", unknown(name, "the name of an earlier step", makers))
        if action.name in makers or action.name in texts:
            raise step.fault("name", f'"{action.name}" is in use already.')
        names = {name for _, name, whole in used if whole or name in makers}.union(step.words("after"))
        needs = frozenset(makers[name] for name in names if name in makers)
        makes = (names - makers.keys()).union([action.name] if action.name else [])
        if action.log == UPLOADED:
            makers.setdefault("person", index)
        makers |= dict.fromkeys(makes, index)
        yield replace(action, makes=frozenset(makes), needs=needs)


def _posts(top: Keys, actions: tuple[Action, ...]) -> dict[Role, str]:
    posts = top.inner("posts", CONTRIBUTORS)
    places = {action.data.get("place") for action in actions if action.log == "place.added"}
    for role in posts.nodes:
        if posts.text(role) not in places or not own_name(posts.text(role)):
            raise posts.fault(role, "Must be a place that a step adds, such as $quay.")
    return {cast(Role, role): posts.text(role) for role in posts.nodes}


def _head_count(top: Keys) -> int:
    count = top.text("people", 20)
    if not (count.isascii() and count.isdigit() and 1 <= int(count) <= MAX_PEOPLE):
        raise top.fault("people", f"Must be a whole number from 1 to {MAX_PEOPLE}.")
    return int(count)


def read_scenario(text: str) -> Scenario:
    top = Keys(read_document(text), "a scenario", _TOP)
    title, people, own = top.text("title", 90), _head_count(top), top.inner("names")
    texts: Data = {_name(own, key, key): own.text(key, 200) for key in own.nodes}
    texts = {**texts, "installation": top.text("installation", 200)}
    if "incident" in top:
        _check_words(top.node("incident"), people, texts)
    listed = top.node("steps").value
    if not isinstance(listed, list) or not listed:
        raise top.fault("steps", "Must be a list, in which each step starts with a dash.")
    injects: list[Inject] = []
    steps: list[tuple[Action, Keys]] = []
    events = 0
    for node in listed:
        if isinstance(node.value, dict) and not {"to", "say"}.isdisjoint(node.value):
            step = Keys(node, "an inject", ("at", "to", "say"))
            injects.append(Inject(at=step.minutes("at"), to=step.roles("to"), text=step.text("say")))
        else:
            step = Keys(node, "an action", _OF_ACTION)
            made = _actions(step, people)
            steps += [(action, step) for action in made]
            events += len(made) * len(made[0].people)
        for key in {"say", "expect"} & step.nodes.keys():
            _check_words(step.node(key), people, texts)
        if len(injects) + len(steps) > MAX_STEPS or events > MAX_EVENTS:
            raise Fault(node.line, f"A scenario has at most {MAX_STEPS:,} steps and {MAX_EVENTS:,} events.")
    actions = tuple(_linked(sorted(steps, key=lambda each: each[0].at), people, texts))
    kind = top.one_of("list", get_args(ListKind), "a kind of list") if "list" in top else "crew"
    return Scenario(
        title=title,
        summary=top.text("summary", 500) if "summary" in top else "",
        incident=top.text("incident", 90) if "incident" in top else "$installation",
        people=people,
        list_kind=cast(ListKind, kind),
        names=texts,
        posts=_posts(top, actions),
        injects=tuple(sorted(injects, key=lambda each: each.at)),
        actions=actions,
    )
