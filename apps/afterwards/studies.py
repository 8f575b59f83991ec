"""A log's study, made when someone first asks and kept in memory while they drag through it."""

from time import monotonic
from uuid import UUID

from apps.afterwards import apart
from apps.afterwards.reading import Seen, last_of_substance
from apps.afterwards.summaries import figures_of
from apps.log import rows
from apps.log.models import Log, StoredEvent
from apps.log.registry import RULES
from ioer.afterwards.report import AfterAction, after_action
from ioer.afterwards.study import Study, study
from ioer.roles import Audience

_KEPT, _KEPT_SECONDS = 8, 3600
# By log and its latest erasure, after which what was kept must not be shown.
_studies: dict[tuple[UUID, int], tuple[float, Study]] = {}


def make(log: UUID, seq: int) -> Study:
    """Events never change, so those up to a number are of one moment without any lock."""
    stored = StoredEvent.objects.filter(log=log, seq__lte=seq).order_by("seq")
    found = stored.values_list("arrived_at", *rows.EVENT_COLUMNS)
    return study(RULES, [(row[0], rows.read_event(row[1:])) for row in found])


def _kept(log: Log, seq: int) -> Study | None:
    made, found = _studies.get((log.id, log.erased_cursor), (0, None))
    return found if found and found.seq >= seq and monotonic() - made < _KEPT_SECONDS else None


def study_of(log: Log, entries: int | None = None) -> Study:
    """With `entries`, one that covers so many will do, though a live incident has moved on since."""
    latest = last_of_substance(log.id)
    wanted = min(latest, entries or latest)
    if found := _kept(log, wanted):
        return found
    with apart.turn(latest):
        # Whoever had the turn before may have made it.
        if found := _kept(log, wanted):
            return found
        found = apart.run(latest, make, log.id, last_of_substance(log.id))
        _studies[log.id, log.erased_cursor] = monotonic(), found
        for old, _ in sorted(_studies.copy().items(), key=lambda each: each[1][0])[:-_KEPT]:
            _studies.pop(old, None)
    return found


def report_of(log: Log, viewer: Audience, studied: Study) -> AfterAction:
    return after_action(studied, Seen(log, viewer), figures_of(log), log.now())
