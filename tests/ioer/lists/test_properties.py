"""What holds for any list, and for any bytes."""

import csv
import io
from datetime import date

from hypothesis import given, settings
from hypothesis import strategies as st

from ioer.lists import UnreadableList, read_list

quick = settings(max_examples=150, derandomize=True, deadline=None, database=None)

given_names = st.sampled_from(["Ann", "Max", "Bjørn", "Łukasz", "Иван", "Jean-Luc", "伟", 'Bo "Bud"'])
surnames = st.sampled_from(["Lee", "Sum", "O'Neill", "van der Berg", "Page", "Guest", "Vardas", "Ek, Jr."])
rows = st.tuples(
    st.from_regex(r"[0-9]{1,7}", fullmatch=True),
    given_names,
    surnames,
    st.dates(date(1920, 1, 1), date(2020, 1, 1)),
)
fragments = st.sampled_from(
    [
        *[
            ",",
            ";",
            "\t",
            "\n",
            "\n",
            "\r",
            '"',
            "  ",
            "\0",
            "-",
            ":",
            "(",
            "²",
            "\u0301",
            "sep=",
            "1",
            "01/02/03",
        ],
        *["Name", "Surname", "DOB", "Sex", "Next of kin", "Total", "Crew", "Ann Lee", "e.g.", "ø"],
        *["UNH+1+PAXLST:D'", "NAD+FL+++", "UNT+2'", "'", "+", "?"],
    ]
)


@quick
@given(
    st.lists(rows, min_size=1, max_size=8),
    st.permutations(range(4)),
    st.sampled_from(",;\t|"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be"]),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_a_written_list_reads_back(people, order, separator, encoding, quoting):
    text = io.StringIO()
    table = [("ID", "First name", "Surname", "Born"), *people]
    csv.writer(text, delimiter=separator, quoting=quoting).writerows([row[i] for i in order] for row in table)
    found = read_list(text.getvalue().encode(encoding))
    assert [(person.ref, person.name, person.born) for person in found.people] == [
        (ref, f"{first} {last}", born.isoformat()) for ref, first, last, born in people
    ]


@settings(quick, max_examples=400)
@given(st.binary(max_size=200) | st.lists(fragments, max_size=40).map(lambda parts: "".join(parts).encode()))
def test_any_bytes_give_people_or_a_named_cause(content):
    try:
        found, unforeseen = read_list(content), None
    except UnreadableList as refusal:
        found, unforeseen = None, refusal.__cause__
    assert unforeseen is None
    if found:
        assert all(person.name and "\0" not in person.name for person in found.people)
        assert sum(table.people for table in found.tables) == len(found.people)
