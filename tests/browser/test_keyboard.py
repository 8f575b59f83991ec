"""A coordinator's desk with no mouse, and what a screen reader is told."""

from playwright.sync_api import expect

from tests.browser.devices import DESK, screenshot
from tests.browser.staff import LINKED, line, notes
from tests.callers import ago
from tests.servers import wait_for

# Whatever changes within a live region is read out. Only the regions that exist by now are heard.
LISTEN = """() => {
  window.announced = [];
  const heard = (changes) => announced.push(...changes.flatMap(({ type, target, addedNodes }) =>
    type === "characterData" ? target.data : [...addedNodes].map((node) => node.textContent)));
  for (const region of document.querySelectorAll("[aria-live=polite], [role=status], [role=alert]"))
    new MutationObserver(heard).observe(region, { subtree: true, childList: true, characterData: true });
}"""
RINGED = """() => {
  const { outlineStyle, outlineWidth, opacity } = getComputedStyle(document.activeElement);
  const ring = outlineStyle !== "none" && parseFloat(outlineWidth) >= 2 && opacity !== "0";
  return ring || document.activeElement.outerHTML.slice(0, 200);
}"""


def tab_to(target, key="Tab"):
    """The focus must show at each stop on the way."""
    page = target.page
    expect(target).to_be_visible()
    for _ in range(60):
        if target.evaluate("(target) => target === document.activeElement"):
            return
        page.keyboard.press(key)
        assert page.evaluate(RINGED) is True
    raise AssertionError(f"{key} does not lead to {target}.")


def activate(target, key="Tab"):
    tab_to(target, key)
    target.page.keyboard.press("Enter")


def test_a_coordinator_works_by_keyboard(smc, devices):
    page = devices.join(smc, "smc", size=DESK, **LINKED)
    main, tabs, keys = page.get_by_role("main"), page.get_by_role("navigation", name="Screens"), page.keyboard
    page.reload()
    expect(page.locator("[data-link=live]")).to_be_visible()
    keys.press("Tab")
    expect(page.get_by_role("link", name="Skip to the screen")).to_be_focused()
    screenshot(page, "keyboard-skip")
    keys.press("Enter")
    expect(main).to_be_focused()

    activate(tabs.get_by_role("link", name="Call"), "Shift+Tab")
    expect(page.locator("main[data-screen=call]")).to_be_focused()
    tab_to(main.get_by_label("Incident number"))
    keys.type("EX-7\n")
    expect(main).to_contain_text("Acknowledged by Sam smc")
    expect(main).to_be_focused()

    opener = main.get_by_role("button", name="Choose phase")
    activate(opener)
    expect(page.locator("dialog[open] :focus")).to_have_count(1)
    keys.press("Escape")
    expect(page.get_by_role("dialog")).to_have_count(0)
    expect(opener).to_be_focused()

    smc.send("callback.agreed", minutes=15)
    countdown = main.get_by_role("timer")
    expect(countdown).to_be_visible()
    page.evaluate(LISTEN)
    smc.send("task.set", text="Ring the harbour", due=ago(), role="smc")
    alert = page.get_by_role("alert").filter(has_text="Ring the harbour")
    wait_for(lambda: [each for each in smc.records("alert").values() if "harbour" in str(each)])
    expect(alert).to_be_visible()
    assert "Ring the harbour" in str(page.evaluate("announced"))
    for _ in range(2):
        page.evaluate("announced.length = 0")
        expect(countdown).not_to_have_text(countdown.inner_text())
    assert page.evaluate("announced") == []
    activate(alert.get_by_role("button", name="I have seen this"), "Shift+Tab")
    expect(alert).to_have_count(0)
    expect(main).to_be_focused()

    activate(tabs.get_by_role("link", name="Log"), "Shift+Tab")
    tab_to(main.get_by_label("Note", exact=True))
    keys.type("No mouse here")
    activate(main.get_by_role("button", name="Add note"))
    expect(line(main, "No mouse here")).to_be_visible()
    wait_for(lambda: notes(smc) == ["No mouse here"])
