import csv
import io
import subprocess
import unicodedata
import zipfile
from datetime import datetime

import pytest
from python_calamine import CalamineWorkbook

from tests.callers import Caller, crowd, event, new_id

FORMATS = ["pdf", "xlsx", "csv"]


def download(caller, extension, **params):
    response = caller.request("GET", f"reports/accountability/{extension}/", params=params)
    assert response.status_code == 200, response.text
    return response


def sheets(content):
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def rows_of(caller, extension, **params):
    content = download(caller, extension, **params).content
    if extension == "xlsx":
        return [row for sheet in sheets(content).values() for row in sheet]
    if extension == "csv":
        return list(csv.reader(io.StringIO(content.decode("utf-8-sig"))))
    read = subprocess.run(["pdftotext", "-layout", "-", "-"], input=content, capture_output=True, check=True)
    return [[line] for line in unicodedata.normalize("NFKC", read.stdout.decode()).splitlines()]


def lines_of(caller, extension, **params):
    def shown(cell):
        if isinstance(cell, datetime):
            return f"{cell:%Y-%m-%d %H:%M} UTC"
        return f"{cell:g}" if isinstance(cell, float) else str(cell)

    return [" ".join(" ".join(map(shown, row)).split()) for row in rows_of(caller, extension, **params)]


def line_with(lines, words):
    (line,) = [line for line in lines if words in line]
    return line


@pytest.mark.parametrize("extension", FORMATS)
def test_hearsay_stands_beside_the_name_as_unconfirmed(smc, extension):
    """Scenario 3."""
    people, quay = smc.listed([*crowd(99), "Xena Young", "Yusuf Zorn"]), smc.place("North Quay")
    smc.send_all([event("person.seen", person=person, place=quay) for person in people[:99]])
    smc.send_all([event("person.seen", person=person, place=quay, hearsay=True) for person in people[99:]])
    lines = lines_of(smc, extension)
    assert line_with(lines, "2 outstanding of 101 expected.")
    assert "Accounted for by name 99" in lines
    for name in ("Xena Young", "Yusuf Zorn"):
        assert "Unconfirmed: said to be at North Quay" in line_with(lines, name)
    assert all(line_with(lines, name) for name in crowd(99))
    assert "EXERCISE" not in str(lines)


@pytest.mark.parametrize("extension", FORMATS)
def test_ids_names_and_times_come_out_as_they_went_in(account, extension):
    """Scenarios 20, 23 and 26, in an exercise."""
    smc = account("Casey", admin=True).open(exercise=True)
    names = ['=HYPERLINK("x")', "<b>x</b>", "<r>&</r>", "Łukasz Wójcik", "王伟", "محمد"]
    listed = io.StringIO()
    csv.writer(listed).writerows(
        [["ID", "Name"], *zip(["0012345", "678", "3", "4", "5", "6"], names, strict=True)]
    )
    smc.upload(listed.getvalue().encode())
    ids, quay = {data["ref"]: id for id, data in smc.records("person").items()}, smc.place("Quay")
    smc.send("person.seen", "2025-10-26T01:30:00+01:00", person=ids["0012345"], place=quay)
    smc.send("person.seen", "2025-10-26T01:30:00+00:00", person=ids["678"], place=quay)

    lines = lines_of(smc, extension)
    assert all(line_with(lines, name) for name in names)
    assert "2025-10-26 00:30 UTC" in line_with(lines, '=HYPERLINK("x") 0012345')
    assert "2025-10-26 01:30 UTC" in line_with(lines, "<b>x</b> 678")
    assert "EXERCISE" in "".join(lines[:2])
    response = download(smc, extension)
    assert 'filename="EXERCISE-accountability-' in response.headers["Content-Disposition"]
    if extension == "pdf":
        assert line_with(lines, "(Wang Wei)")
    if extension == "xlsx":
        assert all("EXERCISE" in sheet[0][0] for sheet in sheets(response.content).values())
        assert ['=HYPERLINK("x")', "0012345"] in [row[:2] for row in sheets(response.content)["People"]]
        parts = zipfile.ZipFile(io.BytesIO(response.content))
        assert not any(b"<f>" in parts.read(name) for name in parts.namelist())
        assert b"hh:mm &quot;UTC&quot;" in parts.read("xl/styles.xml")


def test_no_cell_of_a_csv_file_can_start_a_formula(smc):
    names = ["=1+1", "+1", "-1", "@SUM(A1)", "a;=1", 'b;"=1', "c\n=1", "＝1"]
    smc.send_all([event("person.registered", person=new_id(), name=name, place=None) for name in names])
    smc.place("=2+2")
    cells = {row[0] for row in rows_of(smc, "csv") if row}
    assert {"'=1+1", "'+1", "'-1", "'@SUM(A1)", "a;'=1", "b;'\"=1", "c\n'=1", "'＝1", "'=2+2"} <= cells


