import pytest

from ioer.privacy.naming import Naming, names_in_full, numbers_in


@pytest.mark.parametrize(
    ("name", "text", "named"),
    [
        ("Ola Hansen", "saw HANSEN, Ola at the quay", True),
        ("Hansen, Ola", "Ola K. Hansen’s bag", True),
        ("Mr Ola Kristian Hansen", "ola.hansen@example.org", True),
        ("Ola Hansen", "unit_position:olahansen", True),
        ("Åse Øyen", "A\u030ase Oyen rang", True),
        ("Seán O'Brien", "Sean O’Brien's wife", True),
        ("Anne-Marie Li", "Li, Anne Marie", True),
        ("王伟", "已找到王伟本人", True),
        ("Иван Петров", "Ivan Petrov is ashore", True),
        ("Sukarno", "Sukarno is ashore", True),
        ("Ola Hansen", "Nicola Hansen", False),
        ("Ola Hansen", "Ola Johansen", False),
        ("Ola Hansen", "Ola Berg came in the boat with Kari Hansen", False),
        ("Li", "The list is long", False),
    ],
)
def test_a_name_in_full(name, text, named):
    assert names_in_full(name, text) is named


def test_a_part_of_a_name_counts_only_with_a_capital():
    naming = Naming(frozenset({"Mark Stone"}), frozenset({"mark"}))
    assert [naming.in_part(text) for text in ("Mark is cold", "mark the raft", "Marked")] == [
        True,
        False,
        False,
    ]


def test_a_number_is_the_same_however_it_is_written():
    assert numbers_in("ring +44 (0)7700 900-123") == numbers_in("07700900123") != set()
    assert numbers_in("born 1971-02-03, cabin 201, 17 on board") == set()
