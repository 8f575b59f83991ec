"""A page of changes for a device on a slow link. Columns compress far better than rows."""

from base64 import b64encode
from collections import defaultdict
from collections.abc import Sequence
from typing import Any
from uuid import UUID

from django.db.models import Q

from apps.log import rows
from apps.log.changes import PAGE, ChangedRecord, PackedKind, Page, page_after
from apps.log.models import StoredRecord
from ioer.log.rules import Refusal
from ioer.roles import Audience

_FEWEST_ROWS = 50
_MOST_AHEAD = 5
_MOST_PAGES = 10


def _ids(ids: list[str]) -> str | list[str]:
    try:
        uuids = [UUID(each) for each in ids]
    except ValueError:
        return ids
    return b64encode(b"".join(each.bytes for each in uuids)).decode() if list(map(str, uuids)) == ids else ids


def _pack(kind: str, records: dict[str, dict[str, Any]]) -> PackedKind:
    shapes: dict[tuple[str, ...], int] = {}
    shape = [shapes.setdefault(tuple(data), len(shapes)) for data in records.values()]
    columns = defaultdict[str, list[Any]](list)
    for data in records.values():
        for name, value in data.items():
            columns[name].append(value)
    ids, fields = _ids(list(records)), list(map(list, shapes))
    return {"kind": kind, "ids": ids, "shapes": fields, "shape": shape, "columns": dict(columns)}


def read_ahead(text: str) -> list[str]:
    wanted = text.split(",") if text else []
    if len(wanted) > _MOST_AHEAD or not text.isprintable():
        raise Refusal("invalid", f"ahead: Must be up to {_MOST_AHEAD} of KIND or KIND:ID, with commas.")
    return wanted


def _ahead_of(page: Page, wanted: Sequence[str], viewer: Audience) -> list[ChangedRecord]:
    """They come again in their own pages, so the cursor needs no word of them."""
    keys = Q()
    for each in wanted:
        keys |= Q(key=each) if ":" in each else Q(key__startswith=f"{each}:")
    later = StoredRecord.objects.filter(keys, log=page.log.id, cursor__gt=page.cursor).order_by("cursor")
    return [
        {"kind": record.kind, "id": record.id, "data": dict(data)}
        for record in map(rows.read_record, later.values_list(*rows.RECORD_COLUMNS)[:PAGE])
        if record and (data := record.seen_by(viewer)) is not None
    ]


def gathered(page: Page, viewer: Audience, ahead: Sequence[str]) -> tuple[Page, list[ChangedRecord]]:
    """Reads on past pages that hold little for this viewer, since each would cost a round trip."""
    records: list[ChangedRecord] = rows.load(page.records_for(viewer))
    for _ in range(_MOST_PAGES - 1):
        if not (page.more and page.cursor) or len(records) >= PAGE // 2:
            break
        following = page_after(page.log.id, page.cursor)
        # The next request hears of an erasure or of a member's removal.
        if not following.cursor or following.log.roster != page.log.roster:
            break
        page = following
        records += rows.load(page.records_for(viewer))
    if ahead and page.more and page.cursor:
        records += _ahead_of(page, ahead, viewer)
    # A record that changed between two reads is in both.
    return page, list({(each["kind"], each["id"]): each for each in records}.values())


def packed_message(page: Page, records: list[ChangedRecord]) -> str:
    kinds = defaultdict[str, dict[str, dict[str, Any]]](dict)
    for each in records:
        if each["data"] is not None:
            kinds[each["kind"]][each["id"]] = each["data"]
    many = {kind: found for kind, found in kinds.items() if len(found) >= _FEWEST_ROWS}
    added: dict[str, Any] = {"packed": [_pack(kind, found) for kind, found in many.items()]} if many else {}
    if page.more and page.cursor:
        left = StoredRecord.objects.filter(log=page.log.id, cursor__gt=page.cursor).count()
        added["pages_left"] = max(1, -(-left // PAGE))
    rest = [each for each in records if each["data"] is None or each["kind"] not in many]
    return rows.dump({**rows.load(page.message("[]")), "records": rest, **added})
