"""The built app's size."""

from collections.abc import AsyncIterator

from benchmarks.report import Target
from tests.install.test_first_load import APP, first_load


async def bundle() -> AsyncIterator[Target]:
    size = sum(first_load(APP).values()) / 1000
    yield Target("First load, gzipped JavaScript", [size], "kB", 100, 60, "All that the first screen imports")
