"""Sends what is queued, on threads of its own: a slow mail server holds up neither the clock nor a push."""

import logging
import threading
from collections.abc import Callable
from datetime import timedelta
from typing import Any

from django.db import connection
from django.db.models import Count, QuerySet
from django.utils import timezone

from apps.delivery import mail, push, webhook
from apps.delivery.message import Undelivered
from apps.delivery.models import Delivery, Way
from apps.log.batch import exclusively

RETRY_SECONDS = (2, 10, 30, 60, 120, 300, 600)
# After this, a try that never reported back is taken to have died with its process.
LEASE = timedelta(seconds=45)

_SENDERS: dict[str, Callable[[Delivery], None]] = {
    Way.PUSH: push.send,
    Way.EMAIL: mail.send,
    Way.WEBHOOK: webhook.send,
}
_free = {way: threading.Semaphore(4) for way in _SENDERS}

logger = logging.getLogger(__name__)


def _due() -> QuerySet[Delivery]:
    return Delivery.objects.filter(state=Delivery.State.WAITING, next_try__lte=timezone.now())


def _claim(way: str) -> Delivery | None:
    """The try is recorded before it is made."""
    with exclusively():
        mine = _due().filter(way=way).select_for_update(skip_locked=True, of=["self"])
        delivery = mine.select_related("channel", "subscription").order_by("next_try").first()
        if delivery:
            delivery.attempts += 1
            delivery.tried = timezone.now()
            delivery.next_try = delivery.tried + LEASE
            delivery.save(update_fields=["attempts", "tried", "next_try"])
        return delivery


def _try(delivery: Delivery) -> dict[str, Any]:
    try:
        _SENDERS[delivery.way](delivery)
    except Undelivered as failure:
        problem, temporary = str(failure), failure.temporary
    except Exception:
        logger.exception("A delivery by %s failed unexpectedly.", Way(delivery.way))
        problem, temporary = "The server failed. Its own log says why.", True
    else:
        return {"state": Delivery.State.SENT, "problem": ""}
    if temporary and delivery.attempts <= len(RETRY_SECONDS):
        pause = timedelta(seconds=RETRY_SECONDS[delivery.attempts - 1])
        return {"problem": problem, "next_try": timezone.now() + pause}
    return {"problem": problem, "state": Delivery.State.FAILED}


def drain(way: str) -> None:
    while delivery := _claim(way):
        outcome = _try(delivery)
        with exclusively():
            Delivery.objects.filter(pk=delivery.pk).update(**outcome)


def _run(way: str) -> None:
    try:
        drain(way)
    except Exception:
        logger.exception("Deliveries by %s were interrupted. They will be tried again.", Way(way))
    finally:
        _free[way].release()
        connection.close()


def dispatch() -> None:
    """Returns at once."""
    for way, count in _due().values_list("way").annotate(Count("id")):
        for _ in range(count):
            if not _free[way].acquire(blocking=False):
                break
            threading.Thread(target=_run, args=[way], name=f"courier-{way}", daemon=True).start()
