"""Database work for code on the event loop."""

import asyncio
from collections.abc import Callable
from concurrent.futures import Executor
from typing import TypeVar

from django.db import Error, connection

T = TypeVar("T")


def _connected(function: Callable[..., T], *args: object) -> T:
    """Opening SQLite costs more than a check-in, so a thread keeps it. PostgreSQL's go back to their pool."""
    keep = connection.vendor == "sqlite"
    try:
        return function(*args)
    except Error:
        keep = False
        raise
    finally:
        if not keep:
            connection.close()


async def in_thread(function: Callable[..., T], *args: object, among: Executor | None = None) -> T:
    return await asyncio.get_running_loop().run_in_executor(among, _connected, function, *args)
