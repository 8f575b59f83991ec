"""Packs an incident's archive with no lock held, then seals it with one event."""

from collections.abc import Iterator
from pathlib import Path
from typing import TypedDict
from uuid import UUID
from zipfile import ZipFile

from apps.accounts.models import Account
from apps.afterwards import apart
from apps.afterwards.studies import report_of, study_of
from apps.attachments.pieces import content_of
from apps.incidents.models import Incident
from apps.log import rows
from apps.log.batch import writing
from apps.log.models import Log, StoredEvent
from apps.log.store import Store
from ioer.afterwards import archive
from ioer.afterwards.study import Study
from ioer.attachments import files
from ioer.log.chain import Link
from ioer.log.model import Data, Record
from ioer.log.rules import Refusal
from ioer.log.times import stamp
from ioer.roles import Audience


class Sealed(TypedDict):
    # The seal's number in the log, and the chain's head there.
    event: int
    head: str
    at: str
    by: str


def _links(log: UUID, after: int, until: int) -> list[Link]:
    stored = StoredEvent.objects.filter(log=log, seq__gt=after, seq__lte=until).order_by("seq")
    found = stored.values_list(
        "seq", "device_at", "arrived_at", "salt", "digest", "hash", *rows.EVENT_COLUMNS
    )
    return [Link(row[0], rows.read_event(row[6:]), *row[1:6]) for row in found]


def _withheld(record: Record, viewer: Audience) -> bool:
    """The events go in whole, so a viewer must be able to read every line, and an exercise's script."""
    if record.kind == "exercise_secrecy":
        return viewer.isdisjoint(record.data["readers"])
    layers = (record.audience, *(readers for readers, _ in record.restricted))
    return record.kind == "log" and any(viewer.isdisjoint(readers) for readers in layers)


def _attachments(log: Log, links: list[Link]) -> Iterator[tuple[str, bytes | None]]:
    added = [link for link in links if link.event.type == files.ADDED]
    received = {link.event.data["attachment"] for link in links if link.event.type == files.RECEIVED}
    archive.check_size(
        len(added), sum(link.event.data["size"] for link in added if link.event.id in received)
    )
    for link in added:
        content = content_of(log, link.event)
        whole = len(content) == link.event.data["size"] and not files.is_erased(link.event)
        yield f"{link.seq}-{files.safe_name(link.event.data['name'])}", content if whole else None


def pack(incident: UUID, viewer: Audience | None, studied: Study, path: Path) -> tuple[int, str]:
    """Gives the number of the last event that it holds, and its manifest's digest."""
    # The PDF library would slow every command's start.
    from ioer.afterwards import contents, printed
    from ioer.reports import consolidated, formats

    records = Store(Log.objects.get(pk=incident)).all_records().values()
    if viewer and any(_withheld(record, viewer) for record in records):
        raise Refusal("forbidden", "This incident holds entries that your role may not see yet.")
    viewer = viewer or frozenset({"smc"})
    seen: dict[str, dict[str, Data]] = {kind: {} for kind in (*consolidated.KINDS, "message")}
    for record in records:
        if (data := record.seen_by(viewer)) is not None:
            seen.setdefault(record.kind, {})[record.id] = data
    # Read after the records, so that the chain holds every event behind them.
    log = Log.objects.get(pk=incident)
    links, report = _links(log.id, 0, log.seq), report_of(log, viewer, studied)
    accountability, exercise = consolidated.consolidate(seen, log.now()), report["exercise"]

    with ZipFile(path, "w") as packed:
        packer, absent = archive.Packer(packed), []
        for name, content in _attachments(log, links):
            if content is None:
                absent.append(name)
            else:
                packer.add(f"attachments/{name}", content, compress=False)
        packer.add("README.txt", contents.readme(str(log.id), report, absent))
        packer.add("log.csv", contents.log_csv(links, seen.pop("log"), exercise=exercise))
        for file in (*contents.lists(links, exercise=exercise), *contents.messages(seen["message"])):
            packer.add(*file)
        packer.add("reports/after-action.pdf", printed.as_pdf(report, "an inquiry"))
        packer.add("reports/after-action.json", contents.as_json(report))
        packer.add("reports/accountability.pdf", formats.as_pdf(accountability))
        packer.add("reports/accountability.csv", formats.as_csv(accountability))
        for kind in sorted(filter(seen.get, seen)):
            packer.add(f"records/{kind}.json", contents.as_json(seen[kind]))
        packer.add_log(str(log.id), links)
        joined = Incident.objects.filter(joined_into=incident).values("log")
        for other in Log.objects.filter(pk__in=joined).order_by("id"):
            packer.add_log(str(other.id), _links(other.id, 0, other.seq))
        return log.seq, packer.finish()


def make(log: Log, path: Path, account: Account | None, viewer: Audience | None) -> Sealed:
    """With no account and no viewer, it is for the server's own operator."""
    studied = study_of(log)
    with apart.turn(log.seq):
        last, digest = apart.run(log.seq, pack, log.id, viewer, studied, path)
    with writing(log.id) as batch:
        if batch.log.erased_cursor != log.erased_cursor:
            raise Refusal("changed", "Personal data was erased while the archive was packed. Make it again.")
        batch.write(archive.SEALED, {"manifest": digest}, account, "smc")
        seq, head = batch.log.seq, batch.log.head
    with ZipFile(path, "a") as packed:
        archive.seal(packed, _links(log.id, last, seq))
    return next(each for each in sealed(log.id) if each["head"] == head)


def sealed(incident: UUID) -> list[Sealed]:
    """Newest first. One made before a join was sealed in the log that has since been joined to this."""
    logs = [incident, *Incident.objects.filter(joined_into=incident).values_list("log", flat=True)]
    stored = StoredEvent.objects.filter(log__in=logs, subject="archive", origin=None).order_by("-at")
    return [Sealed(event=each.seq, head=each.hash, at=stamp(each.at), by=each.author_name) for each in stored]
