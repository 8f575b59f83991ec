"""The one way out: records after a cursor, as one viewer may see them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from time import monotonic
from typing import Any, NotRequired, TypedDict
from uuid import UUID

from django.utils import timezone

from apps.log import rows
from apps.log.models import Log, StoredRecord
from apps.log.patches import difference
from apps.log.registry import WARNINGS, WITNESSES
from ioer.log.clock import Turn
from ioer.log.model import Key, Record
from ioer.log.rules import Refusal
from ioer.log.times import stamp
from ioer.roles import ROLES, Audience

PAGE = 1000
_SAME_TIME_SECONDS = 0.25


class ChangedRecord(TypedDict):
    kind: str
    id: str
    data: dict[str, Any] | None


class PackedKind(TypedDict):
    kind: str
    # Where all are UUIDs, the Base64 of their bytes.
    ids: str | list[str]
    # Each set of fields that occurs, and which of them each record has.
    shapes: list[list[str]]
    shape: list[int]
    # For each field, the values of the records that have it.
    columns: dict[str, list[Any]]


class Changes(TypedDict):
    cursor: int
    more: bool
    now: str
    # Only where it differs from `now`: in an exercise that has been paused or put forward.
    true_now: NotRequired[str]
    # That clock's latest pauses and skips.
    turns: NotRequired[list[Turn]]
    # The cursor of the latest erasure, if there has been one. A device then reviews what it has kept.
    erased: NotRequired[int]
    # Left out while there are none.
    warnings: NotRequired[list[str]]
    records: list[ChangedRecord]
    # These two only with `packed=1`.
    packed: NotRequired[list[PackedKind]]
    pages_left: NotRequired[int]


def read_cursor(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 19):
        raise Refusal("invalid", "after: Must be 0, or the cursor of an earlier answer.")
    return int(text)


def warnings_for(log_id: UUID) -> list[str]:
    return [name for name, holds in WARNINGS.items() if holds(log_id)]


def to_note(account_id: UUID, log_id: UUID, records: str) -> list[Callable[[], None]]:
    """What has to be written down about these records going to this account. Nearly always nothing."""
    return [note for witness in WITNESSES if (note := witness(account_id, log_id, records))]


def _is_stale(cursor: int, log: Log) -> bool:
    """From before a restore or an erasure. Its holder is sent back to 0, however far the log has gone."""
    restored = bool(cursor and log.first_cursor) and not log.first_cursor <= cursor <= log.cursor
    return restored or 0 < cursor < log.erased_cursor


@dataclass
class Page:
    log: Log
    after: int
    cursor: int
    entries: list[tuple[Key, Record | None, Audience]]
    warnings: list[str]
    # Every role and member that makes a difference to this page.
    _named: set[str] = field(default_factory=set)
    _texts: dict[Audience, str] = field(default_factory=dict)
    # By the whole text: each record whose id is its kind, such as the tally, and its own text.
    _singles: dict[str, dict[str, str]] = field(default_factory=dict)
    _patched: dict[tuple[str | None, ...], str] = field(default_factory=dict)
    _messages: dict[str, str] = field(default_factory=dict)
    _header: str = ""
    _header_until: float = 0

    def __post_init__(self) -> None:
        self._named.update(ROLES)
        for _, record, reached in self.entries:
            self._named.update(reached, *(readers for readers, _ in (record.restricted if record else ())))

    @property
    def more(self) -> bool:
        return _is_stale(self.after, self.log) or (
            len(self.entries) == PAGE and self.cursor < self.log.cursor
        )

    def records_for(self, viewer: Audience) -> str:
        """JSON, made once for all the viewers who would see the same."""
        viewer &= self._named
        if viewer not in self._texts:
            seen = [
                {"kind": key[0], "id": key[1], "data": data}
                for key, record, reached in self.entries
                if (data := record.seen_by(viewer) if record else None) is not None
                or (self.after and not viewer.isdisjoint(reached))
            ]
            text = self._texts[viewer] = rows.dump(seen)
            self._singles[text] = {
                str(each["id"]): rows.dump(each) for each in seen if each["kind"] == each["id"]
            }
        return self._texts[viewer]

    def patched(self, records: str, sent: dict[str, str]) -> str:
        """Shortens what `records_for` gave. `sent` is one socket's own, and is kept up to date here."""
        singles = self._singles[records]
        case = (records, *map(sent.get, singles))
        if case not in self._patched:
            for kind in singles.keys() & sent.keys():
                patch = difference(rows.load(sent[kind])["data"], rows.load(singles[kind])["data"])
                if patch is not None:
                    shorter = rows.dump({"kind": kind, "id": kind, "patch": patch})
                    records = records.replace(singles[kind], shorter)
            self._patched[case] = records
        sent.update(singles)
        return self._patched[case]

    def message(self, records: str) -> str:
        # The same to the byte for every socket of one round, so that it is compressed once.
        if monotonic() >= self._header_until:
            self._header, self._header_until = self._new_header(), monotonic() + _SAME_TIME_SECONDS
            self._messages.clear()
        if records not in self._messages:
            self._messages[records] = f'{self._header[:-1]},"records":{records}}}'
        return self._messages[records]

    def _new_header(self) -> str:
        warnings = {"warnings": self.warnings} if self.warnings else {}
        moved = {"true_now": stamp(timezone.now()), "turns": self.log.turns[-20:]} if self.log.clock else {}
        erased = {"erased": self.log.erased_cursor} if self.log.erased_cursor else {}
        position = {"cursor": self.cursor, "more": self.more, "now": stamp(self.log.now())}
        return rows.dump({**position, **moved, **erased, **warnings})


def page_after(log_id: UUID, after: int) -> Page:
    # One statement sees one moment, so a write at the same time cannot take a record out of the page.
    changed = StoredRecord.objects.filter(log=log_id, cursor__gt=after)
    found = list(changed.order_by("cursor").values_list("cursor", "reached", *rows.RECORD_COLUMNS)[:PAGE])
    entries = [
        (rows.split_key(row[2]), rows.read_record(row[2:]), rows.read_audience(row[1])) for row in found
    ]
    # Read last, so that it tells of any removal of a member that came before these records.
    log = Log.objects.get(pk=log_id)
    if _is_stale(after, log):
        return Page(log, after, 0, [], warnings_for(log_id))
    return Page(log, after, found[-1][0] if found else min(after, log.cursor), entries, warnings_for(log_id))
