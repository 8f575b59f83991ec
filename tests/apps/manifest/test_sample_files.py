"""Lists that other people made, against the counts that come with them."""

import re
from collections import Counter

import pytest

from tests.servers import SHARED

SAMPLES = SHARED / "data/lists"
STATED = dict(re.findall(r"^\| (\S+) \| ([\d,]+) \|", (SAMPLES / "SOURCES.md").read_text(), re.MULTILINE))


@pytest.mark.parametrize("name", sorted(path.name for path in SAMPLES.iterdir() if path.suffix != ".md"))
def test_each_file_gives_its_people(smc, name):
    people = int(STATED[name].replace(",", ""))
    assert smc.upload((SAMPLES / name).read_bytes(), name)["added"] == people
    assert smc.tally("listed", "discrepancies") == (people, 0)
    if name == "titanic3.xls":
        listed = smc.records("person").values()
        shared = {name for name, count in Counter(each["name"] for each in listed).items() if count > 1}
        assert shared == {"Connolly, Miss. Kate", "Kelly, Mr. James"}
        assert len({each["tell_apart"] for each in listed if each["name"] in shared}) == 4
