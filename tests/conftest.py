"""Keeps the whole run short."""

import gc

import pytest

# The longest first, so that no worker is left to finish one alone.
_FIRST = ("install", "faults", "config", "browser")


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    def place(item):
        folder = item.nodeid.split("/")[1] if "/" in item.nodeid else ""
        return _FIRST.index(folder) if folder in _FIRST else len(_FIRST)

    items.sort(key=place)


def pytest_collection_finish():
    """As the server does: what was imported is not searched for cycles over and over."""
    gc.freeze()
    gc.set_threshold(50_000, 5, 10)
