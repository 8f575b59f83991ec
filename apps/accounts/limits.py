"""Counts wrong guesses in the database, so that a limit holds across processes and without Redis."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import timedelta
from ipaddress import IPv6Address, ip_address, ip_network
from math import ceil

from django.db.models import Count, F, Max, QuerySet
from django.utils import timezone
from rest_framework.exceptions import Throttled
from rest_framework.request import Request

from apps.accounts.models import Account, Failure
from apps.accounts.tokens import digest


@dataclass(frozen=True)
class Limit:
    counter: str
    most: int
    # The username that it guards, if it guards one.
    name: str = ""
    window: timedelta = timedelta(minutes=15)


def network_of(request: Request) -> str:
    """Whoever has one IPv6 address has its whole /64."""
    given = request.META.get("REMOTE_ADDR", "")
    try:
        address = ip_address(given)
    except ValueError:
        return str(given)
    if isinstance(address, IPv6Address):
        return str(address.ipv4_mapped or ip_network((int(address), 64), strict=False))
    return str(address)


def _standing() -> QuerySet[Failure]:
    return Failure.objects.filter(until__gt=timezone.now())


def _key(limit: Limit) -> str:
    return digest(f"{limit.counter}\n{limit.name}")


def _refuse_past(limits: Sequence[Limit], advice: str, own: int = 0) -> None:
    for limit in limits:
        ends = _standing().filter(counter=_key(limit)).order_by("-until").values_list("until", flat=True)
        for end in ends[limit.most + own - 1 : limit.most + own]:
            seconds = max(1, ceil((end - timezone.now()).total_seconds()))
            minutes = ceil(seconds / 60)
            wait = f"{minutes} min" if minutes < 120 else f"{ceil(minutes / 60)} hours"
            refusal = Throttled(detail=advice.format(wait=wait), code="locked")
            refusal.wait = seconds  # type: ignore[attr-defined]
            raise refusal


@contextmanager
def attempt(limits: Sequence[Limit], advice: str) -> Iterator[None]:
    """A guess, which stays counted if the block raises. Use it outside any transaction."""
    _refuse_past(limits, advice)
    now = timezone.now()
    Failure.objects.filter(until__lte=now).delete()
    # Counted before it is checked, so that guesses sent at once cannot all pass under the limit.
    made = Failure.objects.bulk_create(
        Failure(counter=_key(each), name=digest(each.name), most=each.most, until=now + each.window)
        for each in limits
    )
    own = Failure.objects.filter(pk__in=[each.pk for each in made])
    try:
        _refuse_past(limits, advice, own=1)
    except Throttled:
        own.delete()
        raise
    yield
    own.delete()


def locked(accounts: Sequence[Account]) -> list[Account]:
    """Those who cannot sign in from somewhere."""
    counts = _standing().values("name", "counter").annotate(count=Count("pk"), limit=Max("most"))
    names = {each["name"] for each in counts.filter(count__gte=F("limit"))}
    return [each for each in accounts if each.username and digest(each.username) in names]


def forgive(account: Account) -> None:
    """Their network may be held up by guesses at other names, so those counts go too."""
    Failure.objects.filter(name__in=[digest(account.username or ""), digest("")]).delete()
