"""Encodings, separators and quotes."""

import codecs

import pytest

from ioer.lists import UnreadableList, read_list

LIST = "ID,Name,Cabin\n0012345,Bjørn Hansen,101\n678,Siobhán O'Neill,102\n"
PEOPLE = [("0012345", "Bjørn Hansen", "101"), ("678", "Siobhán O'Neill", "102")]


def people(content: bytes):
    return [(person.ref, person.name, person.cabin) for person in read_list(content).people]


def names(text: str, encoding: str = "utf-8"):
    return [person.name for person in read_list(text.encode(encoding)).people]


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be", "cp1252"],
)
def test_each_encoding_gives_the_same_people(encoding):
    assert people(LIST.encode(encoding)) == PEOPLE


@pytest.mark.parametrize(
    ("encoding", "written"),
    [
        ("cp1252", ["Bjørn Ås", "Seán O’Neill"]),
        ("cp1252", ["Bjørn Hansen"]),
        ("cp1252", ["Þóra Guðmundsdóttir", "Jürgen Weiß", "François Lefèvre", "João Peña"]),
        ("cp1250", ["Łukasz Wałęsa", "Małgorzata Dąbrowska"]),
        ("cp1250", ["Jiří Dvořák", "Tomáš Černý"]),
        ("cp1257", ["Jānis Bērziņš", "Līga Kalniņa"]),
        ("cp1257", ["Rūta Žemaitė", "Šarūnas Petrauskas"]),
        ("cp1251", ["Иван Петров", "Ольга Смирнова"]),
        ("koi8_r", ["Иван Петров", "Ольга Смирнова"]),
        ("cp866", ["Иван Петров", "Ольга Смирнова"]),
        ("cp850", ["Bjørn Müller", "Åsa Sjöberg"]),
        ("mac_roman", ["Bjørn Müller", "Åsa Sjöberg"]),
        ("cp949", ["김민준", "이서연"]),
        ("utf-16-le", ["Иван Петров", "王伟"]),
    ],
)
def test_a_code_page_is_told_from_the_names(encoding, written):
    assert names("\n".join(["Name", *written]), encoding) == written


def test_a_guessed_code_page_is_named():
    assert "Windows-1252" in read_list(LIST.encode("cp1252")).warnings[0]
    assert read_list(LIST.encode()).warnings == []


def test_one_stray_byte_does_not_garble_the_rest():
    content = "Name,Note\nBjørn Ås,caf".encode() + b"\xe9\n"
    (person,) = read_list(content).people
    assert (person.name, person.other) == ("Bjørn Ås", {"Note": "café"})


@pytest.mark.parametrize(
    "text",
    [
        *(LIST.replace(",", separator) for separator in (";", "\t", "|", " , ", "    ")),
        *(LIST.replace("\n", end) for end in ("\r", "\r\n", "\r\r\n", "\n\n", ",,\n", "\u2028")),
        "sep=~\n" + LIST.replace(",", "~"),
        "Nordic Star, 3 May, 06:00\n\n" + LIST.replace(",", ";"),
        LIST.replace("0012345", '="0012345"').replace("678", "678.0").replace("101", "101.0"),
        LIST.replace("0012345", "'0012345"),
        "".join(f'"{line}"\n' for line in LIST.splitlines()),
        LIST.replace("Bjørn", "\x1b[32mBj\0ø\x07rn\x1b[0m\u200b").replace(" O", "\xa0 O"),
        LIST.replace("á", "a\u0301"),
        LIST.encode().decode("cp1252"),
        LIST + "\x1a",
    ],
)
def test_each_way_of_writing_it_gives_the_same_people(text):
    assert people(text.encode()) == PEOPLE


def test_a_comma_in_a_heading_or_a_name_is_not_the_separator():
    assert names("Name, Vorname;Kabine\nBerg, Jan;1\nLee, Ann;2") == ["Berg, Jan", "Lee, Ann"]
    assert names("Name\nBerg, Jan\nLee, Ann") == ["Berg, Jan", "Lee, Ann"]


def test_aligned_text_with_an_empty_cell():
    assert people(b"ID   Name       Cabin\n     Ann Lee    1\n7    Jan Berg   2") == [
        (None, "Ann Lee", "1"),
        ("7", "Jan Berg", "2"),
    ]


@pytest.mark.parametrize(
    "text",
    ["Ann Lee\nJan van der Berg\n王伟", "POB list\n1. Ann Lee\n2. Jan van der Berg\n3) 王伟\nTotal: 3"],
)
def test_a_bare_list_of_names(text):
    assert names(text) == ["Ann Lee", "Jan van der Berg", "王伟"]


def test_a_bare_list_with_surnames_first():
    assert names("Lee, Ann\nvan der Berg, Jan") == ["Lee, Ann", "van der Berg, Jan"]


def test_rows_pasted_without_their_headings():
    found = read_list(b"1\tAnn Lee\t101\n2\tJan Berg\t102")
    assert [person.name for person in found.people] == ["Ann Lee", "Jan Berg"]
    assert "no headings" in found.warnings[0]


@pytest.mark.parametrize(
    "rows",
    [
        '"Ann Lee,1,x\nJan Berg,2,x\n',
        '"Ann Lee,1,x\nJan Berg",2,x\n',
        '"Ann Lee,1,x\n"Berg, Jan",2,x\n',
        'Ann Lee,1,"\nJan Berg,2,"\n',
        'Ann Lee,1,"cut sh',
        '"Ann Lee,1,x\n' + "Jan Berg,2,x\n" * 20_000,
    ],
    ids=range(6),
)
def test_a_quote_that_would_swallow_rows_is_refused(rows):
    with pytest.raises(UnreadableList, match="Line 2 opens a quote"):
        read_list(f"Name,Cabin,Note\n{rows}".encode())


def test_a_quoted_cell_may_hold_line_breaks():
    found = read_list(b'Name,Cabin,Note\nAnn Lee,1,"needs\n""ramp"""\nJan Berg,2,\n')
    assert [person.other for person in found.people] == [{"Note": 'needs "ramp"'}, {}]
    assert found.warnings == []


def test_a_last_row_that_is_cut_short_is_reported():
    assert "cut short" in read_list(LIST[:-12].encode()).warnings[0]


def test_utf_16_that_is_cut_short_is_refused():
    with pytest.raises(UnreadableList, match="cut short"):
        read_list(codecs.BOM_UTF16_LE + LIST.encode("utf-16-le")[:-3])


def test_a_row_with_a_stray_separator_is_reported():
    assert "more cells than headings" in read_list(b"Name,Cabin\nLee, Ann,1\n").warnings[0]


def test_a_short_total_is_no_sign_of_a_cut():
    found = read_list(b"Id;Name;Cabin\n1;Ada Larsen;7\n2;Bruno Moreau;8\nTOTAL;2\n")
    assert found.warnings == ['Row 4 ("TOTAL"): left out as a total.']
