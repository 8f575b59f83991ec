"""Each incident's row in the statistics, made again only when its log has grown. It runs no fold."""

from datetime import date
from uuid import UUID

from django.db.models import Exists, OuterRef

from apps.afterwards.models import Summary
from apps.afterwards.reading import Seen, telling_events
from apps.incidents.models import Incident
from apps.log.batch import exclusively
from apps.log.models import Log
from ioer.afterwards.milestones import CLASSIFIED
from ioer.afterwards.statistics import Statistics, Summarised, statistics, summarise
from ioer.roles import EVERYONE


def figures_of(log: Log) -> Summarised:
    seen = Seen(log, EVERYONE).some
    events = telling_events(log)
    figures = summarise(seen("incident", ["incident"])["incident"], seen("tally", ["tally"])["tally"], events)
    if log.erased_cursor and (kept := Summary.objects.filter(log=log).first()):
        before = kept.figures
        # Both may rest on words, a title's or a note's, that are gone.
        if before["type"] != "other" and not any(event.type == CLASSIFIED for event in events):
            figures["type"] = before["type"]
        figures["seconds"] |= {
            name: taken for name, taken in before["seconds"].items() if name == "first_call"
        }
    return figures


def _summary(log: Log) -> Summary:
    figures = figures_of(log)
    return Summary(log=log, seq=log.seq, opened_at=figures["opened_at"], figures=figures)


def refresh(logs: list[Log]) -> None:
    """An erasure calls it before and after."""
    # Read first, so that the lock is held only to store them.
    if made := list(map(_summary, logs)):
        with exclusively():
            fields = ["seq", "opened_at", "figures"]
            Summary.objects.bulk_create(
                made, update_conflicts=True, unique_fields=["log"], update_fields=fields
            )


def of_organisation(organisation: UUID, start: date, end: date) -> tuple[Statistics, list[Summarised]]:
    """The figures for the days from `start` to `end`, and the real incidents behind them."""
    incidents = Incident.objects.filter(desks=organisation)
    current = Summary.objects.filter(log=OuterRef("pk"), seq=OuterRef("seq"))
    refresh(list(Log.objects.filter(~Exists(current), pk__in=incidents.values("log"))))
    joined = set(incidents.exclude(joined_into=None).values_list("log", flat=True))
    found = Summary.objects.filter(log__in=incidents.values("log"), opened_at__date__range=(start, end))
    rows = list(found.order_by("opened_at").values_list("log", "figures"))
    own = [figures for log, figures in rows if log not in joined]
    real = [figures for figures in own if not figures["exercise"]]
    return statistics(real, start, end, exercises=len(own) - len(real), joined=len(rows) - len(own)), real
