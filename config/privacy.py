"""The `ioer` commands for personal data: what is due, erasure, and a person's copy."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from functools import wraps
from typing import TYPE_CHECKING
from uuid import UUID

from config import installation
from config.alerting import AddCommand
from ioer.log.rules import Refusal

if TYPE_CHECKING:
    from apps.privacy.erasing import Erased
    from apps.privacy.people import Search
    from apps.privacy.retention import Retained

_Run = Callable[[Namespace], None]


def _set_up(run: _Run) -> _Run:
    @wraps(run)
    def command(args: Namespace) -> None:
        installation.set_up()
        from rest_framework.exceptions import NotFound

        try:
            run(args)
        except NotFound as error:
            raise Refusal("not_found", f"{error} `ioer retention list --all` shows their ids.") from None

    return command


def _printable(text: str) -> str:
    """A user's text must not drive the terminal."""
    return "".join(c if c.isprintable() else " " for c in text)


def _chosen(args: Namespace) -> tuple["Search", list[str]]:
    from apps.privacy.people import Search

    search = Search(args.person, args.also)
    if not (matches := search.matches):
        raise Refusal("no_match", f"Nothing is held under the name {args.person!r}.")
    if not (args.only or args.all) and sum(each["capacity"] != "named" for each in matches) > 1:
        facts = (
            (m["id"], m["name"], m["capacity"].replace("_", " "), m["detail"], *m["found_in"])
            for m in matches
        )
        lines = [_printable("  ".join(filter(None, each))) for each in facts]
        advice = "These may be different people. Choose with --only ID for each, or take them --all."
        raise Refusal("ambiguous", "\n".join([advice, *lines]))
    return search, [str(each) for each in args.only] or [each["id"] for each in matches]


def _report(erased: "Erased") -> None:
    for part in erased["parts"]:
        entries = f"{part['entries']:,} {'entry' if part['entries'] == 1 else 'entries'}"
        what = (
            f"kept. {part['kept']}"
            if part["kept"]
            else f"{entries} {'erased' if erased['done'] else 'to erase'}"
        )
        print(_printable(f"{part['id']}  {part['title']}: {what}"))
        for text in part["texts"]:
            print(f"    {_printable(text)}")
    if not erased["parts"]:
        print("Nothing is overdue.")
    elif not erased["done"]:
        print("Nothing has been erased yet. It cannot be undone: to go on, add --yes.")
    elif problems := [
        *erased["warnings"],
        *{"Not all was erased." for each in erased["parts"] if each["kept"]},
    ]:
        raise Refusal("incomplete", " ".join(problems))


@_set_up
def _erase(args: Namespace) -> None:
    from apps.privacy import erasing, people, retention

    if args.person is not None:
        _report(people.erase(*_chosen(args), None, confirmed=args.yes))
    elif args.also or args.only or args.all:
        raise Refusal("invalid", "--also, --only and --all go with --person.")
    elif args.incident:
        _report(erasing.erase_incident(args.incident, None, confirmed=args.yes))
    else:
        _report(retention.erase_overdue(None, confirmed=args.yes))


@_set_up
def _export(args: Namespace) -> None:
    from apps.privacy import people

    print(json.dumps(people.export(*_chosen(args)), indent=2))


def _standing(each: "Retained") -> str:
    notes = [
        each["due"] and f"{each['task']} by {each['due'][:10]}{' (overdue)' if each['overdue'] else ''}",
        each["holds"] and "legal hold",
        each["open"] and "open",
        each["erased"] and "erased",
    ]
    return ", ".join(note for note in notes if isinstance(note, str)) or "nothing due"


@_set_up
def _retention(args: Namespace) -> None:
    from apps.privacy import retention

    if args.action == "list":
        found = [each for each in retention.everything() if args.all or each["task"] or each["holds"]]
        lines = (f"{e['id']}  {e['since'][:10]}  {_printable(e['title'])}: {_standing(e)}" for e in found)
        print("\n".join(lines) or "Nothing is due.")
    elif args.reason.strip() and args.reason.isprintable() and len(args.reason) <= 1000:
        retention.decide(args.id, args.action, args.reason, None)
        print(f"The {args.action} is recorded.")
    else:
        raise Refusal("invalid", "A reason needs 1 to 1,000 printable characters.")


def _add_choices(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--also", action="append", default=[], metavar="TEXT", help="another spelling or number"
    )
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--only", action="append", default=[], type=UUID, metavar="ID", help="this match")
    which.add_argument("--all", action="store_true", help="every match is the same person")


def add_commands(command: AddCommand) -> None:
    erase = command("erase", _erase, "erase personal data for good, keeping the chain and the statistics")
    what = erase.add_mutually_exclusive_group(required=True)
    what.add_argument("--person", metavar="NAME", help="one person, wherever they are named")
    what.add_argument("--incident", type=UUID, metavar="ID", help="everyone in a closed incident")
    what.add_argument("--overdue", action="store_true", help="all that is past its retention period")
    _add_choices(erase)
    erase.add_argument("--yes", action="store_true", help="do it (default: only say what would go)")
    export = command("personal-data", _export, "print all that is held about one person, as JSON")
    export.add_argument("person", metavar="NAME")
    _add_choices(export)
    retention = command("retention", _retention, "see what is due, record a review, or place a legal hold")
    actions = retention.add_subparsers(required=True, dest="action")
    listing = actions.add_parser("list", help="list what is due or held")
    listing.add_argument("--all", action="store_true", help="every incident and desk")
    for action, does in (
        ("review", "record that its data is still needed"),
        ("hold", "block its erasure"),
        ("release", "lift its legal holds"),
    ):
        decision = actions.add_parser(action, help=does)
        decision.add_argument("id", type=UUID, help="an incident's or a desk's")
        decision.add_argument("reason")
