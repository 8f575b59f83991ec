"""Lists that other people made."""

import pytest

from ioer.lists import UnreadableList, read_list


@pytest.mark.parametrize("name", ["nmsw-fal5-template.xlsx", "nmsw-fal5-and-6-combined-template.xlsx"])
def test_an_empty_template_gives_nobody_and_says_so(sample, name):
    found = read_list(sample(name))
    assert found.people == []
    assert "no people" in found.warnings[0]


def test_the_combined_template_has_a_table_for_crew_and_one_for_passengers(sample):
    crew, passengers, *_ = read_list(sample("nmsw-fal5-and-6-combined-template.xlsx")).tables
    assert [column.index for column in crew.columns if column.field == "surname"] == [5]
    assert [column.index for column in passengers.columns if column.field == "surname"] == [4]


def test_fal_5_with_padding_guidance_and_reference_sheets(sample):
    people = read_list(sample("nmsw-fal5-test-3-crew.xlsx")).people
    assert [(person.born, person.sex) for person in people] == [
        ("1970-02-12", "M"),
        ("1975-01-01", "M"),
        ("2020-06-29", "F"),
    ]
    assert all(person.name == " ".join(person.name.split()) for person in people)
    assert people[1].ref.startswith("0")


def test_paxlst_leaves_out_the_senders_contact(sample):
    people = read_list(sample("paxlst-multi-leg.txt")).people
    assert [(person.born, person.sex) for person in people] == [("1968-02-23", "M"), ("1960-06-06", "F")]


def test_titanic_keeps_its_namesakes(sample):
    people = read_list(sample("titanic3.xls")).people
    assert len(people) == 1309
    assert len({person.name for person in people}) == 1307


@pytest.mark.parametrize("kept", [0.01, 0.5, 0.9, 0.995])
def test_an_xls_that_is_cut_short_is_refused(sample, kept):
    content = sample("titanic3.xls")
    with pytest.raises(UnreadableList, match="cut short"):
        read_list(content[: int(len(content) * kept)])
