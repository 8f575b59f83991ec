"""Finds NMEA 0183 sentences in whatever a receiver sends or a person pastes."""

import re
from collections import Counter
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import reduce
from operator import xor

from ioer.beacons import ais, dsc
from ioer.beacons.heard import Call, Ignored, Sighting

_SENTENCE = re.compile(
    r"(?:\\(?P<tags>[^\\*]{1,200})\*(?P<tag_sum>[0-9A-Fa-f]{2})\\)?"
    r"(?P<whole>[$!](?P<body>[A-Z][A-Z0-9]{3,9},[^$!*\\]{0,1000})(?:\*(?P<sum>[0-9A-Fa-f]{2}))?)"
)
_UNPRINTABLE = re.compile(r"[^ -~]")
_MOST_UNFINISHED = 200


def checksum(body: str) -> str:
    return f"{reduce(xor, body.encode(), 0):02X}"


def _tagged_time(found: re.Match[str]) -> datetime | None:
    tags = found["tags"]
    if not tags or checksum(tags) != found["tag_sum"].upper():
        return None
    seconds = re.search(r"(?:^|,)c:(\d{10})(?:\d{3})?(?:,|$)", tags)
    return datetime.fromtimestamp(int(seconds[1]), UTC) if seconds else None


@dataclass
class Traffic:
    calls: list[Call] = field(default_factory=list)
    sightings: list[Sighting] = field(default_factory=list)
    # Of "distress", "ships", "tests", "other", "bad_checksums" and "unreadable".
    counts: Counter[str] = field(default_factory=Counter)


class Reader:
    """One for each source, since a message may span sentences."""

    def __init__(self) -> None:
        self._traffic = Traffic()
        self._parts: dict[tuple[str, ...], tuple[list[str], datetime | None]] = {}
        # An expansion sentence belongs to the call before it.
        self._last_call: tuple[str, Call] | None = None

    def feed(self, text: str) -> None:
        """Whole lines."""
        for raw in re.split(r"[\r\n]+", text):
            line = _UNPRINTABLE.sub("", raw).strip()
            sentences = list(_SENTENCE.finditer(line))
            if line and not sentences:
                self._note(None)
            for found in sentences:
                self._sentence(found)

    def take(self, *, last: bool = False) -> Traffic:
        """What has been read since the last time. After the `last`, no missing part can come."""
        if last:
            self._traffic.counts["unreadable"] += len(self._parts)
            self._parts.clear()
        taken, self._traffic = self._traffic, Traffic()
        return taken

    def _note(self, heard: Call | Sighting | Ignored | None) -> None:
        traffic = self._traffic
        if isinstance(heard, Sighting):
            traffic.sightings.append(heard)
            traffic.counts["ships"] += 1
        elif isinstance(heard, dict):
            traffic.calls.append(heard)
            traffic.counts["distress"] += 1
        else:
            traffic.counts[heard or "unreadable"] += 1

    def _sentence(self, found: re.Match[str]) -> None:
        if checksum(found["body"]) != (found["sum"] or "").upper():
            self._traffic.counts["bad_checksums"] += 1
            return
        address, *fields = found["body"].split(",")
        if address[2:] == "DSC":
            heard = dsc.read_call(fields)
            self._last_call = (
                (dsc.mmsi_in(fields[1]), heard) if isinstance(heard, dict) and fields[1:] else None
            )
            self._note(heard)
        elif address[2:] == "DSE":
            self._expansion(fields)
        elif address[2:] in ("VDM", "VDO"):
            self._part(address, fields, found)
        else:
            self._note("other")

    def _expansion(self, fields: list[str]) -> None:
        sender, call = self._last_call or ("", None)
        same = len(fields) > 3 and dsc.mmsi_in(fields[3]) == sender
        if call and same and (finer := dsc.refined(call, fields)):
            calls = self._traffic.calls
            self._traffic.calls = [*(each for each in calls if each is not call), finer]
        else:
            self._note("other")

    def _part(self, address: str, fields: list[str], found: re.Match[str]) -> None:
        if len(fields) != 6 or not re.fullmatch("[1-9][1-9]", fields[0] + fields[1]) or not all(fields[:2]):
            self._note(None)
            return
        total, number, key = int(fields[0]), int(fields[1]), (address, fields[0], fields[2], fields[3])
        parts, at = self._parts.pop(key, ([], None))
        if number == 1:
            self._traffic.counts["unreadable"] += bool(parts)
            parts, at = [], _tagged_time(found)
        if number != len(parts) + 1:
            self._note(None)
        elif number == total:
            self._note(ais.read_message([*parts, found["whole"]], at))
        else:
            self._parts[key] = [*parts, found["whole"]], at
            if len(self._parts) > _MOST_UNFINISHED:
                del self._parts[next(iter(self._parts))]
                self._note(None)
