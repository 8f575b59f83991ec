"""What a measure gives, and its Markdown."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import median

TARGETS = "Targets"


def percentile(values: Iterable[float], share: float) -> float:
    ordered = sorted(values)
    return ordered[min(len(ordered) - 1, int(share * len(ordered)))]


def figure(value: float) -> str:
    """Three significant digits, and never an exponent."""
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def spread(rounds: Sequence[float], unit: str = "") -> str:
    """The median, then the lowest and the highest."""
    middle, low, high = figure(median(rounds)), figure(min(rounds)), figure(max(rounds))
    return f"{middle} {unit}".strip() + (f" ({low} to {high})" if low != high else "")


def ratios(ours: Sequence[float], theirs: Sequence[float]) -> list[float]:
    """Round by round, so that both sides of each met the same machine."""
    return [one / other for one, other in zip(ours, theirs, strict=True)]


def lines_of(rows: Iterable[Sequence[str]]) -> str:
    return "".join(f"| {' | '.join(cells)} |\n" for cells in rows)


@dataclass(frozen=True)
class Target:
    measure: str
    # One value for each round. The median is judged.
    rounds: Sequence[float]
    unit: str
    must: float
    aim: float
    # The figures behind the result.
    detail: str
    more_is_better: bool = False

    def _verdict(self, limit: float) -> str:
        value = median(self.rounds)
        met = value >= limit if self.more_is_better else value <= limit
        return f"{limit:g} {self.unit.split()[0]}: {'met' if met else '**missed**'}"

    def cells(self) -> list[str]:
        verdicts = map(self._verdict, (self.must, self.aim))
        return [self.measure, spread(self.rounds, self.unit), *verdicts, self.detail]


@dataclass(frozen=True)
class Table:
    """Figures that have no target."""

    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]

    def lines(self) -> str:
        return lines_of([self.headings, ["---"] * len(self.headings), *self.rows])


def markdown(found: Sequence[Target | Table]) -> str:
    tables = [each for each in found if isinstance(each, Table)]
    if targets := [each.cells() for each in found if isinstance(each, Target)]:
        tables.insert(0, Table(TARGETS, ["Measure", "Result", "Must reach", "Aim for", "From"], targets))
    return "\n".join(f"## {table.title}\n\n{table.lines()}" for table in tables)
