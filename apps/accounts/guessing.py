"""Lock-out. A browser that has signed in before has a count of its own, which no stranger can use up."""

from datetime import timedelta

from django.conf import settings
from rest_framework.request import Request
from rest_framework.response import Response

from apps.accounts import enrolment, limits, second_factor, tokens
from apps.accounts.limits import Limit
from apps.accounts.models import Account, Token
from ioer.log.rules import Refusal

FROM_ONE_PLACE = 10
FROM_ANYWHERE = 50
AT_ANY_NAME = 100
CODES_A_DAY = 20

_ADVICE = (
    "Too many wrong tries. Wait {wait}, use a device on which you have signed in before, "
    "or ask an administrator to unlock you."
)


def _cookie(account: Account) -> str:
    # One for each person, since a watch desk is shared.
    return f"{settings.SESSION_COOKIE_NAME}_known_{account.id.hex[:12]}"


def _known_device(request: Request, account: Account) -> str | None:
    secret = request.COOKIES.get(_cookie(account))
    return secret if secret and tokens.holder(secret, Token.Purpose.DEVICE) == account else None


def know_device(request: Request, response: Response, account: Account) -> None:
    if not _known_device(request, account):
        response.set_cookie(
            _cookie(account),
            tokens.issue(account, Token.Purpose.DEVICE),
            max_age=tokens.SESSION_LIFE,
            path="/api/v1/session/",
            secure=request.is_secure(),
            httponly=True,
            samesite="Strict",
        )


def _check_password(account: Account, password: str, counted: list[Limit]) -> None:
    with limits.attempt(counted, _ADVICE):
        if not account.check_password(password):
            raise Refusal("wrong_password", "That name and password do not match. Check both.")


def check_code(account: Account, code: str, device: str | None = None) -> None:
    """Passes at once for an account with no second factor."""
    if not second_factor.is_on(account):
        return
    if not code:
        raise Refusal("code_needed", "Enter the code from your authenticator app, or a recovery code.")
    # Six digits are soon guessed, so these are counted for a day.
    limit = Limit(f"code {device or ''}", CODES_A_DAY, account.username or "", timedelta(days=1))
    with limits.attempt([limit], _ADVICE):
        if not second_factor.use(account, code):
            raise Refusal("wrong_code", "That code is wrong or has been used. Wait for the app's next one.")


def signing_in(request: Request, name: str, password: str, code: str) -> Account:
    # An unknown name costs a hash and is locked out too, so that nothing tells which names exist.
    account = enrolment.find(name) or Account(password="!")
    username, network = enrolment.username(name), limits.network_of(request)
    if device := _known_device(request, account):
        counted = [Limit(f"device {device}", FROM_ONE_PLACE, username)]
    else:
        counted = [
            Limit(f"network {network}", FROM_ONE_PLACE, username),
            Limit("anywhere", FROM_ANYWHERE, username),
            Limit(f"any name {network}", AT_ANY_NAME),
        ]
    _check_password(account, password, counted)
    check_code(account, code, device)
    return account


def confirm_password(account: Account, password: str) -> None:
    """For someone who is signed in: a screen left open must not be enough to change how they do so."""
    _check_password(account, password, [Limit("signed in", FROM_ONE_PLACE, account.username or "")])
