"""A scenario's YAML as a tree that knows its lines. It builds nothing but text, lists and mappings."""

from collections.abc import Iterator
from dataclasses import dataclass

import yaml

from ioer.lists import UnreadableList
from ioer.lists.decoding import decode
from ioer.lists.remarks import Remarks
from ioer.log.rules import Refusal

MAX_BYTES = 200_000
_MAX_DEPTH = 10
_ADVICE = {
    "mapping values are not allowed": "Put quotes around text that holds a colon, and check the indentation.",
    "found character '\\t'": "Indent with spaces, not tabs.",
    "expected <block end>": "Check the indentation, and that quotes enclose the whole text.",
}


class Fault(Refusal):
    def __init__(self, line: int, cause: str) -> None:
        super().__init__("faulty_scenario", f"Line {line}: {cause}")


class Bare(str):
    """Written without quotes, so it is a number, a truth value or nothing wherever one is wanted."""


@dataclass(frozen=True)
class Node:
    line: int
    value: "str | list[Node] | dict[str, Node]"

    def plain(self) -> object:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        return [node.plain() for node in self.value] if isinstance(self.value, list) else self.value

    def texts(self) -> Iterator[tuple[int, str]]:
        if isinstance(self.value, str):
            yield self.line, self.value
        else:
            for node in self.value.values() if isinstance(self.value, dict) else self.value:
                yield from node.texts()


def _check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise Refusal("too_large", f"A scenario holds at most {MAX_BYTES // 1000} kB.")


def text_of(content: bytes) -> str:
    _check_size(len(content))
    try:
        return decode(content, Remarks())
    except UnreadableList:
        raise Fault(1, "This is not a text file. Save the scenario as plain text in UTF-8.") from None


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1


def _node(first: yaml.Event, events: Iterator[yaml.Event], depth: int) -> Node:
    line = _line(first)
    if isinstance(first, yaml.AliasEvent) or getattr(first, "tag", None):
        raise Fault(line, "A scenario takes no tags (!) or aliases (*). Put text that starts so in quotes.")
    if isinstance(first, yaml.ScalarEvent):
        return Node(line, first.value if first.style else Bare(first.value))
    if depth > _MAX_DEPTH:
        raise Fault(line, "This is nested too deeply.")
    items = []
    while not isinstance(event := next(events), yaml.CollectionEndEvent):
        items.append(_node(event, events, depth + 1))
    if isinstance(first, yaml.SequenceStartEvent):
        return Node(line, items)
    mapping: dict[str, Node] = {}
    for key, value in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key.value, str):
            raise Fault(key.line, "A key must be a word.")
        if key.value in mapping:
            raise Fault(key.line, f'"{key.value}" is given twice. Does a new step lack its dash?')
        mapping[str(key.value)] = Node(key.line, value.value)
    return Node(line, mapping)


def read_document(text: str) -> Node:
    _check_size(len(text))
    found = []
    try:
        # Text copied from a web page has no-break spaces, which YAML does not take for spaces.
        events = yaml.parse(text.replace("\u00a0", " "), Loader=yaml.SafeLoader)
        for event in events:
            if isinstance(event, yaml.NodeEvent) and (node := _node(event, events, 0)).value != "":
                found.append(node)
    except yaml.MarkedYAMLError as error:
        # An unclosed quote or a key with no colon is noticed lines after the place to mend.
        mark = error.context_mark if "scanning a" in (error.context or "") else error.problem_mark
        advice = next((f" {tip}" for sign, tip in _ADVICE.items() if sign in (error.problem or "")), "")
        cause = " ".join(filter(None, [error.problem, error.context]))
        raise Fault(mark.line + 1 if mark else 1, f"This is not YAML: {cause}.{advice}") from None
    except yaml.reader.ReaderError as error:
        raise Fault(text.count("\n", 0, error.position) + 1, "Remove a control character here.") from None
    if len(found) > 1:
        raise Fault(found[1].line, "A file holds one scenario, and a second starts here.")
    if not found:
        raise Fault(1, "The file is empty.")
    return found[0]