@pytest.mark.parametrize("extension", ["xlsx", "csv"])
def test_each_role_gets_only_what_it_may_see(smc, extension):
    smc.upload(b"Name,Employer,Next of kin\nAda Larsen,Example Catering,Bo Larsen\nBruno Moreau,,\n")
    ids = {data["name"]: id for id, data in smc.records("person").items()}
    smc.send("person.seen", person=ids["Ada Larsen"], place=smc.place("Mortuary", "mortuary"))
    smc.send("person.died", person=ids["Ada Larsen"])

    full = lines_of(smc.guest("accountability"), extension)
    assert "Deceased Persons on board Example Catering Mortuary" in line_with(full, "Ada Larsen")
    assert line_with(full, "Names the dead")
    assert "Bo Larsen" not in str(full)
    for lines in (lines_of(smc.guest("err"), extension), lines_of(smc, extension, shareable=True)):
        assert line_with(lines, "Ada Larsen") == "Ada Larsen Refer to the accountability desk"
        assert not any(secret in str(lines) for secret in ("eceased", "dead", "Catering"))
    for role in ("observer", "relatives"):
        lines = lines_of(smc.guest(role), extension, shareable=True)
        assert line_with(lines, "1 outstanding of 2 expected.")
        assert not any(secret in str(lines) for secret in ("Larsen", "Moreau", "eceased"))


def test_the_report_gives_no_all_clear_before_the_tally_does(smc):
    def verdict():
        return line_with(lines_of(smc, "csv"), "Count ").removeprefix("Count ")

    assert verdict() == "Number on board not reported, no muster yet. No evacuation is recorded."
    quay = smc.place("North Quay")
    smc.send("craft.departed", craft="Rescue 900", from_=None, to=quay, count=1)
    assert "not known" in verdict()
    smc.send("pob.reported", count=3, source="The master")
    smc.send("person.registered", person=new_id(), name="Ada Larsen", place=quay)
    assert "Outstanding, with no name 2" in lines_of(smc, "csv")
    for name in ("Bruno Moreau", "Clara Novak"):
        smc.send("person.registered", person=new_id(), name=name, place=None)
    assert "NOT an all-clear" in verdict()
    assert line_with(lines_of(smc, "csv"), "Rescue 900 The casualty or the sea North Quay 1")
    smc.send("craft.arrived", craft="Rescue 900", place=quay, count=1)
    assert verdict() == "All accounted for. 2 not yet ashore."
    smc.send("helicopter_lift.set", capacity=1)
    assert line_with(lines_of(smc, "csv"), "More remain on board than one helicopter lift of 1.")


def test_places_show_heads_beside_names_and_patients_with_no_name(smc):
    quay, hospital = smc.place("North Quay"), smc.place("Infirmary", "hospital")
    smc.send("place.amended", place=quay, capacity=90, manager="Ida Berg")
    smc.send("craft.departed", craft="Tender", from_=None, to=quay, count=12)
    smc.send("craft.transferred", craft="Tender", into="Rescue 900", count=2)
    smc.send("craft.arrived", craft="Tender", place=quay, count=10)
    smc.send("craft.departed", craft="Bus", from_=quay, to=None, count=4)
    smc.send("hospital_transport.left", transport=new_id(), place=quay, hospital=hospital, count=3)
    smc.send("person.registered", person=new_id(), name="Ada Larsen", place=quay)
    lines = lines_of(smc, "csv")
    assert {"North Quay Landing site 1 10 7 90 Ida Berg", "Infirmary Hospital 0 3 0"} <= set(lines)
    assert line_with(lines, "Infirmary North Quay 3")


def test_a_medevac_is_reported_without_anything_clinical(smc):
    (person,), hospital, case = smc.listed(["Ada Larsen"]), smc.place("Infirmary", "hospital"), new_id()
    request = {"timescale": "immediate", "doctor": "Dr Example", "diagnosis": "Chest pain", "person": person}
    smc.send("medevac.requested", medevac=case, **request)
    smc.send("medevac.delivered", medevac=case, hospital=hospital)
    lines = lines_of(smc, "csv")
    assert line_with(lines, f"{smc.records('medevac')[case]['code']} Infirmary")
    assert line_with(lines, "Ada Larsen 1 In hospital").endswith("Medevac")
    assert "Chest pain" not in str(lines)


def test_a_wrong_request_is_told_why(smc, account):
    wrong = smc.request("GET", "reports/accountability/doc/", headers={"Accept": "application/pdf"})
    assert (wrong.status_code, wrong.json()["message"]) == (404, "The report comes as: pdf, xlsx, csv.")
    assert smc.request("GET", "reports/accountability/csv/?shareable=maybe").status_code == 400
    outsider = Caller(smc.http, account("Outsider").token, smc.incident)
    assert outsider.request("GET", "reports/accountability/csv/").status_code == 404
