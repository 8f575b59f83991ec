"""Entries that were made before an incident was erased and arrive after it, as after a restore."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

from apps.log.batch import Batch
from apps.log.models import Log, StoredEvent
from apps.log.registry import TYPES
from apps.privacy.vocabulary import scrubber_for
from ioer.log.model import Event
from ioer.privacy.erasure import Everyone


def censor(batch: Batch) -> Callable[[Event], Event]:
    """The fact is stored, as the erasure would have left it."""
    log = batch.log
    erasures = StoredEvent.objects.filter(log=log, subject="erasure:everyone", origin=None)
    erased_at = erasures.order_by("seq").values_list("at", flat=True).last()
    scrubber = cache(lambda: scrubber_for([log.id]))

    def censored(event: Event) -> Event:
        # A desk is never erased whole, and its late entries may be of a flight in the air.
        if log.kind != Log.Kind.INCIDENT or erased_at is None or event.at >= erased_at:
            return event
        bare = Everyone().erased(event, scrubber())
        return replace(bare, subject=TYPES[bare.type].subject_of(bare.id, bare.data))

    return censored
