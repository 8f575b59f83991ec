import csv
import io
import json
import struct
from contextlib import suppress
from dataclasses import replace
from hashlib import sha256
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZIP_STORED, ZipFile

import hypothesis
import pytest
from hypothesis import strategies as st

from apps.access_log.models import Access
from apps.afterwards import archives
from apps.log.models import Log
from config.cli import main
from ioer.afterwards import archive
from ioer.afterwards.checking import check
from ioer.log import chain
from ioer.log.rules import Refusal
from tests.fuzzing import fuzz, mutants

PHOTO = b"\xff\xd8 not really a photograph"


def attach(caller, name, content=None):
    added = caller.send("attachment.added", name=name, size=len(PHOTO), sha256=sha256(PHOTO).hexdigest())
    if content:
        caller.ok("POST", f"attachments/{added}/pieces/", files={"file": content}, data={"offset": 0})


def unpacked(content):
    with ZipFile(io.BytesIO(content)) as packed:
        return {name: packed.read(name) for name in packed.namelist()}


def zipped(path, files, method=ZIP_DEFLATED):
    with ZipFile(path, "w", method) as packed:
        for name, content in files.items():
            packed.writestr(name, content)
    return path


def refusal(path):
    with pytest.raises(Refusal) as raised:
        check(path)
    return raised.value.message


