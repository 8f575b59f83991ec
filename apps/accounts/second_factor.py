"""Codes from an authenticator app (RFC 6238), and recovery codes for when the phone is lost."""

import secrets
from base64 import b32decode, b32encode
from hmac import compare_digest

from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor.totp import TOTP
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from apps.accounts import tokens, trail
from apps.accounts.models import Account, SecondFactor, Token
from ioer.log.rules import Refusal
from ioer.words import squash

STEP_SECONDS = 30
RECOVERY_CODES = 8


def _generator(factor: SecondFactor) -> TOTP:
    return TOTP(b32decode(factor.key), 6, SHA1(), STEP_SECONDS)


def _take(factor: SecondFactor, code: str) -> bool:
    now = int(timezone.now().timestamp()) // STEP_SECONDS
    for step in (now - 1, now, now + 1):
        if compare_digest(_generator(factor).generate(step * STEP_SECONDS), squash(code).encode()):
            # Of two requests with one code, only one changes the row.
            unused = SecondFactor.objects.filter(pk=factor.pk, key=factor.key, last_step__lt=step)
            return bool(unused.update(last_step=step))
    return False


def recovery_codes(account: Account) -> QuerySet[Token]:
    return account.token_set.filter(purpose=Token.Purpose.RECOVERY)


def is_on(account: Account) -> bool:
    return SecondFactor.objects.filter(account=account, confirmed=True).exists()


@transaction.atomic
def begin(account: Account) -> tuple[str, str]:
    """A key and its otpauth address. Sign-in is unchanged until a code shows that the app has it."""
    if is_on(account):
        raise Refusal("already_on", "Two-step sign-in is on already. Turn it off first to change phones.")
    fresh = {"key": b32encode(secrets.token_bytes(20)).decode(), "last_step": 0}
    factor, _ = SecondFactor.objects.update_or_create(account=account, defaults=fresh)
    return factor.key, _generator(factor).get_provisioning_uri(account.name, "IOER")


@transaction.atomic
def confirm(account: Account, code: str) -> list[str]:
    """Turns it on, and gives the recovery codes."""
    factor = SecondFactor.objects.filter(account=account, confirmed=False).first()
    if factor is None:
        raise Refusal("not_begun", "There is no key waiting for its first code. Start again.")
    if not _take(factor, code):
        raise Refusal("wrong_code", "That code is wrong. Check the phone's clock, and try the next one.")
    SecondFactor.objects.filter(pk=factor.pk).update(confirmed=True)
    codes = [tokens.typable() for _ in range(RECOVERY_CODES)]
    Token.objects.bulk_create(
        Token(digest=tokens.digest(each), account=account, purpose=Token.Purpose.RECOVERY) for each in codes
    )
    trail.record(account, "Turned on two-step sign-in", account)
    return codes


def use(account: Account, code: str) -> bool:
    """Whether a code of either kind is right. It then never is again."""
    factor = SecondFactor.objects.filter(account=account, confirmed=True).first()
    if factor and _take(factor, code):
        return True
    used, _ = recovery_codes(account).filter(digest=tokens.digest(squash(code))).delete()
    if used:
        trail.record(account, "Used a recovery code", account)
    return bool(used)


@transaction.atomic
def turn_off(account: Account, by: Account | None) -> None:
    recovery_codes(account).delete()
    if is_on(account):
        trail.record(by, "Turned off two-step sign-in", account)
    SecondFactor.objects.filter(account=account).delete()
