"""Decides which of a file's tables list people on board."""

from ioer.lists import vocabulary
from ioer.lists.blocks import Block
from ioer.lists.headings import PERSONAL_KINDS, is_next_of_kin, meaning
from ioer.lists.model import NAME_FIELDS
from ioer.lists.names import share_of_names
from ioer.lists.rows import mentions_people
from ioer.lists.sheets import words


def has_names(fields: dict[int, str]) -> bool:
    return not NAME_FIELDS.isdisjoint(fields.values())


def reasons_to_leave_out(guesses: list[tuple[Block, dict[int, str]]]) -> dict[str, str]:
    """By table key. A file's only table of names is always read."""
    named = [(block, fields) for block, fields in guesses if has_names(fields)]
    any_personal = any(_is_personal(block) and not block.sheet.hidden for block, _ in named)
    reasons = {}
    for block, fields in named:
        titles = [block.sheet.name, block.title]
        names = block.values(next(index for index, field in fields.items() if field in NAME_FIELDS))
        if block.sheet.hidden:
            reasons[block.key] = "it is hidden"
        elif any(is_next_of_kin(title) and not _lists_people_too(title) for title in titles):
            reasons[block.key] = "it seems to list next of kin"
        elif 2 * sum(meaning(name) in PERSONAL_KINDS for name in names) > len(names):
            reasons[block.key] = "it seems to explain the headings"
        elif (
            any_personal
            and not _is_personal(block)
            and not any(map(mentions_people, titles))
            and share_of_names(names, fewest_words=2) < 0.6
        ):
            reasons[block.key] = "it does not seem to list people"
    return reasons if len(reasons) < len(named) else {}


def may_be_absent(title: str) -> bool:
    found = words(title)
    return not vocabulary.ABSENT.isdisjoint([*found, *map(str.__add__, found, found[1:])])


def _is_personal(block: Block) -> bool:
    return any(meaning(heading) in PERSONAL_KINDS for heading in block.headings)


def _lists_people_too(title: str) -> bool:
    """ "Emergency response team" and "Crew and next of kin" are on board."""
    return "response" in words(title) or (
        mentions_people(title) and "and" in words(title.replace("&", " and "))
    )
