"""The check-in page, as outside programs and volunteers rely on it."""

import re
from itertools import islice, product

from playwright.sync_api import expect

from tests.browser.devices import DESK, PHONE, assert_usable, cut_link, restore_link, screenshot
from tests.browser.reception import all_sent, button, check_in, find, sheet

FORMULA, MARKUP = '=HYPERLINK("x")', "<b>x</b>"
LIST = f"""ID,Name,Date of birth,Cabin
1,Jan van der Berg,1971-03-14,A12
2,王伟,1988-11-23,B40
3,Kate Connolly,1990-05-17,C7
4,Kate Connolly,1982-09-30,D2
5,"{FORMULA.replace('"', '""')}",1975-01-21,A3
6,{MARKUP},1979-02-19,A4
7,Jane Bergmann,1964-07-25,B2
""".encode()


def kate(page, ref):
    return find(page, "kate connolly").and_(page.locator(f'[data-ref="{ref}"]'))


def by_ref(caller):
    return {person["ref"] or person["name"]: person for person in caller.records("person").values()}


def test_from_an_invite_with_no_place_to_check_ins_with_no_link(smc, devices):
    smc.upload(LIST)
    page = devices.join(smc, "reception", name="Robin")
    expect(page.get_by_role("searchbox")).to_be_focused()
    screenshot(page, "check-in-empty")
    cut_link(page)
    page.reload()

    for text, ref in {"berg jan": "1", "vanderberg": "1", "Wang Wei": "2", "王伟": "2", "b2": "7"}.items():
        expect(find(page, text).first).to_have_attribute("data-ref", ref)
    expect(find(page, "berg jan").first).to_have_attribute("data-match", "likely")

    expect(find(page, "kate connolly")).to_have_count(2)
    expect(kate(page, 3)).to_contain_text("17 May 1990 · cabin C7")
    expect(kate(page, 4)).to_contain_text("1982 · cabin D2")
    expect(page.get_by_text("2 people have this name")).to_be_visible()
    screenshot(page, "check-in-namesakes")
    assert_usable(page)
    button(kate(page, 3), "Check in").click()
    button(page, "Undo").click()
    expect(page.get_by_text("Undone", exact=True)).to_be_visible()
    button(kate(page, 4), "Check in").dblclick(delay=100)
    expect(page.get_by_text("Kate Connolly checked in", exact=True)).to_be_visible()
    expect(page.get_by_role("dialog")).to_have_count(0)

    for text, name in {"hyperlink": FORMULA, "A4": MARKUP}.items():
        expect(find(page, text).first.locator(".item-title")).to_have_text(name)
        check_in(page, text)

    expect(find(page, "olu adeyemi")).to_have_count(0)
    button(page, "Register someone on no list").click()
    sheet(page).get_by_label("Date of birth").fill("31.2.1980")
    button(page, "Register").click()
    expect(sheet(page).get_by_role("alert")).to_contain_text("day, month and year")
    sheet(page).get_by_label("Date of birth").fill("3.2.1980")
    screenshot(page, "check-in-register")
    page.reload()
    button(page, "Register").click()
    expect(page.get_by_text("Olu Adeyemi registered")).to_be_visible()
    screenshot(page, "check-in-recent")

    page.reload()
    expect(find(page, "adeyemi")).to_contain_text(["Checked in at Reception"])
    expect(kate(page, 3)).not_to_contain_text("Checked in")
    expect(kate(page, 4)).to_contain_text("not sent yet")
    assert smc.tally("accounted") == (0,)

    # Another desk makes the same place, though neither has heard of the other.
    other = devices.join(smc, "reception", name="Kim", size=DESK)
    check_in(other, "vanderberg")
    restore_link(page)
    for device in (page, other):
        all_sent(device)
    ((place, made),) = smc.records("place").items()
    assert (made["name"], made["kind"]) == ("Reception", "reception_centre")
    people = by_ref(smc)
    assert {key for key, person in people.items() if person["place"] == place} == {*"1456", "Olu Adeyemi"}
    assert people["Olu Adeyemi"]["born"] == "1980-02-03"
    assert smc.tally("accounted", "unlisted", "outstanding") == (5, 1, 3)

    expect(kate(other, 4)).to_contain_text("Checked in at Reception")
    screenshot(other, "check-in-desk")
    for width in (1920, DESK["width"], PHONE["width"]):
        other.set_viewport_size({"width": width, "height": 900})
        expect(other.locator("[role=searchbox], input[type=search]")).to_have_count(1)


