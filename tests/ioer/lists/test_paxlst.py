"""UN/EDIFACT PAXLST."""

import pytest

from ioer.lists import UnreadableList, read_list

MESSAGE = (
    "UNA:+.? 'UNB+UNOC:4+SHIP+PORT+260501:0600+1'UNH+1+PAXLST:D:05B:UN'BGM+745'NAD+MS+++EVA HOLM'"
    "NAD+FL+++O?'NEILL:SEAN:PAUL'ATT+2++M'DTM+329:010203'NAT+2+IRL'DOC+P+0012345'"
    "NAD+FM+++BERG:ANN'DTM+329:19800213'CNT+42:1'CNT+41:1'UNT+13+1'UNZ+1+1'"
)


@pytest.mark.parametrize(
    "text",
    [
        MESSAGE,
        MESSAGE[9:],
        "\r\n".join([MESSAGE[start : start + 35] for start in range(0, len(MESSAGE), 35)]),
        MESSAGE.replace("+", "*").replace("'", "~").replace("?~", "'"),
        "QU PORTXX\n" + MESSAGE,
    ],
)
def test_crew_and_passengers(text):
    found = read_list(text.encode())
    assert [(p.ref, p.name, p.born, p.sex, p.nationality, p.section) for p in found.people] == [
        ("0012345", "SEAN PAUL O'NEILL", "2001-02-03", "M", "IRL", "Passengers"),
        (None, "ANN BERG", "1980-02-13", None, None, "Crew"),
    ]
    assert not any(tag in warning for warning in found.warnings for tag in ("CNT", "UNT", "UNZ"))


def test_several_messages_add_up():
    assert len(read_list((MESSAGE + MESSAGE[9:]).encode()).people) == 4


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        ("CNT+42:1", "CNT+42:3", "counts 3 passengers (CNT) but lists 1"),
        ("UNT+13", "UNT+20", "it has 13"),
        ("UNZ+1+1'", "", "further messages may be missing"),
        ("NAD+FM", "NAD+ZZZ", '"ZZZ" is not crew or a passenger'),
        ("BERG:ANN", "", "there is no name"),
    ],
)
def test_what_does_not_add_up_is_reported(old, new, warning):
    assert warning in " ".join(read_list(MESSAGE.replace(old, new).encode()).warnings)


@pytest.mark.parametrize(
    ("text", "cause"), [(MESSAGE[:150], "cut short"), (MESSAGE.replace("PAXLST", "INVOIC"), "INVOIC")]
)
def test_an_incomplete_or_other_message_is_refused(text, cause):
    with pytest.raises(UnreadableList, match=cause):
        read_list(text.encode())
