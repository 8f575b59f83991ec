"""Whether the clock is running. A clock that stops in silence would look like nothing being due."""

from datetime import timedelta
from uuid import UUID

from django.utils import timezone

from apps.deadlines.models import Pulse
from apps.log.batch import exclusively

# Each beat is a write to disk, so not every tick makes one.
_EVERY = timedelta(seconds=2)
SILENCE = timedelta(seconds=10)


def beat(stuck: list[str]) -> None:
    now, last = timezone.now(), Pulse.objects.first()
    if last is None or last.stuck != stuck or abs(now - last.at) >= _EVERY:
        with exclusively():
            Pulse.objects.update_or_create(pk=1, defaults={"at": timezone.now(), "stuck": stuck})


def stopped(log_id: UUID) -> bool:
    last = Pulse.objects.first()
    return last is None or timezone.now() - last.at > SILENCE or str(log_id) in last.stuck
