"""What a volunteer does at a check-in desk."""

import re

from playwright.sync_api import expect


def find(page, text):
    """The results, once they answer this text."""
    page.get_by_role("searchbox").fill(text)
    results = page.locator("main").get_by_role("list", name="Results")
    expect(results).to_have_attribute("data-query", text)
    return results.get_by_role("listitem")


def button(within, name):
    return within.get_by_role("button", name=name, exact=True)


def check_in(page, text):
    row = find(page, text).first
    name = row.locator(".item-title").text_content()
    button(row, "Check in").click()
    expect(page.get_by_role("searchbox")).to_have_value("")
    expect(page.locator(".toast")).to_contain_text(f"{name} checked in")


def sheet(page):
    """The topmost."""
    return page.get_by_role("dialog").last


def open_person(page, text):
    find(page, text).first.locator(".item-open").click()
    return page.get_by_role("dialog").first


def close(dialog):
    button(dialog, "Close").first.click()


def all_sent(page):
    """Call it once the last entry shows on screen, so that it is in the outbox."""
    expect(page.locator("[data-unsent]")).to_have_count(0)


def go_to(page, screen):
    page.goto(re.sub(r"(/incident/[^/]+).*", rf"\1/{screen}", page.url))
