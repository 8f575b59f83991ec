import io

import pytest
from python_calamine import CalamineWorkbook

from ioer.register.kinds import ITEMS, KINDS
from tests.callers import event, new_id

UNITS = "Name,Kind of unit,Speed (knots),Capacity,Position\n"


def preview(desk, content, **fields):
    return desk.ok("POST", "register/preview/", files={"file": ("register", content)}, data=fields)


def store(desk, previewed):
    for change in previewed["changes"]:
        about = {"entry": change["entry"] or new_id(), "kind": change["kind"], "name": change["name"]}
        desk.send_all([event("register_entry.saved") | {"data": about | change["particulars"]}])


def test_a_downloaded_workbook_holds_every_item_and_reads_back_unchanged(account, centre, owner):
    samples = {"text": "=007 <b>Ærø</b>", "whole": 12, "decimal": 2.125, "unit_kind": "standby_vessel"}
    for kind, items in KINDS.items():
        particulars = {item: samples[ITEMS[item].holds] for item in items} | {"notes": "One line\nAnother"}
        data = {"entry": new_id(), "kind": kind, "name": "<r>Example</r>", **particulars}
        owner.send_all([event("register_entry.saved") | {"data": data}])
    workbook = owner.request("GET", "register.xlsx").content
    again = preview(owner, workbook)
    assert (again["changes"], again["unchanged"]) == ([], len(KINDS))
    assert all("not plotted" in warning for warning in again["warnings"])

    heir = account("Rae Example", roles=["err"], org="Mock Drilling").at_desk()
    store(heir, preview(heir, workbook))
    (unit,) = [entry for entry in heir.records("register_entry").values() if entry["kind"] == "unit"]
    assert (unit["mmsi"], unit["speed_knots"], unit["unit_kind"]) == (
        samples["text"],
        2.125,
        "standby_vessel",
    )

    template = CalamineWorkbook.from_filelike(io.BytesIO(centre.request("GET", "register.xlsx").content))
    assert [len(template.get_sheet_by_name(name).to_python()) for name in template.sheet_names] == [1] * len(
        KINDS
    )


def test_a_row_updates_its_namesake_and_a_preview_stores_nothing(owner):
    first = preview(
        owner, f"{UNITS}Rescue 901,National helicopter,145 kn,19,\nSpare,lifeboat,25,,".encode(), kind="unit"
    )
    assert owner.records("register_entry") == {}
    store(owner, first)
    (change,) = preview(owner, b"Kind;Name;Speed;Capacity\nRescue units;RESCUE-901;140,5;")["changes"]
    assert owner.records("register_entry")[change["entry"]]["name"] == change["name"] == "Rescue 901"
    assert change["particulars"] == {"speed_knots": 140.5, "capacity": None}


@pytest.mark.parametrize(
    ("content", "reason", "cause"),
    [
        (b"", "unreadable", 'No column is headed "Name"'),
        (b"%PDF-1.7", "unreadable", "PDF"),
        (b"PK\x03\x04 cut short", "unreadable", "damaged"),
        (b"Name,Phone,Telephone\nDesk,1,2", "unreadable", "Two columns"),
        (b"Name,Telephone\nDesk,1", "which_kind", "Choose the kind"),
        (b"Name,Kind\n" + b"Desk,contact\n" * 2001, "too_many", "2,000"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_file_that_cannot_be_read_says_why(owner, content, reason, cause):
    answer = owner.request("POST", "register/preview/", files={"file": ("register", content)})
    assert (answer.status_code, answer.json()["reason"]) == (400, reason)
    assert cause in answer.json()["message"]
