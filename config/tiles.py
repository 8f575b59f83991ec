"""Chart tiles are the one thing that the app may fetch from another host."""

import re

from ioer.log.rules import Refusal

_TEMPLATE = re.compile(
    r"(https?://(?:\{s\}\.)?[a-z0-9.-]+(?::\d+)?|)/(?!/)(?:[^\s{}]|\{(?:[xyzr]|-y)\})*", re.I | re.A
)


def tile_origin(template: str) -> str:
    """For the content security policy. Empty when there are no tiles, or they come from our own address."""
    if not template:
        return ""
    found = _TEMPLATE.fullmatch(template)
    if not found or not all(part in template.replace("{-y}", "{y}") for part in ("{z}", "{x}", "{y}")):
        raise Refusal("invalid", "IOER_TILES must be like https://charts.example.org/{z}/{x}/{y}.png")
    return found[1].replace("{s}", "*")
