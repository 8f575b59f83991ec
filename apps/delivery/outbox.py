"""Queues deliveries in the transaction that raises their alert, so that a crash loses neither."""

from collections.abc import Collection
from urllib.parse import urlsplit
from uuid import UUID

from django.db.models import Q, QuerySet
from django.utils import timezone

from apps.delivery.message import Message
from apps.delivery.models import Channel, Delivery, Subscription, Way
from ioer.roles import Audience


def _waiting(log_id: UUID, alert: str) -> QuerySet[Delivery]:
    """A repeat adds nothing where the last try is still in hand."""
    return Delivery.objects.filter(log_id=log_id, alert=alert, state=Delivery.State.WAITING)


def _queue(log_id: UUID, message: Message, way: str, recipient: str, **target: object) -> None:
    Delivery.objects.create(
        log_id=log_id,
        alert=message["alert"],
        way=way,
        recipient=recipient,
        message=message,
        next_try=timezone.now(),
        **target,
    )


def push(log_id: UUID, message: Message, accounts: Collection[UUID]) -> None:
    # One phone may hold several passes.
    queued = set(_waiting(log_id, message["alert"]).values_list("subscription__endpoint", flat=True))
    subscriptions = Subscription.objects.filter(token__account__in=accounts)
    for each in subscriptions.exclude(token__expires__lte=timezone.now()).select_related("token__account"):
        if each.endpoint not in queued:
            queued.add(each.endpoint)
            _queue(log_id, message, Way.PUSH, each.token.account.name, subscription=each)


def post(log_id: UUID, message: Message, to: Audience, organisations: Collection[UUID]) -> None:
    """Email and webhooks reach people and programs who did not ask to play, so an exercise never does."""
    if message["exercise"]:
        return
    queued = set(_waiting(log_id, message["alert"]).values_list("channel", flat=True))
    channels = Channel.objects.filter(Q(organisation=None) | Q(organisation__in=organisations))
    for each in channels.exclude(way=Way.PUSH):
        if each.pk not in queued and (not each.roles or not to.isdisjoint(each.roles)):
            recipient = each.address if each.way == Way.EMAIL else urlsplit(each.address).hostname
            _queue(log_id, message, each.way, recipient or "", channel=each)


def withdraw(log_id: UUID, alert: str) -> None:
    _waiting(log_id, alert).update(state=Delivery.State.WITHDRAWN)
