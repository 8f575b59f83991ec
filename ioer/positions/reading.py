"""A position as someone typed it. Whatever could mean two places is questioned, never guessed."""

import re
import unicodedata

from ioer.log.rules import Refusal
from ioer.positions.geodesy import Point
from ioer.positions.writing import Located, written

MAX_LENGTH = 200
_EXAMPLE = "57 12.5 N 001 45.0 E"
_NUMBER = r"\d+(?:\.\d+)?"
_SPELLINGS = [
    (re.compile(pattern), plain)
    for pattern, plain in [
        (r"[−–—‐]", "-"),
        (r"[′’‘`]", "'"),
        (r"[”“]|''", '"'),
        (r"\b(POS(ITION|N)?|LAT(ITUDE)?|LON(G(ITUDE)?)?|LNG)(?![A-Z])\.?\s*[:=]?|[()\[\]]", " "),
        (r"(?<![A-Z])(NORTH|SOUTH|EAST|WEST)(?![A-Z])", lambda word: word[0][0]),
        (r"DEG(REES?|S)?\.?|(?<=\d)\s?[D*](?![A-Z]{2})", "°"),
        (r"MIN(UTES?|S)?\.?|(?<=\d)\s?M(?!I)", "'"),
        (r"SEC(ONDS?|S)?\.?", '"'),
        # 57°12'.5, as charts print it.
        (r"(?<=\d)(['\"°])(\.\d+)", r"\2\1"),
    ]
]
_ANGLE = re.compile(
    rf"({_NUMBER})(?:\s*[°:\s-]\s*({_NUMBER})(?:\s*[':\s-]\s*({_NUMBER})\s*\"?|\s*'?)|\s*°?)", re.ASCII
)


class UnreadablePosition(Refusal):
    def __init__(self, cause: str, reason: str = "invalid") -> None:
        super().__init__(reason, f"{cause} Write it like {_EXAMPLE}.")


def _plain(text: str) -> str:
    text = re.sub("[º˚⁰]", "°", text).replace("´", "'")
    text = "".join(c for c in unicodedata.normalize("NFKC", text) if unicodedata.category(c) != "Cf").upper()
    for pattern, plain in _SPELLINGS:
        text = pattern.sub(plain, text)  # type: ignore[call-overload]
    if len(re.findall("[NSEW]", text)) > 2:
        text = re.sub(rf"('\s*{_NUMBER})\s*S", r'\1"', text)
    return " ".join(text.split()).strip(" ,;.")


def _lettered(text: str) -> tuple[tuple[str, str], tuple[str, str]]:
    """The latitude and the longitude, each with its hemisphere."""
    before, first, between, second, after = (part.strip(" ,;/") for part in re.split("([NSEW])", text))
    if bool(before) == bool(after) or not between:
        raise UnreadablePosition(
            "The letters N, S, E and W must both come before the figures, or both after."
        )
    if (first in "NS") == (second in "NS"):
        raise UnreadablePosition(f"This has two {'latitudes' if first in 'NS' else 'longitudes'}.")
    # A dash may also part the two halves: 57 12N - 001 45E.
    halves = (before, between.removeprefix("- ")) if before else (between.removesuffix(" -"), after)
    if any(half[:1] in ("+", "-") for half in halves):
        raise UnreadablePosition("This has both a sign and a letter, which may disagree.", "ambiguous")
    one, other = (halves[0], first), (halves[1], second)
    return (one, other) if first in "NS" else (other, one)


