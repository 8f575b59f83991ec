"""The `ioer` command. Each part imports Django only when it needs it, after set-up."""

import json
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

from config import accounts, afterwards, alerting, backup, exercising, installation, logs, privacy
from ioer.log.rules import Refusal
from ioer.roles import ROLES

if TYPE_CHECKING:
    from apps.accounts.models import Account


def _serve(args: Namespace) -> None:
    from config.serving import serve

    serve(args.host, args.port, demo=args.demo, lan=args.lan, workers=args.workers)


def _print_password_link(account: "Account") -> None:
    from apps.accounts.administration import password_link

    print(f"{account.name} sets a password at this link, which works once, within 7 days:")
    print(f"{installation.address()}/welcome/{password_link(account, None)}")


def _adduser(args: Namespace) -> None:
    installation.set_up()
    from apps.accounts.enrolment import enrol

    _print_password_link(enrol(args.name, admin=args.admin, roles=args.role, org=args.org))


def _password(args: Namespace) -> None:
    _print_password_link(accounts.named(args.name))


def _token(args: Namespace) -> None:
    account = accounts.named(args.name)
    from apps.accounts.administration import issue_token

    print(issue_token(account, "Made by ioer token", None))


def _manifest(args: Namespace) -> None:
    from ioer.lists import MAX_BYTES, UnreadableList, read_list

    try:
        with args.file.open("rb") as file:
            found = read_list(file.read(MAX_BYTES + 1))
    except UnreadableList as error:
        raise Refusal("unreadable", str(error)) from None
    # ASCII escapes keep the output whole whatever the terminal's encoding.
    print(json.dumps({"people": [asdict(person) for person in found.people], "warnings": found.warnings}))


def _verify(args: Namespace) -> None:
    if args.file:
        afterwards.verify(args.file, args.head)
        return
    if args.head is not None:
        raise Refusal("invalid", "--head is for an archive: give its file too.")
    installation.set_up()
    from apps.log.audit import faults
    from apps.log.models import Log

    logs = list(Log.objects.all())
    found = [f"{log.kind} {log.id}: {fault}" for log in logs for fault in faults(log)]
    if found:
        raise Refusal("damaged", "\n".join([f"Faults found: {len(found)}", *found[:100]]))
    print(f"Chains and records are intact. Logs: {len(logs)}. Events: {sum(log.seq for log in logs)}.")


def _listen(args: Namespace) -> None:
    if args.host and not (args.tcp or args.udp):
        raise Refusal("no_port", "--host needs a port to listen on: give --tcp or --udp.")
    logs.take_over()
    installation.set_up()
    from apps.beacons import feeds
    from apps.beacons.listening import Listener, rescue_centre

    listener, host = Listener(rescue_centre(args.org), feeds.Lines()), args.host or "127.0.0.1"
    sources = []
    for name, port, start in (("TCP", args.tcp, feeds.from_tcp), ("UDP", args.udp, feeds.from_udp)):
        if port:
            start(host, port, listener.lines)
            sources.append(f"{name} port {port} of {host}")
    if not sources:
        feeds.from_standard_input(listener.lines)
    print(f"Listening to {' and '.join(sources) or 'standard input'} for {listener.centre.name}.", flush=True)
    try:
        listener.run()
    finally:
        listener.report()


def _port(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 65535):
        raise ArgumentTypeError("a port is a number from 1 to 65534")
    return int(text)


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="ioer", description="Offshore emergency response. Data is kept in IOER_DATA."
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, run: Callable[[Namespace], None], does: str) -> ArgumentParser:
        added = commands.add_parser(name, help=does, description=does)
        added.set_defaults(run=run)
        return added

    serve = command("serve", _serve, "serve the API, the sockets and the app")
    serve.add_argument("--host", help="the address to listen on (default: this machine only)")
    serve.add_argument("--port", type=_port, default=8000)
    serve.add_argument("--demo", action="store_true", help="a fictional exercise, on data of its own")
    serve.add_argument("--lan", action="store_true", help="HTTPS for phones on the same Wi-Fi")
    serve.add_argument("--workers", type=int, default=1, metavar="N", help="web processes (server mode)")
    adduser = command("adduser", _adduser, "make an account, and print a link to set its password")
    adduser.add_argument("name")
    adduser.add_argument("--admin", action="store_true", help="may act in any role")
    adduser.add_argument("--role", action="append", choices=ROLES, default=[], help="may be repeated")
    adduser.add_argument("--org", help="their organisation, which is made if it is new")
    command("password", _password, "print a new link to set an account's password").add_argument("name")
    command("token", _token, "print a new API token for an account").add_argument("name")
    command("manifest", _manifest, "print the people in a list as JSON").add_argument("file", type=Path)
    verify = command("verify", _verify, "check each log's chain, and its records against a rebuild")
    verify.add_argument("file", nargs="?", type=Path, help="check this archive instead, with no database")
    verify.add_argument("--head", help="fail unless the archive's chain ends at this hash")
    afterwards.add_commands(command)
    listen = command("listen", _listen, "read a DSC or AIS receiver's NMEA, from standard input or a port")
    listen.add_argument("--tcp", type=_port, metavar="PORT", help="take connections on this port")
    listen.add_argument("--udp", type=_port, metavar="PORT", help="take datagrams on this port")
    listen.add_argument("--host", help="the address to listen on (default: this machine only)")
    listen.add_argument("--org", help="the rescue centre, if there are several")
    accounts.add_commands(command)
    alerting.add_commands(command)
    exercising.add_commands(command)
    backup.add_commands(command)
    privacy.add_commands(command)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    from django.db import DatabaseError

    args = _parser().parse_args(arguments)
    try:
        args.run(args)
    except DatabaseError as error:
        print(f"ioer: the database failed: {logs.cause_of(error)}", file=sys.stderr)
        return 1
    except (Refusal, OSError) as error:
        print(f"ioer: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(main())
