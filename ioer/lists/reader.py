"""From a file's bytes to its people."""

import csv
import io

from python_calamine import CalamineWorkbook

from ioer.lists.model import Column, ListedPerson, NoNameColumn, PersonList, Table, UnreadableList


def read_list(
    content: bytes, *, mapping: dict[str, dict[int, str]] | None = None, day_first: bool | None = None
) -> PersonList:
    try:
        if content.startswith((b"PK", b"\xd0\xcf")):
            cells = CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()
            rows = [[str(cell).removesuffix(".0") for cell in row] for row in cells]
        else:
            rows = list(csv.reader(io.StringIO(content.decode("utf-8-sig"))))
        known = {"id": "ref", "ref": "ref", "name": "name", "cabin": "cabin"}
        columns = [Column(i, text, known.get(text.lower(), "other"), []) for i, text in enumerate(rows[0])]
    except Exception as error:
        raise UnreadableList("The file cannot be read. Save it as XLSX or CSV and try again.") from error
    if not any(column.field == "name" for column in columns):
        raise NoNameColumn([Table("1:1", "", columns, 0)])
    found = [{c.field: text for c, text in zip(columns, row, strict=False)} for row in rows[1:]]
    people = [ListedPerson(p.get("ref"), p["name"], cabin=p.get("cabin")) for p in found if p.get("name")]
    return PersonList(people, [], [Table("1:1", "", columns, len(people))])
