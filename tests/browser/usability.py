"""What every screen must meet, at each size and in each palette. The checks are in usability.js."""

from functools import cache
from pathlib import Path

from tests.browser.devices import DESK, PHONE
from tests.servers import CHECKOUT

NARROW = {"width": 320, "height": 640}
# The screen has as much room as on a desk, but there are no side panes to draw again.
LAPTOP = {"width": 1050, "height": 700}

_DRAWN = "new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))"


@cache
def _checks():
    files = (CHECKOUT / "frontend/node_modules/axe-core/axe.min.js", Path(__file__).with_suffix(".js"))
    return "() => {" + "\n;".join(file.read_text() for file in files) + "}"


def faults(page, whole=True, seen=lambda state: None):
    """Unless `whole`, the frame's structure is left out. `seen` is called in each state, for a screenshot."""
    if not page.evaluate("'faultsIn' in window"):
        page.evaluate(_checks())
    states = [
        ("desk", DESK if whole else LAPTOP, "day", "100%", "structure contrast sideways"),
        ("desk-night", None, "night", "100%", "contrast"),
        ("320", NARROW, "day", "100%", "sideways smallTargets"),
        ("200%", PHONE, "day", "200%", "sideways"),
        ("phone-night", None, "night", "100%", "contrast"),
        ("phone", None, "day", "100%", "structure contrast"),
    ]
    found = []
    for state, size, palette, text, checks in states:
        if size:
            page.set_viewport_size(size)
            page.evaluate(_DRAWN)
        asked = {"palette": palette, "text": text, "checks": checks.split(), "whole": whole}
        found += [f"{state}: {fault}" for fault in page.evaluate("(asked) => faultsIn(asked)", asked)]
        seen(state)
    return found
