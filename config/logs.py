"""The process's own log, which holds no personal data and no secrets.

Nothing is searched for and blanked out. A line is made only of what cannot hold either: words written in
the code, numbers, ids, and an error's type, code and frames. An error's own message may quote anything.
A caller whose arguments are known to be neither says so with `extra={"impersonal": True}`.
"""

import logging
import os
import sys
import threading
import time
import traceback
import warnings
from collections.abc import Mapping
from enum import Enum
from typing import Any
from uuid import UUID

WITHHELD = "…"
# An outage repeats one failure every second.
QUIET_SECONDS = 60
# A failure to connect quotes only the host, the port and the database's user.
_CONNECTING = {"psycopg.OperationalError", "redis.exceptions.ConnectionError"}

logger = logging.getLogger(__name__)


def describe(error: BaseException) -> str:
    kind = type(error)
    name = f"{kind.__module__}.{kind.__qualname__}".removeprefix("builtins.")
    if code := getattr(error, "sqlstate", None) or getattr(error, "sqlite_errorname", None):
        return f"{name} ({code})"
    if name in _CONNECTING:
        return f"{name} ({' '.join(str(error).split())})"
    if isinstance(error, ModuleNotFoundError) and error.name:
        return f"{name} ({error.name})"
    if isinstance(error, OSError) and isinstance(error.errno, int) and error.errno > 0:
        return f"{name} ({os.strerror(error.errno)})"
    return name


def _chain(error: BaseException | None) -> list[BaseException]:
    """From the first cause to the error itself."""
    found: list[BaseException] = []
    while error is not None and error not in found:
        found.insert(0, error)
        error = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
    return found


def cause_of(error: BaseException) -> str:
    return ", after ".join(map(describe, reversed(_chain(error))))


def _written_in_code(text: object) -> bool:
    """Whether it is a constant of one of the functions that are logging it, or of their modules."""
    return isinstance(text, str) and any(
        any(constant is text for constant in frame.f_code.co_consts)
        or any(value is text for name, value in list(frame.f_globals.items()) if name.isupper())
        for frame, _ in traceback.walk_stack(sys._getframe())
    )


def _shown(value: object) -> object:
    if isinstance(value, BaseException):
        return describe(value)
    if isinstance(value, int | float | UUID | Enum | type | None) or _written_in_code(value):
        return value
    return WITHHELD


def _message(record: logging.LogRecord) -> str:
    if getattr(record, "impersonal", False):
        return record.getMessage()
    message, args = _shown(record.msg), record.args
    if message is WITHHELD:
        return f"{WITHHELD} ({record.filename}:{record.lineno})"
    if isinstance(args, Mapping):
        return str(message) % {name: _shown(value) for name, value in args.items()}
    return str(message) % tuple(map(_shown, args)) if args else str(message)


def _text(record: logging.LogRecord) -> str:
    try:
        words = _message(record).strip()
    except (TypeError, ValueError, KeyError):
        words = f"{WITHHELD} ({record.filename}:{record.lineno})"
    # The route's pattern, since a path may hold an invite's code.
    if match := getattr(getattr(record, "request", None), "resolver_match", None):
        words = f"{getattr(record, 'status_code', 'Failed')} at {match.route}"
    lines = [f"{record.levelname} {record.name}: {words}"]
    for error in _chain(record.exc_info[1] if record.exc_info else None):
        frames = "".join(traceback.format_tb(error.__traceback__))
        lines.append(f"Traceback (most recent call last):\n{frames}{describe(error)}")
    return "\n".join(lines)


class Handler(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self._written: dict[str, float] = {}

    def emit(self, record: logging.LogRecord) -> None:
        text, now = _text(record), time.monotonic()
        self._written = {each: at for each, at in self._written.items() if now - at < QUIET_SECONDS}
        if text in self._written:
            return
        self._written[text] = now
        stamp = time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(record.created))
        try:
            print(f"{stamp} {text}", file=sys.stderr, flush=True)
        except (OSError, ValueError):
            # A full disk must not fail the work that was being logged.
            del self._written[text]


def take_over() -> None:
    """For a process that keeps running: what Python itself would print goes through the handler too."""

    def uncaught(kind: type[BaseException], error: BaseException | None, *_: object) -> None:
        if not issubclass(kind, SystemExit):
            logger.error("An error was not caught.", exc_info=error)

    def warned(message: object, category: type[Warning], file: str, line: int, *_: Any) -> None:
        logger.handle(logger.makeRecord("warnings", logging.WARNING, file, line, message, (), None))

    if not logging.root.handlers:
        logging.root.addHandler(Handler())
    sys.excepthook = uncaught
    threading.excepthook = lambda caught: uncaught(caught.exc_type, caught.exc_value)
    sys.unraisablehook = lambda caught: uncaught(caught.exc_type, caught.exc_value)
    warnings.showwarning = warned  # type: ignore[assignment]
