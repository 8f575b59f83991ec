"""Who changed whose access, and telling the rest of the server."""

from django.dispatch import Signal

from apps.accounts.models import Account, Change

# Sent with `account` and `roles_before`, outside any transaction, once credentials or roles have changed.
access_changed = Signal()


def record(by: Account | None, text: str, account: Account | None = None) -> None:
    """`by` is None for a command on the server. People are referred to and never named in `text`."""
    Change.objects.create(by=by, text=text, account=account)


def announce(account: Account, roles_before: list[str] | None = None) -> None:
    before = account.roles if roles_before is None else roles_before
    access_changed.send(Account, account=account, roles_before=before)