def test_a_second_check_in_a_change_of_centre_and_an_undo_after_sending(smc, devices):
    school, hall = smc.place("School", "reception_centre"), smc.place("Town Hall", "reception_centre")
    ada, bruno, clara = smc.listed(["Ada Larsen", "Bruno Moreau", "Clara Novak"])
    smc.guest("reception", name="Kim").send("person.seen", "2026-03-01T14:05:00Z", person=ada, place=school)
    smc.send("person.died", person=clara)
    page = devices.join(smc, "reception")
    button(page, "Choose").click()
    button(sheet(page), "Town Hall").click()

    first = "at School, 1 Mar 14:05 UTC"
    expect(find(page, "ada larsen").first).to_contain_text(f"Checked in {first}")
    check_in(page, "ada larsen")
    expect(page.get_by_text(f"The first was {first}, by Kim")).to_be_visible()
    expect(find(page, "ada larsen").first).to_contain_text(f"First checked in {first}")
    screenshot(page, "check-in-again")
    expect(find(page, "clara novak").first).to_contain_text("Refer to the accountability desk")

    page.evaluate("""() => {
        const put = IDBObjectStore.prototype.put;
        window.mend = () => { IDBObjectStore.prototype.put = put };
        IDBObjectStore.prototype.put = function (...row) {
            if (this.name === "outbox") throw new DOMException("Full", "QuotaExceededError");
            return put.apply(this, row);
        };
    }""")
    button(find(page, "bruno moreau").first, "Check in").click()
    expect(page.get_by_role("alert")).to_contain_text("Not saved")
    expect(page.get_by_role("searchbox")).to_have_value("bruno moreau")
    page.evaluate("mend()")
    check_in(page, "bruno moreau")
    all_sent(page)
    assert [smc.records("person")[person]["place"] for person in (ada, bruno)] == [hall, hall]

    expect(find(page, "ada larsen").first).not_to_contain_text("not sent yet")
    cut_link(page)
    find(page, "ada larsen").first.locator(".item-open").click()
    button(sheet(page).get_by_role("list", name="Seen"), "Undo").click()
    expect(sheet(page).get_by_role("list", name="Seen").get_by_role("listitem")).to_have_text(
        [re.compile("School")]
    )
    restore_link(page)
    all_sent(page)
    assert smc.records("person")[ada]["place"] == school


def test_no_answer_is_claimed_until_a_long_list_is_indexed(smc, devices):
    parts = product(["Al", "Bre", "Cor", "Dun", "El", "Far", "Gil", "Hol"], "aeiou", "dklmnrst", "aeiou")
    names = [f"Sam {''.join(each)}by" for each in islice(parts, 1200)]
    smc.upload("\n".join(["ID,Name", *(f"{n},{name}" for n, name in enumerate([*names, "王伟"]))]).encode())
    page = devices.join(smc, "reception")
    # Every answer that the page ever gives to this text, from the first moment after a reload.
    page.get_by_role("searchbox").fill("Wang Wei")
    page.add_init_script(
        """window.answers = new Set();
        new MutationObserver(() => {
            const results = document.querySelector('[data-query="Wang Wei"]');
            if (results) answers.add(results.firstElementChild?.dataset.ref ?? "nobody");
        }).observe(document, { subtree: true, childList: true, attributes: true });"""
    )
    page.reload()
    expect(find(page, "Wang Wei").first).to_have_attribute("data-ref", "1200")
    assert page.evaluate("[...answers]") == ["1200"]
    expect(find(page, "sam")).to_have_count(6)
    button(page, "Show more").click()
    expect(find(page, "sam")).to_have_count(24)
    expect(find(page, "sam b")).to_have_count(6)
