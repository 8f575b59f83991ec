"""The search action plan, to print or to send to a unit that has no phone."""

from collections.abc import Sequence
from datetime import datetime

from ioer.paper.pages import Paper, utc
from ioer.positions import Located, Point, written
from ioer.search.detection import percent
from ioer.search.model import Assignment, Line, Search
from ioer.search.patterns import NAMES
from ioer.search.plane import between
from ioer.search.sweep import PLATFORM_NAMES

_CHART_HEIGHT = 85


def _point(where: Located) -> Point:
    return Point(where["lat"], where["lon"])


def _facts(paper: Paper, lines: Sequence[Line]) -> None:
    paper.facts(((line["label"], line["text"]) for line in lines), label_width=75)


def _chart(paper: Paper, search: Search, assignments: Sequence[Assignment]) -> None:
    areas = [[Point(*corner) for corner in area] for area in search["areas"]]
    routes = [[_point(where) for where in (each["start"], *each["legs"])] for each in assignments]
    named = [("Last known", search["start"]), ("L", search["left"]), ("R", search["right"])]
    named += [(each["letter"], each["start"]) for each in assignments]
    origin = _point(search["left"])
    everything = [
        between(origin, point) for line in (*areas, *routes, [_point(search["start"])]) for point in line
    ]
    (west, east), (south, north) = ((min(axis), max(axis)) for axis in zip(*everything, strict=True))
    scale = min((paper.epw - 40) / (east - west), _CHART_HEIGHT / (north - south))
    if paper.y + _CHART_HEIGHT + 34 > paper.h:
        paper.add_page()
    left, top = (paper.w - (east - west) * scale) / 2, paper.y + 4

    def spot(point: Point) -> tuple[float, float]:
        at = between(origin, point)
        return left + (at.east - west) * scale, top + (north - at.north) * scale

    with paper.local_context(draw_color=(18, 32, 45), line_width=0.2):
        for route in routes:
            paper.polyline([spot(point) for point in route])
        paper.set_dash_pattern(dash=2, gap=1.5)
        for area in areas:
            paper.polygon([spot(point) for point in area])
    for label, where in named:
        x, y = spot(_point(where))
        paper.circle(x, y, 0.9, style="F")
        paper.text(x + 1.5, y - 1.2, label)
    paper.y = top + (north - south) * scale + 4
    size = f"{east - west:.1f} NM wide"
    paper.paragraph(
        f"North is up, and the sketch is {size}. L and R are the datums. A letter starts its legs.", size=8.5
    )


def _orders(paper: Paper, each: Assignment, warning: str) -> None:
    paper.add_page()
    paper.heading(f"Area {each['letter']}: {each['name']}")
    spacing = f", tracks {each['spacing']:g} NM apart" if each["spacing"] else ""
    odds = "containment {}, detection {}, success {}".format(
        *map(percent, (each["poc"], each["pod"], each["pos"]))
    )
    paper.facts(
        [
            ("Looking for", each["object"]),
            (
                "Datum time",
                utc(each["datum_at"]) + (". The datum has been worked out again since." * each["outdated"]),
            ),
            ("Pattern", NAMES[each["pattern"]] + spacing),
            ("As", f"{PLATFORM_NAMES[each['platform']]}, {each['speed_knots']:g} knots"),
            ("Commence search at", each["start"]["text"]),
            ("Track", f"{each['miles']:g} NM, {each['minutes']} minutes"),
            ("Corners", "\n".join(corner["text"] for corner in each["corners"]) if each["spacing"] else None),
            ("Sweep width", f"{each['sweep_width']:g} NM: {each['sweep_working']}"),
            ("Odds", f"Coverage {each['coverage']:g}, {odds}"),
        ]
    )
    paper.paragraph(f"{warning} Check the legs against the chart.", bold=True)
    rows = (
        [
            str(n),
            f"{leg['course']:03}°",
            f"{leg['miles']:.2f}",
            "{}:{:02}".format(*divmod(leg["seconds"], 60)),
            leg["text"],
        ]
        for n, leg in enumerate(each["legs"], start=1)
    )
    paper.rows(["Leg", "Course (true)", "NM", "Min:s", "To"], [1, 2, 1.5, 1.5, 5], rows)


def action_plan(
    search: Search, assignments: Sequence[Assignment], incident: str, made: datetime, *, exercise: bool
) -> bytes:
    paper, outlook = Paper("Search action plan", incident, made, exercise=exercise), search["outlook"]
    if search["ended"]:
        paper.paragraph("This search has ended.", bold=True)
    paper.heading("Search area")
    corners = [", ".join(written(Point(*corner), 2) for corner in area) for area in search["areas"]]
    paper.facts(
        [
            ("Looking for", search["name"]),
            ("Datum time", utc(search["asked"]["datum_at"])),
            ("Left datum", search["left"]["text"]),
            ("Right datum", search["right"]["text"]),
            (f"Area, {search['square_miles']:,} NM²", "\n".join(corners)),
            ("Planned by", f"{search['by']}, {utc(search['at'])}"),
        ]
    )
    _chart(paper, search, assignments)
    if assignments:
        paper.heading("Execution")
        rows = (
            [
                each["letter"],
                each["name"],
                NAMES[each["pattern"]],
                each["start"]["text"],
                percent(each["pod"]),
                percent(each["pos"]),
            ]
            for each in assignments
        )
        paper.rows(
            ["Area", "Unit", "Pattern", "Commence at", "Detection", "Success"], [1, 3, 3, 4.5, 2, 2], rows
        )
    if outlook and outlook["short"]:
        paper.paragraph(
            f"These units cannot search the whole area to {outlook['aim']}% detection.", bold=True
        )
    for warning in (*search["warnings"], *(outlook["warnings"] if outlook else ())):
        paper.paragraph(warning, bold=True)
    paper.heading("Reports")
    paper.paragraph(
        "Report at once anything found, with its position and time. On leaving, report how much was searched."
    )
    paper.heading("Inputs and workings")
    _facts(paper, [*search["inputs"], *search["workings"], *(outlook["inputs"] if outlook else ())])
    paper.heading("Assumptions")
    for assumption in (*search["assumptions"], *(outlook["assumptions"] if outlook else ())):
        paper.paragraph(assumption)
    for each in assignments:
        _orders(paper, each, search["assumptions"][0])
    return paper.finish()
