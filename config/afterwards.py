"""The `ioer` commands that make an incident's archive and check one."""

import re
from argparse import Namespace
from pathlib import Path
from tempfile import TemporaryDirectory

from config import installation
from config.alerting import AddCommand
from ioer.log.rules import Refusal


def verify(file: Path, head: str | None = None) -> None:
    from ioer.afterwards.checking import check

    if head is not None:
        # As copied from a screen or a letter: a line's end may have broken it.
        head = "".join(head.split()).lower()
        if not re.fullmatch("[0-9a-f]{64}", head):
            raise Refusal("invalid", "--head takes the whole head: 64 characters, each 0 to 9 or a to f.")
    found = check(file)
    if head not in (None, found.seal.hash):
        raise Refusal("other_head", f"This is another archive, or a forgery: its head is {found.seal.hash}.")
    joined = f", with {found.joined} joined to it" if found.joined else ""
    print(f"The archive is intact. Incident {found.incident}{joined}. Files: {found.files}.")
    print(f"Head at event {found.seal.seq}: {found.seal.hash}")
    print(
        "That is the head that you gave."
        if head
        else "A forgery can be intact too. Give --head the head that Review or `ioer archive INCIDENT` shows."
    )


def _archive(args: Namespace) -> None:
    installation.set_up()
    from apps.afterwards import archives
    from apps.afterwards.reading import incident_named

    log = incident_named(args.incident)
    if args.file is None:
        made = archives.sealed(log.id)
        for each in made:
            print(f"Head at event {each['event']}: {each['head']} ({each['at'][:16]}Z, {each['by']})")
        print(f"Archives made of this incident: {len(made)}.")
        return
    if args.file.exists() or not args.file.parent.is_dir():
        raise Refusal("bad_file", f"{args.file} must be a new file, in a folder that exists.")
    # It gets its name only once it is whole, and only its owner can read it.
    with TemporaryDirectory(dir=args.file.parent) as folder:
        path = Path(folder, "archive.zip").absolute()
        path.touch(mode=0o600)
        sealed = archives.make(log, path, None, None)
        path.replace(args.file)
    print(f"Wrote {args.file}\nHead at event {sealed['event']}: {sealed['head']}")


def add_commands(command: AddCommand) -> None:
    archive = command("archive", _archive, "write an incident's archive, or list the heads of those made")
    archive.add_argument("incident", help="its number, or its id as in the app's address")
    archive.add_argument("file", nargs="?", type=Path, help="the ZIP file to write")
