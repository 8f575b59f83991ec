"""Cell types, several sheets, and files that must be refused."""

import io
import zipfile
from datetime import date

import pytest

from ioer.lists import MAX_BYTES, MAX_PEOPLE, UnreadableList, read_list

CREW = [["Name", "Cabin"], ["Ann Lee", 101]]
SHEET = "xl/worksheets/sheet1.xml"


def rewritten(content: bytes, old: bytes, new: bytes) -> bytes:
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if name == SHEET else source.read(name))
    return result.getvalue()


def ods_row(*cells: str, row: str = "", cell: str = "") -> str:
    start = f'<table:table-cell office:value-type="string" {cell}>'
    body = "".join(f"{start}<text:p>{text}</text:p></table:table-cell>" for text in cells)
    return f"<table:table-row {row}>{body}</table:table-row>"


def test_ids_dates_and_formulas_keep_their_meaning(xlsx):
    rows = [
        [],
        [None, "ID", "Name", "DOB"],
        [None, "0012345", '=HYPERLINK("x")', date(1980, 2, 1)],
        [None, 678, " Jan\n\tBerg ", "13/02/1980"],
        [None, 123456789012345, "<b>x</b>", None],
    ]
    found = read_list(xlsx({"POB": rows}))
    assert [(person.ref, person.name, person.born, person.section) for person in found.people] == [
        ("0012345", '=HYPERLINK("x")', "1980-02-01", None),
        ("678", "Jan Berg", "1980-02-13", None),
        ("123456789012345", "<b>x</b>", None, None),
    ]
    assert [column.index for column in found.tables[0].columns] == [1, 2, 3]


def test_ods_with_a_repeated_row(ods):
    rows = ods_row("Navn", "Lugar") + ods_row("Bjørn Ås", "007", row='table:number-rows-repeated="2"')
    assert [(person.name, person.cabin) for person in read_list(ods(rows)).people] == [
        ("Bjørn Ås", "007")
    ] * 2


def test_sheets_of_people_add_up_and_other_sheets_are_reported(xlsx):
    sheets = {
        "Crew": CREW,
        "Passengers": [["Name"], ["Jan Berg"]],
        "Late": [["Bo Ek"], ["Eva Holm"]],
        "Ports": [["Code", "Name"], ["ABD", "Aberdeen"], ["SVG", "Stavanger"]],
        "Next of kin": [["Name", "Phone"], ["Bo Lee", "555"]],
        "Help": [["Surname", "Surname"], ["Forenames", "Forenames as they are written"], ["Sex", "M or F"]],
    }
    found = read_list(xlsx(sheets))
    assert [(person.name, person.section) for person in found.people] == [
        ("Ann Lee", "Crew"),
        ("Jan Berg", "Passengers"),
        ("Bo Ek", "Late"),
        ("Eva Holm", "Late"),
    ]
    assert all(f'Sheet "{name}"' in " ".join(found.warnings) for name in ("Ports", "Next of kin", "Help"))


def test_a_hidden_sheet_is_left_out_until_the_user_maps_it(xlsx):
    content = xlsx({"Crew": CREW, "Last week": [["Name", "Cabin"], ["Jan Berg", 1]]}, hidden="Last week")
    found = read_list(content)
    assert len(found.people) == 1
    assert "it is hidden" in found.warnings[0]
    assert len(read_list(content, mapping={found.tables[1].key: {0: "name"}}).people) == 2


def test_a_sheet_of_cancellations_is_counted_with_a_warning(xlsx):
    found = read_list(xlsx({"Crew": CREW, "No-shows": [["Name", "Cabin"], ["Jan Berg", 1]]}))
    assert len(found.people) == 2
    assert "Check that they are on board" in found.warnings[0]


def test_a_damaged_workbook_is_refused(xlsx):
    content = xlsx({"Crew": CREW})
    changed_in_transit = rewritten(content, b"", b"").replace(b"<v>101</v>", b"<v>107</v>")
    sheet_cut_short = rewritten(content, b"</sheetData>", b"")
    for damaged in (content[:-200], changed_in_transit, sheet_cut_short, b"\xd0\xcf\x11\xe0" + bytes(600)):
        with pytest.raises(UnreadableList, match="damaged"):
            read_list(damaged)


@pytest.mark.parametrize("corner", [b"XFD1048576", b"J1048576"])
def test_a_huge_sparse_range_is_refused(xlsx, corner):
    with pytest.raises(UnreadableList, match="5,000,000 cells"):
        read_list(rewritten(xlsx({"Crew": CREW}), b'r="B2"', b'r="%s"' % corner))


def test_an_ods_that_repeats_itself_hugely_is_refused(ods):
    rows = ods_row(
        "x", row='table:number-rows-repeated="1000000"', cell='table:number-columns-repeated="1000"'
    )
    with pytest.raises(UnreadableList, match="5,000,000 cells"):
        read_list(ods(rows))


def test_an_ods_with_a_password_is_refused(ods):
    encrypted = "<manifest:file-entry><manifest:encryption-data/></manifest:file-entry>"
    with pytest.raises(UnreadableList, match="password"):
        read_list(ods("", encrypted))


def test_a_workbook_that_unpacks_hugely_is_refused():
    content = io.BytesIO()
    with (
        zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open(SHEET, "w") as part,
    ):
        for _ in range(201):
            part.write(bytes(2**20))
    with pytest.raises(UnreadableList, match="200 MB"):
        read_list(content.getvalue())


def test_the_size_limit():
    with pytest.raises(UnreadableList, match="20 MB"):
        read_list(b"x" * (MAX_BYTES + 1))


def test_the_limit_on_people():
    full = b"ID,Name\n" + b"1,Ann Lee\n" * MAX_PEOPLE
    assert len(read_list(full).people) == MAX_PEOPLE
    with pytest.raises(UnreadableList, match="50,000 people"):
        read_list(full + b"2,Jan Berg\n")


@pytest.mark.parametrize(
    ("part", "cause"), [("word/document.xml", "text document"), ("crew.csv", "ZIP archive")]
)
def test_other_zip_files_are_named(part, cause):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr(part, "Name")
    with pytest.raises(UnreadableList, match=cause):
        read_list(content.getvalue())


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b" \r\n,,\r\n", "empty"),
        (b"%PDF-1.7\nName\nAnn Lee", "PDF"),
        (b"\x89PNG\r\n\x1a\n", "image"),
        (b"\xff\xd8\xff\xe0", "image"),
        (b"\x1f\x8b\x08", "archive"),
        (b"<html><table><tr><td>Name", "web page"),
        (b'[{"name": "Ann Lee"}]', "JSON"),
        (bytes(range(256)) * 4, "not a spreadsheet"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage\0".encode("utf-16-le"), "password"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_files_are_refused_with_the_cause(content, cause):
    with pytest.raises(UnreadableList, match=cause):
        read_list(content)