def _signed(text: str) -> tuple[tuple[str, str], tuple[str, str]]:
    comma = r"\s*,\s*" if "." in text or text.count("°") == 2 else r"\s*,\s+|,(?=-)"
    halves = next(
        (h for part in (r"\s*[;/]\s*", r"\s*,\s+", comma) if len(h := re.split(part, text)) == 2), None
    )
    if halves is None:
        words = text.split()
        halves = [" ".join(words[: len(words) // 2]), " ".join(words[len(words) // 2 :])]
        # 57 12.5 is as likely to be half of a position.
        if not words or len(words) % 2 or re.fullmatch(r"-?\d+°? [0-5]?\d([.,]\d+)?'?", text):
            raise UnreadablePosition("A position needs both a latitude and a longitude.", "ambiguous")
    lat, lon = halves
    return (lat.lstrip("+-"), "NS"[lat.startswith("-")]), (lon.lstrip("+-"), "EW"[lon.startswith("-")])


def _parts(half: str, packed: bool) -> list[str]:
    """Degrees, and any minutes and seconds."""
    half = re.sub(r"(?<=\d),(?=\d)", ".", half)
    if re.fullmatch(r"\d+\.\d+\.\d+", half):
        if not re.fullmatch(r"\d+\.\d\d?\.[0-5]\d", half):
            raise UnreadablePosition(
                f"In {half}, the end could be seconds or tenths of a minute.", "ambiguous"
            )
        return half.split(".")
    if packed and (run := re.fullmatch(r"(\d{2,3})(\d\d)(\d\d(?:\.\d+)?)|(\d{2,3})(\d\d(?:\.\d+)?)", half)):
        return [part for part in run.groups() if part]
    if angle := _ANGLE.fullmatch(half):
        return [part for part in angle.groups() if part]
    raise UnreadablePosition(f"“{half}” is not degrees, or degrees and minutes.")


def _degrees(parts: list[str], name: str, limit: int) -> float:
    if any("." in part for part in parts[:-1]):
        raise UnreadablePosition(f"Only the last figure of the {name} may have decimals.")
    for part, unit in zip(parts[1:], ("minutes", "seconds"), strict=False):
        if float(part) >= 60:
            raise UnreadablePosition(f"The {name} has {part} {unit}, and they must be under 60.")
    degrees = float(sum(float(part) / 60**place for place, part in enumerate(parts)))
    if degrees > limit:
        raise UnreadablePosition(f"A {name} cannot be over {limit}°.")
    return degrees


def _question(lat: str, lon: str, lat_parts: list[str]) -> None:
    if all(re.fullmatch(r"\d{1,3}[.,][0-5]\d", half) for half in (lat, lon)):
        raise UnreadablePosition(
            f"{lat} could be decimal degrees, or degrees and minutes. If it is decimal, add a 0 to the end.",
            "ambiguous",
        )
    if len(lat_parts) > 1 and re.fullmatch(r"\d{3}(\.\d+)?", lon):
        raise UnreadablePosition(f"{lon} could be degrees, or degrees and minutes.", "ambiguous")


def read_position(text: str) -> Point:
    if len(text) > MAX_LENGTH:
        raise UnreadablePosition(f"A position is at most {MAX_LENGTH} characters.")
    plain = _plain(text)
    if not re.fullmatch(r"[0-9NSEW°'\".,;:/+\- ]+", plain):
        raise UnreadablePosition("This is not a latitude and a longitude.")
    letters = len(re.findall("[NSEW]", plain))
    if letters not in (0, 2):
        raise UnreadablePosition("A position needs one of N or S, and one of E or W.")
    (lat, north), (lon, east) = _lettered(plain) if letters else _signed(plain)
    lat_parts, lon_parts = _parts(lat, packed=bool(letters)), _parts(lon, packed=bool(letters))
    if letters:
        _question(lat, lon, lat_parts)
    # The sign is applied last, so that it survives 0 degrees.
    return Point(
        _degrees(lat_parts, "latitude", 90) * (-1 if north == "S" else 1) + 0.0,
        _degrees(lon_parts, "longitude", 180) * (-1 if east == "W" else 1) + 0.0,
    )


def located(text: str | None) -> Located | None:
    """For folds, which keep a fact as it was typed even when it cannot be plotted."""
    try:
        point = read_position(text or "")
    except UnreadablePosition:
        return None
    return {"lat": point.lat, "lon": point.lon, "text": written(point)}
