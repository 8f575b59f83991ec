"""The `ioer` commands that run the clock in server mode, and say where alerts go."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable

from config import installation, logs
from ioer.log.rules import Refusal
from ioer.roles import ROLES

AddCommand = Callable[[str, Callable[[Namespace], None], str], ArgumentParser]


def _server_mode() -> None:
    logs.take_over()
    installation.set_up()
    from django.conf import settings

    if not settings.REDIS_URL:
        raise Refusal("no_redis", "Set REDIS_URL. Without it, `ioer serve` runs the clock by itself.")


def _worker(args: Namespace) -> None:
    _server_mode()
    from config import celery

    print("This worker raises and delivers alerts, while `ioer beat` is running.", flush=True)
    celery.work()


def _beat(args: Namespace) -> None:
    _server_mode()
    from config import celery

    print("Asking the workers for a tick each second.", flush=True)
    celery.beat()


def _channel(args: Namespace) -> None:
    installation.set_up()
    from apps.delivery import channels
    from apps.delivery.models import Channel

    if args.action == "add":
        added = channels.add(args.way, args.address, args.role, args.org)
        print(channels.described(added))
        if added.secret:
            print(f"Its requests are signed with this secret:\n{added.secret}")
    elif args.action == "remove":
        channels.remove(args.number)
    else:
        print("\n".join(map(channels.described, Channel.objects.order_by("pk"))) or "There are no channels.")


def add_commands(command: AddCommand) -> None:
    command("worker", _worker, "raise and deliver alerts (server mode)")
    command("beat", _beat, "drive the workers' clock (server mode)")
    channel = command("channel", _channel, "send alerts by email or webhook, or allow another push service")
    actions = channel.add_subparsers(required=True, dest="action")
    add = actions.add_parser("add", help="add a channel, or change its roles")
    add.add_argument("way", choices=["email", "webhook", "push"])
    add.add_argument("address", help="an email address, a webhook's URL or a push service's URL")
    add.add_argument("--role", action="append", choices=ROLES, default=[], help="only this role's alerts")
    add.add_argument("--org", help="only this organisation's incidents")
    actions.add_parser("list", help="list the channels, with their numbers")
    actions.add_parser("remove", help="remove a channel").add_argument("number", type=int)
