"""What a persons-on-board list is read into, and the ways in which reading can fail."""

from dataclasses import dataclass, field

MAX_BYTES = 20 * 1024 * 1024
MAX_PEOPLE = 50_000

FIELDS: dict[str, str] = {
    "ref": "Id on the list",
    "name": "Full name",
    "surname": "Surname",
    "given_names": "Given names",
    "born": "Date of birth",
    "sex": "Sex",
    "nationality": "Nationality",
    "cabin": "Cabin",
    "employer": "Employer",
    "muster_station": "Muster station",
    "next_of_kin": "Next of kin",
    "other": "Keep under its heading",
    "ignore": "Leave out",
}
NAME_FIELDS = frozenset({"name", "surname", "given_names"})


@dataclass(frozen=True)
class ListedPerson:
    """One row of a list. None means that the list does not say."""

    ref: str | None = None
    name: str = ""
    born: str | None = None
    sex: str | None = None
    nationality: str | None = None
    cabin: str | None = None
    employer: str | None = None
    muster_station: str | None = None
    next_of_kin: str | None = None
    section: str | None = None
    other: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    field: str
    samples: list[str]


@dataclass(frozen=True)
class Table:
    """A run of rows under one set of headings, as the preview shows it."""

    key: str
    title: str
    columns: list[Column]
    people: int


@dataclass(frozen=True)
class PersonList:
    people: list[ListedPerson]
    warnings: list[str]
    tables: list[Table]
    ambiguous_dates: bool = False
    rows: list[int] = field(default_factory=list)
    """Each person's row, as the user's own program numbers it."""


class UnreadableList(ValueError):
    """The file cannot be read. The message names the cause and what to do."""


class NoNameColumn(UnreadableList):
    """There are rows, but the user must say which column holds the names."""

    def __init__(self, tables: list[Table]) -> None:
        super().__init__(
            "No column of names was found. Choose the column that holds the names, "
            'or give it the heading "Name" and upload the file again.'
        )
        self.tables = tables


class TooManyPeople(UnreadableList):
    def __init__(self) -> None:
        super().__init__(
            f"The list has more than {MAX_PEOPLE:,} people, which is the limit. Split it into several lists."
        )
