"""Readers of persons-on-board lists: workbooks, delimited text and UN/EDIFACT PAXLST."""

from ioer.lists.model import (
    FIELDS,
    MAX_BYTES,
    MAX_PEOPLE,
    Column,
    ListedPerson,
    NoNameColumn,
    PersonList,
    Table,
    UnreadableList,
)
from ioer.lists.reader import read_list

__all__ = [
    "FIELDS",
    "MAX_BYTES",
    "MAX_PEOPLE",
    "Column",
    "ListedPerson",
    "NoNameColumn",
    "PersonList",
    "Table",
    "UnreadableList",
    "read_list",
]
