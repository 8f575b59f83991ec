"""The `ioer exercise` commands."""

import os
from argparse import Namespace
from pathlib import Path
from tempfile import TemporaryDirectory
from uuid import uuid4

from config import installation
from config.alerting import AddCommand
from ioer.log.rules import Refusal
from ioer.roles import CONTRIBUTORS


def _source(scenario: str) -> str:
    from apps.exercises import library
    from ioer.exercises.document import MAX_BYTES, text_of

    if scenario in library.SHIPPED:
        return library.shipped(scenario)
    if not Path(scenario).exists():
        raise Refusal(
            "no_file", f"There is no file {scenario}. IOER comes with: {', '.join(library.SHIPPED)}."
        )
    with open(scenario, "rb") as file:
        return text_of(file.read(MAX_BYTES + 1))


def _show(args: Namespace) -> None:
    installation.set_up()
    print(_source(args.scenario), end="")


def _check(args: Namespace) -> None:
    with TemporaryDirectory() as scratch:
        # A rehearsal has a database of its own, which is thrown away.
        os.environ.update(IOER_DATA=scratch, DATABASE_URL="", REDIS_URL="")
        installation.set_up()
        from django.db import connection

        from apps.exercises.rehearsal import rehearse

        try:
            print(rehearse(_source(args.scenario)))
        finally:
            connection.close()


def _run(args: Namespace) -> None:
    installation.set_up()
    from apps.accounts.enrolment import find
    from apps.exercises import starting

    if (account := find(args.controller)) is None:
        raise Refusal("no_account", f"There is no account called {args.controller}. Make one with adduser.")
    plan = starting.Plan(
        source=_source(args.scenario),
        organisation=starting.organisation_of(account),
        controller=account,
        own=args.play,
        wait=args.wait,
        installation=args.installation,
    )
    starting.start(incident := uuid4(), plan)
    print(f"{account.name} signs in and controls it at:\n{installation.address()}/exercises/{incident}")


def add_commands(command: AddCommand) -> None:
    actions = command("exercise", _check, "check or run a scenario").add_subparsers(required=True)
    for name, run, does in (
        ("show", _show, "print a scenario, to adapt it"),
        ("check", _check, "read a scenario, and rehearse it to its end on a scratch database"),
        ("run", _run, "open an exercise from a scenario"),
    ):
        action = actions.add_parser(name, help=does, description=does)
        action.set_defaults(run=run)
        action.add_argument(
            "scenario", help="a file, or the name of one that IOER comes with, such as medevac"
        )
    action.add_argument("--controller", required=True, metavar="NAME", help="the account that controls it")
    action.add_argument(
        "--play",
        action="append",
        choices=CONTRIBUTORS,
        default=[],
        metavar="ROLE",
        help="their own role",
    )
    action.add_argument("--wait", action="store_true", help="keep the clock stopped while other players join")
    action.add_argument("--installation", default="", help="its name, in the place of the scenario's")
