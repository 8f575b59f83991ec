import gzip
import json
import os
from datetime import UTC, date, datetime
from hashlib import sha256
from pathlib import Path
from uuid import uuid4

import pytest
from django.apps import apps
from django.core.management import call_command

from apps.accounts import tokens
from apps.accounts.enrolment import find
from apps.accounts.models import Token
from apps.backup import tables
from apps.backup.copying import back_up, restore
from apps.incidents.models import Incident
from apps.log.audit import faults
from apps.log.models import Log
from ioer.log.rules import Refusal
from tests.callers import Caller, ago, crowd, event
from tests.faults.disk import Disk

# A restore is a transaction of its own, so it cannot run inside a test's.
pytestmark = pytest.mark.django_db(transaction=True)
# Made of a database with the first release's tables. Never make it again: it stands for operators' files.
FIRST = Path(__file__).parent / "format-1.ioer"
PHOTO = bytes(range(256)) * 20


@pytest.fixture(autouse=True)
def folder(settings, tmp_path):
    settings.DATA_DIR = tmp_path / "data"
    settings.DATA_DIR.mkdir()
    return settings.DATA_DIR


@pytest.fixture
def file(tmp_path):
    return tmp_path / "copy.ioer"


def lose_everything():
    call_command("flush", interactive=False, inhibit_post_migrate=True)


def rows():
    """Of every table, but for what a restore is meant to change."""

    def of(model):
        columns = [each.attname for each in model._meta.fields if "cursor" not in each.name]
        return list(model._base_manager.order_by("pk").values(*columns))

    models = apps.get_models(include_auto_created=True)
    return {model._meta.label: of(model) for model in models if model._meta.app_label != "backup"}


def a_row_of(model):
    """The table's first row, made up if it has none. So a table is tried from the day that it is added."""
    samples = {
        "BigIntegerField": 2**53 + 1,
        "BinaryField": PHOTO,
        "CharField": "å",
        "DateField": date(2026, 2, 28),
        "DateTimeField": datetime(2026, 10, 25, 1, 30, 0, 123456, UTC),
        "FloatField": 0.1 + 0.2,
        "IntegerField": 7,
        "JSONField": {"王": [1.5, None, "\n"]},
        "TextField": 'Two\n"lines"',
        "UUIDField": uuid4(),
    }
    if row := model._base_manager.first():
        return row
    values = {
        field.name: a_row_of(field.related_model) if field.is_relation else samples[field.get_internal_type()]
        for field in model._meta.fields
        if field.is_relation or field.get_internal_type() in samples
    }
    return model._base_manager.create(**values)


def refusal(work, file):
    with pytest.raises(Refusal) as refused:
        work(file)
    return str(refused.value)


def edited(file, change):
    lines = [json.loads(line) for line in gzip.decompress(file.read_bytes()).splitlines()]
    change(lines)
    return gzip.compress(b"".join(json.dumps(each, separators=(",", ":")).encode() + b"\n" for each in lines))


def test_every_row_file_and_key_comes_back(smc, file, folder, settings):
    guest = smc.guest("reception", smc.place("Tórshavn\u2028quay"))
    smc.listed(crowd(3))
    smc.send("callback.agreed", minutes=10)
    photo = smc.send("attachment.added", name="a.png", size=len(PHOTO), sha256=sha256(PHOTO).hexdigest())
    smc.ok("POST", f"attachments/{photo}/pieces/", data={"offset": 0}, files={"file": PHOTO})
    push_key = smc.ok("GET", "/push/")
    authority = folder / "lan/authority.pem"
    authority.parent.mkdir()
    authority.write_text("What phones trust")
    state = guest.state()
    for model in apps.get_models(include_auto_created=True):
        a_row_of(model)
    before = rows()
    assert all(before.values())
    back_up(file)
    assert file.stat().st_mode & 0o077 == 0

    lose_everything()
    authority.unlink()
    restore(file)
    assert rows() == before
    assert (guest.state(), smc.ok("GET", "/push/")) == (state, push_key)
    assert smc.request("GET", f"attachments/{photo}/").content == PHOTO
    assert (authority.read_text(), (folder / "secret").read_text()) == (
        "What phones trust",
        settings.SECRET_KEY,
    )


def test_a_cursor_from_before_a_restore_is_sent_back_to_the_start(smc, http, file):
    def changes(caller, after):
        page = caller.ok("GET", "changes/", params={"after": after})
        return page["cursor"], page["more"], page["records"]

    assert http.get("/api/v1/restored/").json() == {"cursor": 0, "backup_made": None}
    end = changes(smc, 0)[0]
    assert changes(smc, end + 50) == (end, False, [])
    back_up(file)
    later, opening = Caller(http, smc.token), event("incident.opened", title="Later", role="smc")
    # The second time, the cursors were given by an installation restored from this same file.
    for _ in range(2):
        smc.send("note.added", text="Lost")
        later.send_all([opening])
        known = [(caller, changes(caller, 0)[0]) for caller in (smc, later)]
        lose_everything()
        made = restore(file)["made"]
        restored = http.get("/api/v1/restored/").json()
        assert restored["backup_made"] == made
        assert later.request("GET", "changes/").status_code == 404
        later.send_all([opening])
        for caller, cursor in known:
            caller.send_all([event("note.added", text=f"Another's {n}") for n in range(20)])
            now = changes(caller, 0)[0]
            assert cursor < restored["cursor"] < now < 2**53
            assert changes(caller, cursor) == changes(caller, now + 1) == (0, True, [])
            assert changes(caller, now) == (now, False, [])
        assert "Lost" not in str(smc.state())
        later, opening = Caller(http, smc.token), event("incident.opened", title="Later", role="smc")


