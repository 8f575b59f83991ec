"""The `ioer` commands that let someone back in when no administrator can."""

from argparse import Namespace
from typing import TYPE_CHECKING

from config import installation
from config.alerting import AddCommand
from ioer.log.rules import Refusal

if TYPE_CHECKING:
    from apps.accounts.models import Account


def named(name: str) -> "Account":
    installation.set_up()
    from apps.accounts.enrolment import find

    if name.isprintable() and (account := find(name)):
        return account
    raise Refusal("no_account", f"There is no account called {name!r}. Make it with `ioer adduser`.")


def _unlock(args: Namespace) -> None:
    account = named(args.name)
    from apps.accounts import administration, second_factor

    administration.unlock(account, None)
    if args.reset_second_factor:
        second_factor.turn_off(account, None)
    print(f"{account.name} can sign in again{', with no code' if args.reset_second_factor else ''}.")


def add_commands(command: AddCommand) -> None:
    unlock = command("unlock", _unlock, "forget the wrong guesses at an account's sign-in")
    unlock.add_argument("name")
    unlock.add_argument("--reset-second-factor", action="store_true", help="turn off two-step sign-in too")
