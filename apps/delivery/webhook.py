"""Webhooks, signed as the Standard Webhooks specification describes."""

import base64
import hmac
import json
import secrets
import time

from django.conf import settings

from apps.delivery import http
from apps.delivery.message import Undelivered
from apps.delivery.models import Delivery

_PREFIX = "whsec_"


def new_secret() -> str:
    return _PREFIX + base64.b64encode(secrets.token_bytes(32)).decode()


def send(delivery: Delivery) -> None:
    if delivery.channel is None:
        raise Undelivered("The webhook has been removed.", temporary=False)
    data = dict(delivery.message)
    path = data.pop("path")
    data["url"] = settings.PUBLIC_URL + path if settings.PUBLIC_URL else None
    body = json.dumps({"type": "alert", "timestamp": delivery.made.isoformat(), "data": data})
    # A retry keeps its id, so a receiver can tell it from a repeat.
    name, now = str(delivery.id), str(int(time.time()))
    key = base64.b64decode(delivery.channel.secret.removeprefix(_PREFIX))
    signature = base64.b64encode(hmac.digest(key, f"{name}.{now}.{body}".encode(), "sha256")).decode()
    headers = {"webhook-id": name, "webhook-timestamp": now, "webhook-signature": f"v1,{signature}"}
    http.post(delivery.channel.address, body.encode(), {"Content-Type": "application/json", **headers})
