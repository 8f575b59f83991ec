"""Secrets that stand for an account. Only their digests are stored."""

import hashlib
import secrets
from datetime import timedelta

from django.db.models import Q, QuerySet
from django.utils import timezone

from apps.accounts.models import Account, Token

# A liaison must not meet a sign-in form in an emergency, however long ago the last drill was.
SESSION_LIFE = timedelta(days=400)
_LIFE = {Token.Purpose.SESSION: SESSION_LIFE, Token.Purpose.PASSWORD: timedelta(days=7)}


def digest(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def issue(account: Account, purpose: Token.Purpose) -> str:
    secret = secrets.token_hex(24)
    expires = timezone.now() + _LIFE[purpose] if purpose in _LIFE else None
    Token.objects.create(digest=digest(secret), account=account, purpose=purpose, expires=expires)
    return secret


def matching(secret: str, purpose: Token.Purpose) -> QuerySet[Token]:
    live = Q(expires=None) | Q(expires__gt=timezone.now())
    return Token.objects.filter(live, digest=digest(secret), purpose=purpose)


def holder(secret: str, purpose: Token.Purpose) -> Account | None:
    token = matching(secret, purpose).select_related("account").first()
    return token.account if token else None
