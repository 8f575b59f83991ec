"""An attachment's event names the file. Its bytes come later, and the server logs when it holds them all."""

import re
from collections.abc import Iterator
from typing import Literal, TypedDict, get_args

from anyascii import anyascii

from ioer.log.model import Data, Event, Record
from ioer.log.rules import Refusal, Subject
from ioer.medevac.records import CLINICAL
from ioer.roles import DEATHS_AND_KIN, FREE_TEXT, Audience, only

ADDED, RECEIVED = "attachment.added", "attachment.received"
MAX_BYTES = 10_000_000

Restriction = Literal["clinical", "police"]
RESTRICTIONS: tuple[Restriction, ...] = get_args(Restriction)
_READERS: dict[str | None, Audience] = {None: FREE_TEXT, "clinical": CLINICAL, "police": DEATHS_AND_KIN}
_FOR = {None: "", "clinical": ", for clinical roles only", "police": ", for the police and the desk only"}


class Attachment(TypedDict):
    name: str
    size: int
    sha256: str
    # As its sender gave it. The server never serves a file as this.
    media_type: str
    restricted_to: Restriction | None
    # The server holds every byte, and they match the hash. Until then it is on the sender's device.
    received: bool
    struck: bool


def check_size(event: Event) -> None:
    if event.data["size"] > MAX_BYTES:
        raise Refusal(
            "too_large", f"An attachment may be up to {MAX_BYTES // 10**6} MB. Send a smaller file."
        )


def readers(event: Event, _: Subject | None = None) -> Audience:
    return _READERS[event.data.get("restricted_to")] | only(event.author)


def is_erased(added: Event) -> bool:
    """An erasure leaves a stand-in where the file's hash was."""
    return len(added.data["sha256"]) != 64


def receipt(added: Event) -> Data:
    """It repeats what a reader needs, since the file stays when its event is struck."""
    kept = ("name", "size", "sha256", "media_type", "restricted_to")
    return {"attachment": added.id, **{field: added.data[field] for field in kept if field in added.data}}


def fold_attachment(subject: Subject) -> Iterator[Record]:
    added, received = subject.latest(ADDED), subject.latest(RECEIVED)
    if event := added or received:
        attachment: Attachment = {
            "name": event.data["name"],
            "size": event.data["size"],
            "sha256": event.data["sha256"],
            "media_type": event.data.get("media_type", ""),
            "restricted_to": event.data.get("restricted_to"),
            "received": received is not None,
            "struck": added is None,
        }
        yield Record("attachment", subject.id, attachment, readers(event))


def line(event: Event, _: Subject) -> str:
    caption = f": {event.data['caption']}" if event.data.get("caption") else ""
    return f"Attached {event.data['name']}{_FOR[event.data.get('restricted_to')]}{caption}"


def safe_name(name: str) -> str:
    """Fit for a header and for any file system: no path, no quotes, nothing hidden."""
    plain = re.sub(r"[^A-Za-z0-9.]+", "-", anyascii(re.split(r"[/\\]", name)[-1]))
    return re.sub(r"-*\.[.-]*", ".", plain)[-100:].strip(".-") or "attachment"
