"""Each incident's row in the statistics, made again only when its log has grown. It runs no fold."""

from datetime import date
from uuid import UUID

from django.db.models import Exists, OuterRef

from apps.afterwards.models import Summary
from apps.afterwards.reading import telling_events
from apps.incidents.models import Incident
from apps.log.batch import exclusively
from apps.log.models import Log
from apps.log.store import Store
from ioer.afterwards.statistics import Statistics, Summarised, statistics, summarise


def _summary(log: Log) -> Summary | None:
    incident, tally = (Store(log).record((kind, kind)) for kind in ("incident", "tally"))
    if incident is None or tally is None:
        return None
    figures = summarise(incident.data, tally.data, telling_events(log))
    return Summary(log=log, seq=log.seq, opened_at=figures["opened_at"], figures=figures)


def refresh(logs: list[Log]) -> None:
    # Read first, so that the lock is held only to store them.
    if made := list(filter(None, map(_summary, logs))):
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
