"""`ioer backup` and `ioer restore`."""

import os
import sys
from argparse import Namespace
from datetime import datetime
from pathlib import Path

from config import installation
from config.alerting import AddCommand


def _backup(args: Namespace) -> None:
    import django

    installation.prepare()
    django.setup()
    from apps.backup import copying, tables

    # A backup made before an upgrade must not be what upgrades the database.
    if not tables.applied():
        installation.set_up()
    copying.back_up(args.file)
    print(f"Backed up to {args.file} ({args.file.stat().st_size:,} bytes).")
    print("It holds personal data and this installation's keys. Keep it safe, on another machine.")


def _restore(args: Namespace) -> None:
    installation.set_up()
    from apps.backup import copying

    header = copying.restore(args.file)
    print(f"Restored to {datetime.fromisoformat(header['made']):%Y-%m-%d %H:%M} UTC.")
    print("Start the server, or restart it, at its old address. Phones then send again what it lacks.")
    if os.environ.get("IOER_SECRET", "") not in ("", header["keys"][copying.SECRET]):
        kept = installation.data_dir() / copying.SECRET
        print(f"ioer: IOER_SECRET is not the backup's. Set it to the text in {kept}.", file=sys.stderr)


def add_commands(command: AddCommand) -> None:
    backup = command("backup", _backup, "copy the whole installation into one file, even while it serves")
    backup.add_argument("file", type=Path)
    restore = command("restore", _restore, "fill an empty installation from a backup")
    restore.add_argument("file", type=Path)