def test_a_restored_installation_is_backed_up_and_restored_again(smc, file):
    state, cursors = smc.state(), []
    for _ in range(2):
        back_up(file)
        lose_everything()
        restore(file)
        cursors.append(smc.ok("GET", "changes/")["cursor"])
    assert smc.state() == state
    # Shifts that added up would soon pass what JavaScript can count to.
    assert cursors[0] < cursors[1] < cursors[0] * 1.01


def test_a_list_uploaded_again_takes_up_the_sightings_that_were_sent_again(smc, file):
    quay = smc.place("Quay")
    back_up(file)
    seen = event("person.seen", ago(minutes=5), person=smc.listed(crowd(3))[0], place=quay)
    smc.send_all([seen])
    lose_everything()
    restore(file)
    smc.send_all([seen])
    smc.listed(crowd(3))
    assert smc.tally("accounted", "outstanding", "unlisted") == (1, 2, 0)


def test_the_first_format_opens_after_every_later_migration(http, file):
    # It fails at its last row, after the tables have been taken back to those of its day.
    file.write_bytes(edited(FIRST, lambda lines: lines.insert(-1, ["one column"])))
    before = rows()
    assert "damaged" in refusal(restore, file)
    assert (rows(), tables.applied()) == (before, tables.known())

    restore(FIRST)
    assert tables.applied() == tables.known()
    token = tokens.issue(find("Casey Coordinator"), Token.Purpose.API)
    smc = Caller(http, token, str(Incident.objects.get().pk))
    assert smc.tally("listed", "accounted", "outstanding") == (3, 1, 2)
    (photo,) = smc.records("attachment")
    assert smc.request("GET", f"attachments/{photo}/").content == PHOTO
    smc.guest("reception").send("note.added", text="Work goes on")
    assert [fault for log in Log.objects.all() for fault in faults(log)] == []


def test_a_bad_file_is_named_and_leaves_the_installation_empty(smc, file, folder):
    back_up(file)
    whole = file.read_bytes()
    assert "not empty. It holds accounts" in refusal(restore, file)
    assert smc.tally("listed") == (0,)

    def without_accounts(lines):
        del lines[next(n for n, each in enumerate(lines) if "accounts_account" in str(each)[:30]) + 1]

    middle = len(whole) // 2
    bad = [
        (b"", "not made by"),
        (b"ID,Name\n", "not made by"),
        (gzip.compress(b"{}\n"), "not made by"),
        (whole[:middle], "cut short"),
        (whole[:-1], "cut short"),
        (whole[:middle] + bytes([whole[middle] ^ 1]) + whole[middle + 1 :], "damaged"),
        (edited(file, list.pop), "cut short"),
        (edited(file, lambda lines: lines[0].pop("keys")), "damaged"),
        (edited(file, lambda lines: lines[0].update(ioer_backup=2)), "later release"),
        (edited(file, lambda lines: lines[0]["migrations"].append(["log", "9999_next"])), "later release"),
        (edited(file, without_accounts), "Nothing was restored: .*foreign key"),
    ]
    lose_everything()
    empty = rows()
    for content, words in bad:
        file.write_bytes(content)
        with pytest.raises(Refusal, match=words):
            restore(file)
        assert (rows(), list(folder.iterdir())) == (empty, [])
    assert "no file called" in refusal(restore, folder / "missing")


def test_a_backup_replaces_only_a_backup(smc, file, folder):
    file.write_text("Someone's work")
    for target in (file, folder):
        assert "is not a backup" in refusal(back_up, target)
    assert file.read_text() == "Someone's work"
    assert "No such file or directory" in refusal(back_up, folder / "missing/copy")


def test_a_full_disk_leaves_the_last_backup_and_an_empty_installation(smc, settings):
    with Disk(1) as disk:
        file, settings.DATA_DIR = disk.path / "copy.ioer", disk.path
        back_up(file)
        last = file.read_bytes()
        with disk.full(lambda: [os.getpid()]):
            assert "No backup was written" in refusal(back_up, file)
        lose_everything()
        with disk.full(lambda: [os.getpid()]):
            assert "Nothing was restored" in refusal(restore, file)
        assert (list(disk.path.iterdir()), file.read_bytes(), Log.objects.count()) == ([file], last, 0)
        restore(file)
    assert smc.tally("listed") == (0,)
