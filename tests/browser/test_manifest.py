from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot

CREW = """Crew of Example Alpha
Id;Who;Buddy;Born
1;Ada Larsen;Hamish Silva;03/04/1980
2;<b>Bruno</b> Moreau;Greta Rossi;05/06/1975
3;Clara Novak;Jorge Weber;07/08/1990
4;Dmitri Okafor;Farid Quinn;09/10/1985
TOTAL;4
"""
REVISED = """Id\tName\tBorn
1\tAda Larsen\t1980-04-03
3\tClara Novak\t1990-08-07
4\tDmitri Okafor\t1985-10-09
5\tEdith Petrov\t1999-01-31
"""


def choose(page, name, content):
    page.get_by_label("List file").set_input_files({"name": name, "mimeType": "text/csv", "buffer": content})


def press(page, name):
    page.get_by_role("button", name=name, exact=True).last.click()


def test_a_list_is_corrected_confirmed_revised_and_withdrawn(devices, smc):
    page = devices.join(smc, "oim_liaison")
    page.goto(f"/incident/{smc.incident}/lists")
    expect(page.get_by_text("No list yet")).to_be_visible()
    screenshot(page, "lists-empty")
    choose(page, "scan.csv", b"%PDF-1.7 x")
    expect(page.get_by_role("alert")).to_contain_text("PDF")
    press(page, "Cancel")

    cut_link(page)
    choose(page, "crew.csv", CREW.encode())
    expect(page.get_by_role("alert")).to_contain_text("Nothing is stored yet")
    restore_link(page)
    expect(page.get_by_text("No column of names was found")).to_be_visible()
    screenshot(page, "lists-columns")
    page.get_by_label("Who", exact=True).select_option("name")
    page.get_by_label("3 April").check()
    read = page.get_by_role("list", name="People read")
    expect(read).to_contain_text("born 3 Apr 1980")
    expect(read).to_contain_text("<b>Bruno</b> Moreau")
    expect(page.get_by_text("left out as a total")).to_be_visible()
    assert_usable(page)
    assert smc.tally("listed") == (0,)
    page.get_by_label("Name of the list").fill("Crew")
    screenshot(page, "lists-review")
    press(page, "Add 4 people")
    expect(page.get_by_role("list", name="Uploads of Crew")).to_contain_text("4 people")

    press(page, "Paste")
    page.get_by_label("Rows").fill(REVISED)
    press(page, "Read it")
    expect(page.get_by_label("A new version of Crew")).to_be_checked()
    expect(page.get_by_role("list", name="Dropped, and still expected")).to_contain_text("Moreau")
    expect(page.get_by_role("list", name="New")).to_contain_text("Edith Petrov")
    screenshot(page, "lists-revision")
    page.set_viewport_size(DESK)
    screenshot(page, "lists-revision-desk")
    press(page, "Update the list")
    dropped = page.get_by_role("list", name="Dropped from Crew")
    expect(dropped).to_contain_text("Moreau")
    assert smc.tally("listed") == (5,)
    assert_usable(page)
    screenshot(page, "lists-dropped-desk")

    press(page, "Strike off")
    page.get_by_label("Reason").fill("Flew home on Monday")
    press(page, "Strike off")
    expect(dropped).to_have_count(0)
    assert smc.tally("listed") == (4,)

    uploads = page.get_by_role("list", name="Uploads of Crew")
    uploads.get_by_role("button", name="Withdraw").first.click()
    page.get_by_label("Reason").fill("Last week's file")
    press(page, "Withdraw upload")
    expect(uploads.get_by_role("listitem")).to_have_count(1)
    assert smc.tally("listed") == (3,)
