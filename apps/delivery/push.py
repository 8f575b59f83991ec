"""Web Push (RFC 8030), encrypted for the browser (RFC 8291) and signed for its push service (RFC 8292)."""

import base64
import json
import re
import time

from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat
from django.conf import settings
from py_vapid import Vapid02

from apps.delivery import http
from apps.delivery.message import Undelivered, heading, wording
from apps.delivery.models import Channel, Delivery, PushKey, Subscription, Way
from apps.log.batch import exclusively
from ioer.log.rules import Refusal

# Chrome, Firefox, Safari and Edge. A browser chooses its endpoint, so any member could name any address.
_KNOWN = re.compile(
    r"https://(fcm\.googleapis\.com|updates\.push\.services\.mozilla\.com"
    r"|[a-z0-9-]+\.push\.apple\.com|[a-z0-9-]+\.notify\.windows\.com)"
)
_KEPT_SECONDS = 3600


def allowed(endpoint: str) -> bool:
    origin = http.origin_of(endpoint)
    if origin is None:
        return False
    return bool(_KNOWN.fullmatch(origin)) or Channel.objects.filter(way=Way.PUSH, address=origin).exists()


def check_keys(p256dh: str, auth: str) -> None:
    try:
        point, secret = (base64.urlsafe_b64decode(f"{key}==") for key in (p256dh, auth))
        ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP256R1(), point)
    except ValueError:
        point = secret = b""
    if (len(point), len(secret)) != (65, 16):
        raise Refusal("invalid", "keys: Must be the p256dh and auth of a browser's push subscription.")


def _signer() -> Vapid02:
    key = PushKey.objects.first()
    if key is None:
        made = Vapid02(ec.generate_private_key(ec.SECP256R1()))
        with exclusively():
            key = PushKey.objects.get_or_create(pk=1, defaults={"pem": made.private_pem().decode()})[0]
    signer: Vapid02 = Vapid02.from_pem(key.pem.encode())
    return signer


def public_key() -> str:
    point = _signer().public_key.public_bytes(Encoding.X962, PublicFormat.UncompressedPoint)
    return base64.urlsafe_b64encode(point).decode().rstrip("=")


def send(delivery: Delivery) -> None:
    # Slow to import, and most commands never push.
    from pywebpush import WebPusher

    to, message = delivery.subscription, delivery.message
    if to is None:
        raise Undelivered("They have signed out, or turned notifications off.", temporary=False)
    if not allowed(to.endpoint):
        raise Undelivered("Its push service is no longer allowed.", temporary=False)
    shown = {
        "title": heading(message),
        "body": wording(message),
        "path": message["path"],
        "tag": f"{delivery.log_id}/{delivery.alert}",
    }
    pusher = WebPusher({"endpoint": to.endpoint, "keys": {"p256dh": to.p256dh, "auth": to.auth}})
    claims = {
        "aud": http.origin_of(to.endpoint),
        "sub": f"mailto:{settings.DEFAULT_FROM_EMAIL}",
        "exp": int(time.time()) + _KEPT_SECONDS,
    }
    headers = {"Content-Encoding": "aes128gcm", "TTL": str(_KEPT_SECONDS), "Urgency": "high"}
    try:
        http.post(
            to.endpoint, pusher.encode(json.dumps(shown).encode())["body"], headers | _signer().sign(claims)
        )
    except http.Rejected as answer:
        if answer.status in (404, 410):
            with exclusively():
                Subscription.objects.filter(endpoint=to.endpoint).delete()
        raise
