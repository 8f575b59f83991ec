"""One check of credentials, for routes and sockets alike."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, cast
from urllib.parse import urlsplit

from django.conf import settings
from django.http import parse_cookie
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed, NotAuthenticated, PermissionDenied
from rest_framework.request import Request

from apps.accounts import tokens
from apps.accounts.models import Account, Token


def check_origin(headers: Mapping[str, str]) -> None:
    """A browser sends the cookie whichever page asks, and names that page in Origin."""
    origin = headers.get("origin")
    # A page can have itself named "null", which has no host, as an unset public address has none.
    ours = filter(None, (headers.get("host"), urlsplit(settings.PUBLIC_URL).netloc))
    if origin and origin.partition("://")[2] not in ours:
        raise PermissionDenied("This request came from another site's page.", "cross_site")


def session_secret(headers: Mapping[str, str]) -> str | None:
    return parse_cookie(headers.get("cookie", "")).get(settings.SESSION_COOKIE_NAME)


@dataclass(frozen=True)
class Credentials:
    secret: str
    purpose: Token.Purpose
    # Whose outbox this is. Someone else may have signed in on the same phone since.
    expected: str | None = None

    @classmethod
    def read(cls, headers: Mapping[str, str]) -> "Credentials":
        scheme, _, secret = headers.get("authorization", "").partition(" ")
        if scheme.lower() == "bearer":
            return cls(secret.strip(), Token.Purpose.API)
        if cookie := session_secret(headers):
            check_origin(headers)
            return cls(cookie, Token.Purpose.SESSION, headers.get("x-ioer-account"))
        raise NotAuthenticated("Sign in, or send an API token as Authorization: Bearer TOKEN.")

    def account(self) -> Account:
        """One query, and now and then a note that the token is in use."""
        return self.account_by(tokens.presented(self.secret, self.purpose))

    def account_by(self, token: Token | None) -> Account:
        """`token` is the stored one with this secret and purpose."""
        if token and self.expected in (None, str(token.account_id)):
            # Said of an expired token too, so that its device drops what it holds.
            if not token.account.is_active:
                raise AuthenticationFailed("Your access has been ended.", "removed")
            if not token.expired:
                tokens.note_use(token)
                return token.account
        raise AuthenticationFailed("This sign-in or token is no longer valid. Sign in again.", "signed_out")


class Authentication(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[Account, None]:
        return Credentials.read(request.headers).account(), None

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


def account_of(request: Request) -> Account:
    return cast(Account, request.user)


class _Documented(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = Authentication
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer", "description": "An API token, or the app's cookie."}
