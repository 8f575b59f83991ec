"""What is kept of a search. Distances are nautical miles, and probabilities run from 0 to 1."""

from typing import Literal, NotRequired, TypedDict, get_args

from ioer.positions import Located
from ioer.roles import Audience, Role

PLANNERS: tuple[Role, ...] = ("smc", "watch", "osc")
SEARCHERS: tuple[Role, ...] = (*PLANNERS, "aco", "unit", "dispatcher")
READERS: Audience = frozenset(SEARCHERS)

Pattern = Literal["parallel_track", "creeping_line", "expanding_square", "sector"]
PATTERNS: tuple[Pattern, ...] = get_args(Pattern)
Platform = Literal[
    "small_boat",
    "vessel",
    "merchant_ship",
    "helicopter_500",
    "helicopter_1000",
    "aeroplane_500",
    "aeroplane_1000",
]
PLATFORMS: tuple[Platform, ...] = get_args(Platform)
# The whole area, as much of it as can be searched to the aim, or the size most likely to succeed.
Extent = Literal["whole", "aim", "best"]
EXTENTS: tuple[Extent, ...] = get_args(Extent)
FoundKind = Literal["raft", "person", "boat", "debris", "marker_buoy", "other"]
FOUND_KINDS: tuple[FoundKind, ...] = get_args(FoundKind)

Wind = TypedDict("Wind", {"from": float, "knots": float})


class Current(TypedDict):
    set: float
    knots: float


class OwnLeeway(TypedDict):
    multiplier: float
    modifier: float
    divergence: float


class Reckoning(TypedDict):
    miles: float
    craft: Literal["ship", "aircraft", "small_craft"]


class Asked(TypedDict):
    object: str
    position: str
    start_at: str
    datum_at: str
    position_error: float
    wind: NotRequired[Wind | None]
    current: NotRequired[Current | None]
    table: NotRequired[str]
    wind_current: NotRequired[bool]
    forecast: NotRequired[bool]
    leeway: NotRequired[OwnLeeway | None]
    reckoning: NotRequired[Reckoning | None]
    craft_error: NotRequired[float | None]
    leeway_error: NotRequired[float | None]
    safety_factor: NotRequired[float | None]


class Line(TypedDict):
    label: str
    text: str


class Plan(TypedDict):
    name: str
    asked: Asked
    # The suggested row of the sweep widths.
    target: str
    start: Located
    left: Located
    right: Located
    # Each is a list of [latitude, longitude].
    tracks: list[list[list[float]]]
    areas: list[list[list[float]]]
    separation: float
    error: float
    safety_factor: float
    radius: float
    square_miles: float
    # At the datum time.
    wind: Wind
    inputs: list[Line]
    workings: list[Line]
    assumptions: list[str]
    warnings: list[str]


class Leg(Located):
    """It ends at this position."""

    course: int
    miles: float
    seconds: int


class Orders(TypedDict):
    unit: str
    name: str
    platform: Platform
    pattern: Pattern
    speed_knots: float
    sweep_width: float
    # How the sweep width came about.
    sweep_working: str
    spacing: float | None
    coverage: float
    poc: float
    pod: float
    pos: float
    square_miles: float
    miles: float
    minutes: int
    corners: list[Located]
    start: Located
    legs: list[Leg]


class Outlook(TypedDict):
    extent: Extent
    aim: int
    # Whether the whole area gets the aim.
    reached: bool
    # Whether these units could not give it that, however it was divided.
    short: bool
    square_miles: float
    poc: float
    pod: float
    pos: float
    inputs: list[Line]
    assumptions: list[str]
    warnings: list[str]


class Division(Outlook):
    orders: list[Orders]


class Assignment(Orders):
    search: str
    # The event that gave it.
    division: str
    letter: str
    object: str
    at: str
    datum_at: str
    # Made for a datum that has been worked out again since.
    outdated: bool
    state: Literal["assigned", "started", "finished", "replaced", "ended"]
    percent: int | None
    found: bool


class Search(Plan):
    # The event that holds the plan.
    plan: str
    at: str
    by: str
    ended: bool
    # The latest division of this plan's area.
    outlook: Outlook | None
    # The chance that the searches which found nothing would have found it.
    searched: float


class Footprint(TypedDict):
    """Where and when an assignment looks, for sifting particles."""

    id: str
    at: str
    origin: list[float]
    # East, north, bearing, length and width.
    box: list[float]
    pattern: Pattern
    pod: float


class Chances(TypedDict):
    """A particle cloud, boiled down to whole numbers so that a fold can reweigh it exactly."""

    south_west: list[float]
    north_east: list[float]
    side: int
    assignments: list[str]
    # Each is a cell, a number of particles, then the passes over them: 4 × assignment + quarter of its legs.
    groups: list[list[int]]


class Basis(TypedDict):
    """All that the next calculation starts from. It never leaves the server."""

    plan: Plan
    plan_id: str
    # The last event that planned, divided or ended it.
    revision: str
    ended: bool
    footprints: list[Footprint]
    # By assignment: the per cent that was searched with nothing found.
    in_vain: dict[str, int]
    # How many plans have been searched with nothing found.
    searches: int
    # How many letters its assignments have used.
    letters: int


class FoundObject(TypedDict):
    kind: FoundKind
    typed: str
    position: Located | None
    description: str
    at: str
    by: str
