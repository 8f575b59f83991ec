"""A report before it has a format."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime

Cell = str | int | datetime | None


def written(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y-%m-%d %H:%M} UTC"


@dataclass(frozen=True)
class Column:
    heading: str
    # In characters.
    width: int
    on_paper: bool = True


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]


@dataclass(frozen=True)
class Report:
    title: str
    incident: str
    exercise: bool
    made: datetime
    # The count in a sentence.
    verdict: str
    summary: Sequence[tuple[str, Cell]]
    tables: Sequence[Table]
    # Everyone once, in groups with the same columns. None at all for a role that sees no names.
    people: Sequence[Table]

    @property
    def front(self) -> list[tuple[str, Cell]]:
        """What a spreadsheet starts with, having no page heading."""
        title = f"EXERCISE: {self.title}" if self.exercise else self.title
        made: list[tuple[str, Cell]] = [("Incident", self.incident), ("Made", self.made)]
        return [(title, None), *made, ("Count", self.verdict), *self.summary]

    @property
    def sheets(self) -> list[Table]:
        """A spreadsheet can filter, so its people are one table."""
        rows = [row for group in self.people for row in group.rows]
        return [*self.tables, *(Table("People", group.columns, rows) for group in self.people[:1])]
