"""A slow phone that holds 10,000 people: the longest that any task keeps its screen from answering."""

import asyncio
import json
from collections import defaultdict
from collections.abc import AsyncIterator, Callable, Iterator
from functools import partial
from typing import Any

from playwright.sync_api import Page

from benchmarks.report import Table, Target
from benchmarks.rigs import product
from benchmarks.satellite import join, new_phone, open_invite, until, until_installed, upload_list
from tests.browser.conftest import launcher
from tests.callers import event

PEOPLE, SEEN, SLOWDOWN, LIMIT_MS = 10_000, 2000, 4, 200
_CATEGORIES = ["toplevel", "devtools.timeline", "blink.user_timing"]
_DRAWN = "new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))"
_SCROLL = """async () => {
  const pane = document.querySelector("main");
  const scroller = pane.scrollHeight > pane.clientHeight ? pane : document.scrollingElement;
  for (let frame = 0; frame < 20; frame++) {
    scroller.scrollBy(0, 250);
    await new Promise(requestAnimationFrame);
  }
}"""

Event = dict[str, Any]
Step = tuple[str, Callable[[], object]]


def _tasks(page: Page, work: Callable[[], object]) -> tuple[list[Event], list[Event]]:
    """The tasks of the page's thread, and everything that was traced on it."""
    browser = page.context.browser
    assert browser
    browser.start_tracing(page=page, categories=_CATEGORIES)
    work()
    page.evaluate(_DRAWN)
    page.evaluate("performance.mark('measured')")
    traced = json.loads(browser.stop_tracing())["traceEvents"]
    mark = next(each for each in traced if each["name"] == "measured")
    own = [each for each in traced if (each["pid"], each["tid"]) == (mark["pid"], mark["tid"])]
    own = [each for each in own if "tdur" in each]
    return [each for each in own if each["name"] == "ThreadControllerImpl::RunTask"], own


def _layout_in(task: Event, traced: list[Event]) -> float:
    inside = (each for each in traced if 0 <= each["ts"] - task["ts"] < task["dur"])
    return sum(each["tdur"] for each in inside if each["name"] in ("Layout", "UpdateLayoutTree"))


def _tap(page: Page, selector: str) -> None:
    """By its place, since Playwright's own search for a role would be among the page's tasks."""
    spot = page.evaluate(
        """(selector) => {
          const target = [...document.querySelectorAll(selector)].at(-1);
          target.scrollIntoView({ block: "center" });
          const { x, y, width, height } = target.getBoundingClientRect();
          return [x + width / 2, y + height / 2];
        }""",
        selector,
    )
    page.touchscreen.tap(*spot)


def _open(page: Page, url: str, shown: str) -> None:
    page.goto(url, wait_until="commit")
    until(page, shown)


def _scroll(page: Page, more: str, rows: str) -> None:
    page.evaluate(_SCROLL)
    count = page.evaluate("(rows) => document.querySelectorAll(rows).length", rows)
    _tap(page, more)
    until(page, f"{rows}:nth-child({count + 1})")
    page.evaluate(_SCROLL)


def _type(page: Page, text: str) -> None:
    page.evaluate(
        "() => { const box = document.querySelector('[role=searchbox]'); box.focus(); box.select(); }"
    )
    page.keyboard.type(text)
    until(page, f'[data-query="{text}"] li')


def _check_in_steps(url: str, name: str, page: Page) -> Iterator[Step]:
    def check_in() -> None:
        _tap(page, f'[data-ref="{PEOPLE}"] .item-end button')
        until(page, ".toast")

    yield "Check-in: opening", partial(_open, page, url, "[data-query]")
    _type(page, name[:2])
    yield "Check-in: scrolling", partial(_scroll, page, ".finder-results + button", ".finder-results li")
    yield "Check-in: typing a name", partial(_type, page, name)
    yield "Check-in: tapping Check in", check_in


def _coordinator_steps(url: str, arrive: Callable[[], None], page: Page) -> Iterator[Step]:
    def open_person() -> None:
        _tap(page, ".outstanding li .item-open")
        until(page, "dialog[open]")

    def hear() -> None:
        before = page.evaluate("document.querySelector('.outstanding .badge').textContent")
        arrive()
        changed = "(old) => document.querySelector('.outstanding .badge').textContent !== old"
        page.wait_for_function(changed, arg=before, polling=50)

    yield "Picture: opening", partial(_open, page, f"{url}/picture", ".outstanding li")
    yield "Picture: scrolling", partial(page.evaluate, _SCROLL)
    yield "Picture: tapping a name", open_person
    yield "People: opening", partial(_open, page, f"{url}/desk", "main:has(.outstanding li) [data-query]")
    yield "People: scrolling", partial(_scroll, page, ".outstanding > button", ".outstanding li")
    page.context.set_offline(False)
    until(page, "[data-link=live]")
    yield "People: a check-in arrives, online", hear
    yield "People: tapping a name", open_person


def _passes(page: Page, steps: Callable[[], Iterator[Step]]) -> Iterator[tuple[str, list[float]]]:
    """At full speed by the thread's CPU time, which other work disturbs little. Then slowed, by the clock."""
    device = page.context.new_cdp_session(page)
    for rate in (1, SLOWDOWN):
        page.context.set_offline(True)
        device.send("Emulation.setCPUThrottlingRate", {"rate": rate})
        for step, work in steps():
            tasks, traced = _tasks(page, work)
            if rate == 1:
                worst = max(tasks, key=lambda task: task["tdur"])
                times = [SLOWDOWN * worst["tdur"], SLOWDOWN * _layout_in(worst, traced)]
            else:
                times = [max(task["dur"] for task in tasks), sum(task["dur"] for task in tasks)]
            yield step, [time / 1000 for time in times]


def _measure() -> list[Table | Target]:
    found = defaultdict[str, list[float]](list)
    with product() as server, launcher() as launch:
        smc, browser = server.admin.open(), launch(light=True)
        name = upload_list(smc, PEOPLE)[-1]
        centre = smc.place("Example Harbour Hall", "reception_centre")
        early = [id for id, person in smc.records("person").items() if int(person["ref"]) <= SEEN + 2]
        arrivals = [event("person.seen", person=id, place=centre) for id in early]
        smc.send_all(arrivals[:SEEN])
        url = f"{server.url}/incident/{smc.incident}"
        for invite, steps in (
            (smc.invite("reception", centre), partial(_check_in_steps, url, name)),
            (smc.invite("smc"), partial(_coordinator_steps, url, lambda: smc.send_all([arrivals.pop()]))),
        ):
            page = new_phone(browser)
            open_invite(page, server.url, invite)
            join(page)
            until(page, "[data-link=live]")
            until_installed(page)
            for step, times in _passes(page, partial(steps, page)):
                found[step] += times
            page.context.close()
    worst = max(found, key=lambda step: found[step][2])
    measure = "Longest task on a slow phone, at 10,000 people"
    lines = [[step, *(f"{time:,.0f}" for time in times[2:] + times[:2])] for step, times in found.items()]
    headings = [
        "Step",
        "Longest task, ms",
        "All tasks, ms",
        "Longest by CPU time, ms",
        "Its style and layout, ms",
    ]
    return [
        Target(measure, [found[worst][2]], "ms", LIMIT_MS, LIMIT_MS, worst),
        Table("A slow phone", headings, lines),
    ]


async def phone() -> AsyncIterator[Table | Target]:
    for each in await asyncio.to_thread(_measure):
        yield each
