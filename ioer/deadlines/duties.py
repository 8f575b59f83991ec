"""How any fold asks for a deadline or an alert: it yields what one of these returns."""

from collections.abc import Iterable
from datetime import datetime
from typing import TypedDict

from ioer.log.model import Record
from ioer.log.times import stamp


class Duty(TypedDict):
    purpose: str
    due: str
    text: str
    detail: str
    roles: list[str]
    watchers: list[str]
    screen: str
    done: bool
    outlives_closing: bool
    # An alarm has no countdown, and so no `deadline` record.
    at_once: bool
    desk: bool


def subject_for(key: str) -> str:
    return f"duty:{key}"


def deadline(
    key: str,
    *,
    purpose: str,
    due: datetime,
    text: str,
    roles: Iterable[str],
    done: bool = False,
    screen: str = "",
    outlives_closing: bool = False,
    watchers: Iterable[str] = (),
    detail: str = "",
) -> Record:
    """Something to be done by `due`. It counts down, and alerts `roles` if it is not done by then.

    `key` names the duty within its log and is the id of its `deadline` record, such as
    f"medevac_review:{medevac}". Only one subject's fold may yield a given key. A duty that recurs keeps
    its key and moves `due`: each (key, due) alerts once, and moving `due` ends the earlier alert. So `due`
    must come from the events, never from the present time. Yield it with `done` once it is met, or stop
    yielding it if it should never have been. Either ends its alert.

    `text` says what is due, in words that read well both before and after the time: "Medevac review".
    It goes out by push, email and webhook, so it must hold NO NAME, NO CLINICAL DETAIL and nothing that a
    user typed. `detail` may: it stays in the app, with `roles`, `watchers` and the coordinator.

    `roles` holds roles, or single members from `ioer.roles.only`. `watchers` see the countdown and are not
    alerted. The coordinator sees every duty, and is alerted when nobody else acknowledges it.

    `screen` is where the work is done, as the app addresses it: "call", f"medevac/{medevac}". In an
    organisation's log it is a page, such as f"flights/{flight}".

    Closing the incident ends the duty, unless it `outlives_closing`, as reports and next-of-kin work do.
    """
    duty: Duty = {
        "purpose": purpose,
        "due": stamp(due),
        "text": text,
        "detail": detail,
        "roles": sorted(set(roles)),
        "watchers": sorted(set(watchers)),
        "screen": screen,
        "done": done,
        "outlives_closing": outlives_closing,
        "at_once": False,
        "desk": False,
    }
    return Record("duty", key, duty, to=subject_for(key))


def alarm(
    key: str,
    *,
    purpose: str,
    text: str,
    roles: Iterable[str],
    at: datetime,
    done: bool = False,
    screen: str = "",
    outlives_closing: bool = False,
    detail: str = "",
    desk: bool = False,
) -> Record:
    """An alert at once, about something that happened `at` an event's time: "A patient is worse".

    Each (key, at) alerts once, and stands until it is acknowledged, `done` or no longer yielded. Put the
    event's id in the key, as in f"worse:{event.id}", if every occasion needs its own acknowledgement. With
    one key for them all, a later `at` replaces the earlier alert.

    `text` must hold NO NAME, NO CLINICAL DETAIL and nothing that a user typed. With `desk`, the rescue
    centre hears it at once, in the incident or not. The rest is as for `deadline`.
    """
    record = deadline(
        key,
        purpose=purpose,
        due=at,
        text=text,
        roles=roles,
        done=done,
        screen=screen,
        outlives_closing=outlives_closing,
        detail=detail,
    )
    record.data = {**record.data, "at_once": True, "desk": desk}
    return record