def rows(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


@pytest.fixture
def made(admin, fire, monkeypatch):
    """With an incident joined to it, and a note that arrives while it is being packed."""
    fire.strike(next(key for key, line in fire.records("log").items() if line["type"] == "incident.closed"))
    other = admin.open("The same fire")
    attach(other, "../../deck.jpg", PHOTO)
    attach(fire, "never sent.jpg")
    other.send("note.added", text='=HYPERLINK("x") 王伟')
    other.send("incident.joined", into=fire.incident)
    pack = archives.pack

    def slowly(*given):
        packed = pack(*given)
        fire.landing.send("note.added", text="Meanwhile")
        return packed

    monkeypatch.setattr(archives, "pack", slowly)
    answer = other.request("POST", "archives/")
    assert answer.status_code == 200, answer.text
    fire.other, fire.archive = other, answer.content
    return fire


def test_it_can_be_read_without_ioer_and_its_head_is_the_servers(made, tmp_path, capsys):
    files = unpacked(made.archive)
    (photo,) = [name for name in files if name.startswith("attachments/")]
    assert (photo.partition("-")[2], files[photo]) == ("deck.jpg", PHOTO)
    assert "Not held by the server" in files["README.txt"].decode()
    log = {row["Entry"]: row for row in rows(files["log.csv"])}
    late = log["Ada Larsen seen at North Quay"]
    assert (late["Happened"], late["Arrived"]) == ("2026-03-01 10:20:00 UTC", "2026-03-01 11:00:00 UTC")
    assert log['\'=HYPERLINK("x") 王伟']["First logged in"] == made.other.incident
    assert "The wrong Novak" in [row["Struck for"] for row in rows(files["log.csv"])]
    (listed,) = [content for name, content in files.items() if name.startswith("lists/")]
    assert [row["name"] for row in rows(listed)] == ["Ada Larsen", "Bruno Moreau", "Clara Novak"]
    assert all(
        files[f"reports/{name}.pdf"].startswith(b"%PDF") for name in ("after-action", "accountability")
    )
    assert json.loads(files["reports/after-action.json"])["accounted"] == 3
    assert archive.log_file(made.other.incident) in files

    (path := tmp_path / "archive.zip").write_bytes(made.archive)
    assert main(["verify", str(path)]) == 0
    (sealed,) = made.ok("GET", "archives/")["archives"]
    assert sealed["head"] == Log.objects.get(pk=made.incident).head
    printed = capsys.readouterr().out
    assert f"Head at event {sealed['event']}: {sealed['head']}" in printed
    assert "with 1 joined to it" in printed
    assert (
        main(["verify", str(path), "--head", f"{sealed['head'][:40]}\n{sealed['head'][40:].upper()} "]) == 0
    )
    assert Access.objects.filter(log=made.incident, way="export", what__startswith="Archive").count() == 1
    # Unpacked and packed again by another tool, it is the same archive.
    assert check(zipped(path, {"reports/": b"", **dict(reversed(files.items()))})).seal.hash == sealed["head"]

    # Each file: changed, removed, and changed with its digest in the manifest put right.
    for name, content in files.items():
        changed = {**files, name: content[:-2] + b"x" + content[-1:]}
        assert name in refusal(zipped(path, changed))
        assert name in refusal(zipped(path, {other: files[other] for other in files if other != name}))
    digests = (sha256(each).hexdigest().encode() for each in (PHOTO, b"another"))
    covered = {**files, photo: b"another", "manifest.json": files["manifest.json"].replace(*digests)}
    assert "manifest.json has been changed" in refusal(zipped(path, covered))
    assert "extra/ has been added" in refusal(zipped(path, {**files, "extra/": b"hidden"}))
    assert r"a\x1b[2J has been added" in refusal(zipped(path, {**files, "a\x1b[2J": b""}))
    with ZipFile(zipped(path, files), "a") as packed, pytest.warns(UserWarning, match="Duplicate"):
        packed.writestr("log.csv", files["log.csv"])
    assert "log.csv has been added" in refusal(path)

    # Events: in either chain, and among those that only the seal follows.
    for name in (archive.log_file(made.incident), archive.log_file(made.other.incident), "seal.jsonl"):
        first, *rest = lines = files[name].splitlines(keepends=True)
        reworded = archive.line_of(
            replace(link := archive.link_of(first), event=replace(link.event, data={}))
        )
        for edited, fault in (
            ([reworded, *rest], f"{name}: event {link.seq} ({link.event.id}) has been changed"),
            (rest, f"event {link.seq} is missing"),
            ([first, *lines], f"event {link.seq + 1} is missing"),
            ([first.replace(b'{"seq"', b'{"note": 1, "seq"'), *rest], "line 1, has been changed"),
            ([first.replace(b', "id"', b'.0, "id"', 1), *rest], "line 1, has been changed"),
            (lines[:-1], f"{name} has been changed"),
        ):
            assert fault in refusal(zipped(path, {**files, name: b"".join(edited)}))

    # A forger who seals it anew gets a head that the server does not show.
    *before, seal = map(archive.link_of, files["seal.jsonl"].splitlines())
    event = replace(seal.event, data={"manifest": sha256(covered["manifest.json"]).hexdigest()})
    digest = chain.content_digest(event, seal.salt)
    head = chain.link(before[-1].hash, seal.seq, event, digest, None, seal.arrived_at)
    covered["seal.jsonl"] = b"".join(
        map(archive.line_of, [*before, replace(seal, event=event, digest=digest, hash=head)])
    )
    assert check(zipped(path, covered)).seal.hash == head != sealed["head"]
    for given, fault in (
        ([path, "--head", sealed["head"]], "another archive, or a forgery"),
        ([path, "--head", ""], "64 characters"),
        (["--head", head], "give its file too"),
    ):
        assert main(["verify", *map(str, given)]) == 1
        assert fault in capsys.readouterr().err

    for cut in range(0, len(made.archive), len(made.archive) // 40):
        path.write_bytes(made.archive[:cut])
        assert "cut short" in refusal(path)
    for manifest in (b"[]", b"{}", b"\xff", b"[" * 100_000, files["manifest.json"].replace(b'"id"', b'"di"')):
        assert "manifest.json has been changed" in refusal(zipped(path, {**files, "manifest.json": manifest}))


def test_what_is_no_archive_or_too_large_is_refused_unread(tmp_path, capsys):
    path, frame = tmp_path / "a.zip", {"manifest.json": b"{}", "seal.jsonl": b""}
    assert "is not a file" in refusal(tmp_path)
    assert "has no manifest.json" in refusal(zipped(path, {"list.csv": b"Name"}))
    assert "in a folder" in refusal(zipped(path, {f"archive/{name}": b"" for name in frame}))
    assert "packed another way" in refusal(zipped(path, frame, ZIP_BZIP2))
    assert "format is 'ioer-archive-9'" in refusal(
        zipped(path, {**frame, "manifest.json": b'{"format": "ioer-archive-9"}'})
    )
    # The index says how much each file unpacks to, and how long it is itself.
    whole = zipped(path, frame).read_bytes()
    entry = whole.index(b"PK\x01\x02") + 24
    for size, fault in ((10**8, "would unpack to 100 MB"), (10**9, "files of up to 500 MB")):
        path.write_bytes(whole[:entry] + struct.pack("<I", size) + whole[entry + 4 :])
        assert fault in refusal(path)
    with path.open("wb") as file:
        file.seek(10**8)
        file.write(whole[-22:-10] + struct.pack("<IIH", 10**8, 0, 0))
    assert "up to 20,000 files" in refusal(path)
    with path.open("wb") as file:
        file.truncate(archive.MAX_BYTES + 1)
    assert main(["verify", str(path)]) == 1
    assert "4 GB in all" in capsys.readouterr().err


def test_only_a_coordinator_may_make_one(fire):
    for role in ("watch", "police", "accountability", "doctor"):
        assert fire.guest(role).request("POST", "archives/").status_code == 403
    assert fire.ok("GET", "archives/") == {"archives": []}


def test_a_damaged_archive_is_refused_unless_it_still_holds_the_same(made, tmp_path):
    files, path = unpacked(made.archive), tmp_path / "damaged.zip"
    whole = check(zipped(path, files))

    @fuzz(20)
    @hypothesis.given(st.data())
    def damage(data):
        name = data.draw(st.sampled_from([archive.MANIFEST, archive.SEAL, archive.log_file(made.incident)]))
        if (changed := data.draw(mutants(files[name]))) != files[name]:
            assert refusal(zipped(path, files | {name: changed}, ZIP_STORED))
        # The index is at the end.
        path.write_bytes(made.archive[:-1500] + data.draw(mutants(made.archive[-1500:])))
        with suppress(Refusal):
            assert check(path) == whole

    damage()
