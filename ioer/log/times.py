"""Putting events from many clocks into one order."""

from datetime import UTC, datetime, timedelta
from functools import lru_cache

# Below this, a difference is more likely the link's delay than the device's clock.
SKEW_TOLERANCE = timedelta(seconds=30)
TICK = timedelta(microseconds=1)


@lru_cache(maxsize=4096)
def _written(utc: datetime) -> str:
    return utc.isoformat(timespec="microseconds").replace("+00:00", "Z")


def stamp(moment: datetime) -> str:
    """ISO 8601 in UTC at a fixed width, so that stamps sort as text."""
    return _written(moment.astimezone(UTC))


def skew(sent_at: datetime | None, arrived: datetime) -> timedelta:
    """How far the sender's clock is behind ours."""
    if sent_at is None or abs(arrived - sent_at) <= SKEW_TOLERANCE:
        return timedelta()
    return arrived - sent_at


def corrected(at: datetime | None, behind: timedelta, now: datetime) -> datetime:
    # Compared as differences, which cannot overflow as absurd dates can.
    if at is None or now - at < behind:
        return now
    return max(at, datetime(1970, 1, 1, tzinfo=UTC) - min(behind, timedelta())) + behind
