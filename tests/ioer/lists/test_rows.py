"""Nobody is lost and nobody is invented."""

import pytest

from ioer.lists import read_list


def read(text: str):
    found = read_list(text.encode())
    return [person.name for person in found.people], " ".join(found.warnings)


@pytest.mark.parametrize(
    "row",
    [
        ",Enter the name as in the passport,",
        "(required),As shown in passport,dd/mm/yyyy",
        ",Surname first,",
        ",Full name of the person,",
        "e.g. 1,e.g. John Smith,01/02/1980",
        "Example,John Smith,01/02/1980",
    ],
)
def test_guidance_under_the_headings(row):
    names, warnings = read(f"No,Name,DOB\n{row}\n1,Ann Lee,1980-02-13")
    assert names == ["Ann Lee"]
    assert "Row 2" in warnings


@pytest.mark.parametrize(
    "row",
    [
        "TOTAL,1,",
        ",TOTAL,1",
        ",Total persons on board: 1,",
        ",Totalt antall personer om bord,1",
        ",I alt,1",
        ",Итого,1",
        ",1 passengers,",
        ",Adults,1",
        "2,,",
        "2,-,",
        "2,#N/A,",
        "2,Vacant,102",
        "No,Name,Cabin",
        ",Page 1 of 2,",
        "Printed 3 May,,",
        "Signed:,Jan Berg,",
        ",Master's signature,",
        ",All times are given in local time,",
        "---,---,---",
        "CREW,CREW,CREW",
    ],
)
def test_a_row_that_is_no_person_is_left_out_and_reported(row):
    names, warnings = read(f"No,Name,Cabin\n1,Ann Lee,101\n{row}")
    assert names == ["Ann Lee"]
    assert "Row 3" in warnings


@pytest.mark.parametrize(
    "name",
    [
        *["Wei Sum", "Max Müller", "Ange Dubois", "Ms Page", "Anna List", "Nan", "Null", "Master John Guest"],
        *["Crew 7", "Name 1", "TBA", "ann lee", "**Ann Lee**", "王伟", "Maria de la Cruz y de los Santos"],
        *['=HYPERLINK("x")', "<b>x</b>", "=1+1", "@SUM(A1)"],
    ],
)
@pytest.mark.parametrize("layout", ["Name,Cabin\n{},1\nJan Berg,2", "Name\n{}\nJan Berg"])
def test_an_odd_name_is_a_person_as_written(name, layout):
    assert read(layout.format(name))[0] == [name, "Jan Berg"]


def test_people_whose_cells_are_also_headings_or_totals():
    names, _ = read(
        "Company,Surname,First name,Nat\nTotal,Guest,Max,GB\nAcme,Vardas,Ann,NO\nTotal,Text,Al,ID"
    )
    assert names == ["Max Guest", "Ann Vardas", "Al Text"]


def test_numbered_empty_rows_are_reported_in_one_line():
    found = read_list(("No,Name\n1,Ann Lee\n" + "".join(f"{n},\n" for n in range(2, 500))).encode())
    assert found.warnings == ["Rows 3-500: left out as numbered but empty."]


def test_details_without_a_name_are_reported_first():
    found = read_list(b"Crew list\nID,Name,Cabin\nA1,Ann Lee,1\nA2,,2")
    assert found.warnings[0].startswith('Row 4 ("A2"): left out because there is no name')


def test_a_total_that_disagrees_is_reported():
    assert "own total is 3, but its rows give 2" in read("Name,Cabin\nAnn Lee,1\nJan Berg,2\nTotal,3")[1]
    assert "own total" not in read("Name,Cabin\nAnn Lee,1\nJan Berg,2\nTotal,2")[1]


def test_a_person_added_below_the_total_is_counted_and_reported():
    names, warnings = read("Name,Cabin\nAnn Lee,1\nTotal,1\nJan Berg,2")
    assert names == ["Ann Lee", "Jan Berg"]
    assert "below a total" in warnings


def test_identical_rows_are_two_people():
    names, warnings = read("ID,Name\n1,Ann Lee\n1,Ann Lee")
    assert names == ["Ann Lee", "Ann Lee"]
    assert "same name" in warnings
    assert "same id" in warnings


def test_sections_with_their_own_columns_under_ship_details():
    found = read_list(
        b"Name:,Nordic Star\nMaster,Eva Holm\n\nCrew\nName,Rank\nAnn Lee,Cook\nBo Ek\n"
        b"Passengers\nCabin,Surname,Given names\n1,Berg,Jan"
    )
    assert [(person.name, person.section) for person in found.people] == [
        ("Ann Lee", "Crew"),
        ("Bo Ek", "Crew"),
        ("Jan Berg", "Passengers"),
    ]
    assert [(table.title, table.people) for table in found.tables] == [("Crew", 2), ("Passengers", 1)]


def test_sections_under_one_row_of_headings():
    found = read_list(b"Name,Cabin\nDeck 5\nAnn Lee,1\nVisitors today\nJan Berg,2")
    assert [person.section for person in found.people] == ["Deck 5", "Visitors today"]


def test_columns_repeated_across_the_page():
    names, _ = read("No,Name,,No,Name\n1,Ann Lee,,3,Bo Ek\n2,Jan Berg,,4,")
    assert names == ["Ann Lee", "Jan Berg", "Bo Ek"]


def test_a_second_column_of_names_is_reported():
    assert "also holds names" in read("Cabin,Name 1,Name 2\n1,Ann Lee,Bo Lee")[1]


def test_a_table_of_next_of_kin_adds_nobody():
    names, warnings = read("Name,Cabin\nAnn Lee,1\n\nNext of kin\nName,Phone\nBo Lee,555")
    assert names == ["Ann Lee"]
    assert "seems to list next of kin" in warnings


def test_a_person_sorted_above_the_headings_is_reported_by_name():
    assert '"Ann Lee"): left out because it is above' in read("Ann Lee,1\nName,Cabin\nOla Ek,2")[1]
