import json

import pytest

from ioer.translations import MAX_BYTES

PEOPLE = {"one": "{0} henkilö", "other": "{0} henkilöä"}
FINNISH = {
    "tag": "fi",
    "name": "Suomi",
    "texts": {"ui": {"Save": "Tallenna", "Undo": "", "{0} of {1}": "{1}:stä {0}", "{0} people": PEOPLE}},
}


def saved(document=FINNISH, **changes):
    return json.dumps({**document, **changes}, ensure_ascii=False, indent=2)


@pytest.fixture
def upload(http, account):
    headers = {"Authorization": f"Bearer {account('Alex Admin', admin=True).token}"}

    def send(content):
        return http.post("/api/v1/admin/languages/", files={"file": ("texts.json", content)}, headers=headers)

    send.remove = lambda tag: http.delete(f"/api/v1/admin/languages/{tag}/", headers=headers)
    return send


def test_a_language_is_offered_to_anyone_until_it_is_removed(http, upload):
    first = upload(saved().encode()).json()
    assert http.get("/api/v1/languages/").json() == {"languages": [first]}
    texts = {"ui": {"Save": "Tallenna", "{0} of {1}": "{1}:stä {0}", "{0} people": PEOPLE}}
    assert http.get("/api/v1/languages/fi/").json() == {**first, "texts": texts}

    second = upload(saved(texts={"ui": {"Save": "Talleta"}}).encode()).json()
    assert second["version"] != first["version"]
    assert http.get("/api/v1/languages/").json() == {"languages": [second]}

    assert upload.remove("fi").status_code == 204
    assert http.get("/api/v1/languages/fi/").status_code == 404


def test_however_the_file_was_saved_it_reads_the_same(upload):
    ways = [saved().replace("\n", "\r\n").encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "cp1252")]
    assert len({upload(content).json()["version"] for content in ways}) == 1


def test_a_tag_is_written_as_browsers_want_it(upload):
    assert upload(saved(tag=" ZH_hant_hk ").encode()).json()["tag"] == "zh-Hant-HK"


def test_a_faulty_file_gets_its_cause_and_changes_nothing(http, upload):
    kept = upload(saved().encode()).json()
    faults = {
        saved().replace('"Tallenna",', '"Tallenna"'): "Line 7 is not JSON",
        "": "Line 1 is not JSON",
        "[1]": "no translation",
        "[" * 100_000: "no translation",
        "\0\1\2\3" * 9: "no translation",
        " " * (MAX_BYTES + 1): "larger than 2 MB",
        saved(tag="Finnish"): 'Set "tag"',
        saved(name=" "): 'Set "name"',
        saved(texts={"ui": {"Save": ""}}): "Nothing in this file",
        saved(texts={"ui": ["Save"]}): "'ui' must hold",
        saved(texts={"ui": {"Save": 1}}): "'Save' must be text",
        saved(texts={"ui": {"Save": "a\0"}}): "'Save' must be text",
        saved(texts={"ui": {"{0} of {1}": "{0}"}}): "leaves out {1}",
        saved(texts={"ui": {"Save": "{0}"}}): "has {0}, which the English does not",
        saved(texts={"ui": {"{0} people": {"one": "yksi"}}}): "needs the form 'other'",
        saved(texts={"ui": {"{0} people": {"other": "monta"}}}): "leaves out {0}",
        saved(texts={"ui": {"{0} people": {"plural": "{0}"}}}): "has the form 'plural'",
    }
    for content, cause in faults.items():
        answer = upload(content.encode())
        assert answer.status_code == 400, cause
        assert cause in answer.json()["message"]
    assert http.get("/api/v1/languages/").json() == {"languages": [kept]}
