"""However a name or a token reaches the log, it is not written. See test_server_mode.py for real failures."""

import logging
import subprocess
import sys
from uuid import uuid4

import pytest

from config import logs
from config.postgresql import database
from ioer.log.rules import Refusal
from tests.servers import CHECKOUT

UNCAUGHT = """
import asyncio, sys, threading, warnings
from config import logs
logs.take_over()
name = sys.argv[1]
(thread := threading.Thread(target=lambda: {}[name])).start()
thread.join()
class Dropped:
    def __del__(self): raise LookupError(name)
Dropped()
async def task(): raise EOFError(name)
async def loop():
    asyncio.create_task(task(), name=name)
    await asyncio.sleep(0)
asyncio.run(loop())
warnings.warn(f"About {name}")
int(name)
"""


@pytest.fixture
def logger():
    made = logging.Logger("part")
    made.addHandler(logs.Handler())
    return made


def test_only_words_from_the_code_numbers_and_ids_are_written(logger, capsys):
    name, log = "marked".title(), uuid4()
    logger.error("Log %s has %d entries by %s, %r and %s", log, 3, name, [name], ValueError(name))
    logger.warning("Exported %s", "a report".title(), extra={"impersonal": True})
    logger.error("By %(who)s", {"who": name})
    logger.error(f"By {name}")
    logger.error(f"By {name} at %s", 3)
    logger.error("A number: %d", name)
    logger.error(FileNotFoundError(2, name, name))
    try:
        try:
            float(name)
        except ValueError as error:
            error.add_note(name)
            raise ExceptionGroup(name, [KeyError(name)]) from error
    except ExceptionGroup:
        logger.exception("It failed.")
    said = capsys.readouterr().err
    assert name not in said
    assert f"Log {log} has 3 entries by …, '…' and ValueError" in said
    assert said.count("ERROR part:") == 7
    for useful in (
        "A Report",
        "No such file",
        "… (test_logs.py:",
        "float(name)",
        "\nValueError\n",
        "\nExceptionGroup\n",
    ):
        assert useful in said


def test_a_missing_package_is_named(logger, capsys):
    with pytest.raises(ImportError) as missing:
        __import__("not_installed")
    logger.error("It failed.", exc_info=missing.value)
    assert "ModuleNotFoundError (not_installed)" in capsys.readouterr().err


def test_a_repeated_failure_is_written_once_a_minute(logger, capsys, monkeypatch):
    for quiet in (60, 60, 60, 0):
        monkeypatch.setattr(logs, "QUIET_SECONDS", quiet)
        logger.error("Down.")
    assert capsys.readouterr().err.count("Down.") == 2


def test_what_python_itself_would_print():
    command = [sys.executable, "-c", UNCAUGHT, "Marked"]
    said = subprocess.run(command, cwd=CHECKOUT, capture_output=True, text=True).stderr
    assert "Marked" not in said
    for kind in ("KeyError", "LookupError", "EOFError", "WARNING warnings", "ValueError"):
        assert kind in said


@pytest.mark.parametrize("url", ["postgresql://ioer:Marked/1@127.0.0.1/ioer", "Marked"])
def test_a_database_address_that_cannot_be_read_is_not_quoted(url):
    with pytest.raises(Refusal, match="DATABASE_URL must be") as refused:
        database(url)
    assert "Marked" not in refused.value.message
