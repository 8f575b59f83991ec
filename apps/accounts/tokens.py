"""Secrets that stand for an account. Only their digests are stored."""

import hashlib
import logging
import secrets
from datetime import timedelta

from django.db import DatabaseError, transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from apps.accounts.models import Account, Token

# A liaison must not meet a sign-in form in an emergency, however long ago the last drill was.
SESSION_LIFE = timedelta(days=400)
# From its last use, so that it never ends under someone who is working.
PASS_LIFE = timedelta(days=30)
USE_NOTED_EVERY = timedelta(minutes=10)
_LIFE = {
    Token.Purpose.SESSION: SESSION_LIFE,
    Token.Purpose.DEVICE: SESSION_LIFE,
    Token.Purpose.PASSWORD: timedelta(days=7),
}
# No letter that is mistaken for another when a code is read out or typed. 16 of them hold 79 bits.
_ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789"

logger = logging.getLogger(__name__)


def digest(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def typable() -> str:
    return "".join(secrets.choice(_ALPHABET) for _ in range(16))


def issue(account: Account, purpose: Token.Purpose, name: str = "") -> str:
    secret = secrets.token_hex(24)
    life = PASS_LIFE if account.guest else _LIFE.get(purpose)
    expires = timezone.now() + life if life else None
    Token.objects.create(digest=digest(secret), account=account, purpose=purpose, expires=expires, name=name)
    return secret


def live() -> QuerySet[Token]:
    return Token.objects.filter(Q(expires=None) | Q(expires__gt=timezone.now()))


def matching(secret: str, purpose: Token.Purpose) -> QuerySet[Token]:
    return live().filter(digest=digest(secret), purpose=purpose)


def presented(secret: str, purpose: Token.Purpose) -> Token | None:
    """With its account, expired or not, in one query."""
    return Token.objects.select_related("account").filter(digest=digest(secret), purpose=purpose).first()


def holder(secret: str, purpose: Token.Purpose) -> Account | None:
    token = presented(secret, purpose)
    return token.account if token and not token.expired else None


def note_use(token: Token) -> None:
    """Writes at most once in ten minutes for an API token, once a day for a pass, and never for a session."""
    now = timezone.now()
    if token.account.guest:
        if token.expires and token.expires > now + PASS_LIFE - timedelta(days=1):
            return
        noted = {"expires": now + PASS_LIFE}
    elif token.purpose == Token.Purpose.API and not (token.used and token.used > now - USE_NOTED_EVERY):
        noted = {"used": now}
    else:
        return
    try:
        with transaction.atomic():
            live().filter(pk=token.pk).update(**noted)
    except DatabaseError as error:
        # Reading goes on when the disk is full.
        logger.warning("A token's use was not noted: %s", error)
