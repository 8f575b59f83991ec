"""What the uploader should know about a revision, beside what the reader said about the file."""

from collections.abc import Iterator

from ioer.manifest.entries import Entry
from ioer.manifest.revision import Revision
from ioer.words import people, squash

_NAMES_SHOWN = 5


def warnings_for(revision: Revision, resembles: str | None = None) -> Iterator[str]:
    name = revision.manifest.name
    if revision.identical:
        yield f'This is the same as the latest upload of "{name}", so nothing changes.'
        if still := [row.entry for row in revision.rows if row.before and row.before.struck_off]:
            yield f"Struck off since that upload, and still struck off: {_named(still)}."
        return
    if resembles:
        yield (
            f'Most of these people are on "{resembles}" already. '
            "If this is a new version of that list, upload it under that name, or they will count twice."
        )
    if revision.unrelated:
        yield (
            f'Few or none of these people are on "{name}". '
            "If this is another list, such as passengers beside crew, it needs a name of its own."
        )
    if revision.relisted:
        yield f"Struck off earlier, and now listed again: {_named([row.entry for row in revision.relisted])}."
    if revision.dropped:
        yield (
            f'On "{name}" but not in this file: {_named(revision.dropped)}. '
            "They stay expected until each is struck off with a reason."
        )
    dropped_names = {squash(entry.details["name"]) for entry in revision.dropped}
    if twice := [row.entry for row in revision.added if squash(row.entry.details["name"]) in dropped_names]:
        yield (
            f"Added beside someone of the same name, since no id or date of birth shows that they are the "
            f"same: {_named(twice)}. If the ids are only row numbers, do not read that column as the id."
        )


def _named(entries: list[Entry]) -> str:
    names = "; ".join(entry.details["name"] for entry in entries[:_NAMES_SHOWN])
    more = len(entries) - _NAMES_SHOWN
    return f"{people(len(entries))} ({names}{f' and {more:,} more' if more > 0 else ''})"
