"""Long work, kept out of a rescue's way: one job at a time, and a large one in a process of low priority.

In the server's own process it would hold Python's one interpreter lock against every check-in.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import ParamSpec, TypeVar, cast

from django.db import connection

from ioer.log.rules import Refusal

# A log of more events is large. Starting a process costs about as much as reviewing this many.
LARGE = 1500
# Each holds a thread, so any more are turned away at once.
MAX_WAITING = 16
_MAX_SECONDS = 1800
# A tenth of a processor that the server wants too. With any less, a busy server would never finish.
_NICENESS = 10

_P = ParamSpec("_P")
_R = TypeVar("_R")
_places = threading.BoundedSemaphore(MAX_WAITING)
# A small incident's review does not wait behind a large one's.
_turns = {False: threading.Lock(), True: threading.Lock()}


def _let_go_of_the_database() -> None:
    """A pooled connection that only waits is one fewer for the rescue."""
    if not connection.in_atomic_block:
        connection.close()


@contextmanager
def turn(events: int) -> Iterator[None]:
    if not _places.acquire(blocking=False):
        raise Refusal("busy", "The server is working on other reviews. Try again in a minute.")
    try:
        _let_go_of_the_database()
        with _turns[events > LARGE]:
            yield
    finally:
        _places.release()


def run(events: int, work: Callable[_P, _R], *args: _P.args, **kwargs: _P.kwargs) -> _R:
    """`work` must only read: with a lock, a process of low priority would keep everyone waiting."""
    # No other process can see into a transaction that is still open.
    if events <= LARGE or connection.in_atomic_block:
        return work(*args, **kwargs)
    _let_go_of_the_database()
    path = filter(None, [str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH")])
    try:
        done = subprocess.run(
            [sys.executable, "-P", "-m", __name__],
            input=pickle.dumps((work, args, kwargs)),
            stdout=subprocess.PIPE,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(path)},
            timeout=_MAX_SECONDS,
            check=True,
        )
    except subprocess.TimeoutExpired:
        raise Refusal(
            "busy", "The server had no time to spare for this. Try again when it is quieter."
        ) from None
    refusal, result = pickle.loads(done.stdout)
    if refusal:
        raise Refusal(*refusal)
    return cast(_R, result)


def _main() -> None:
    import django

    # Whatever a library prints must not get into the answer.
    answer, sys.stdout = sys.stdout.buffer, sys.stderr
    django.setup()
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    work, args, kwargs = pickle.load(sys.stdin.buffer)
    try:
        pickle.dump((None, work(*args, **kwargs)), answer)
    except Refusal as refusal:
        pickle.dump(((refusal.reason, refusal.message), None), answer)


if __name__ == "__main__":
    _main()
