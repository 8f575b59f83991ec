import json
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, cut_link, screenshot
from tests.browser.staff import enrolled, press, signed_in


@pytest.mark.long
def test_a_volunteer_works_in_a_language_that_the_administrator_added(devices, server, smc, tmp_path):
    desk = signed_in(devices, enrolled(server, "Lee Linguist"), DESK)
    desk.goto("/admin/languages")
    with desk.expect_download() as download:
        desk.get_by_role("link", name="Download the texts").click()
    file, document = tmp_path / "fi.json", json.loads(Path(download.value.path()).read_text())

    def upload():
        file.write_text(json.dumps(document))
        desk.get_by_label("Translation file").set_input_files(file)

    upload()
    expect(desk.get_by_role("alert").filter(has_text='Set "tag"')).to_be_visible()
    document |= {"tag": "fi", "name": "Suomi"}
    document["texts"]["accounts"] |= {"Your name": "Nimesi", "Join": "Liity"}
    document["texts"]["reception"]["Check-in"] = "Kirjaus"
    upload()
    expect(desk.get_by_role("list", name="Languages")).to_contain_text("3 of")
    screenshot(desk, "languages")
    assert_usable(desk)

    phone = devices.new()
    phone.goto(urlsplit(smc.invite("reception")["url"]).path)
    phone.get_by_label("Your name").fill("Aino")
    screenshot(phone, "language-choice")
    press(phone, "Suomi")
    expect(phone.get_by_label("Nimesi")).to_have_value("Aino")
    press(phone, "Liity")
    phone.wait_for_url("**/incident/**")
    cut_link(phone)
    phone.reload()
    expect(phone.get_by_role("heading", level=1)).to_have_text("Kirjaus")
    expect(phone.locator("html")).to_have_attribute("lang", "fi")

    press(desk, "Remove")
    expect(desk.get_by_text("in English only")).to_be_visible()
    phone.goto("/")
    press(phone, "English")
    expect(phone.locator("html")).to_have_attribute("lang", "en-GB")
