"""Opens what a route gave as its reader would, and checks that users' text is only text in it."""

import csv
import io
import re
import zipfile
from contextlib import contextmanager
from functools import cache
from unittest.mock import patch
from xml.etree import ElementTree

from pypdf import PdfReader

from ioer.paper.pages import Paper

_NAME = re.compile(r'attachment; filename="\w[\w.-]*\.(\w+)"', re.ASCII)
_CONTROLS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


def _sheets(content):
    """Every element of a workbook's XML."""
    book = zipfile.ZipFile(io.BytesIO(content))
    parts = [ElementTree.fromstring(book.read(name)) for name in book.namelist() if name.endswith(".xml")]
    return [each for part in parts for each in part.iter()]


def _tags(elements):
    return {each.tag.rpartition("}")[2] for each in elements}


@contextmanager
def words_for_pdfs():
    """A PDF is laid out as usual, and comes as its bare words. Embedding fonts is most of what one costs."""
    words, put = [], Paper._put

    def noting(paper, x, y, line, *more, **named):
        words.append(line)
        return put(paper, x, y, line, *more, **named)

    with patch.multiple(Paper, _put=noting, finish=lambda _: "".join(words).encode()):
        yield


def text_of(response):
    return _text(response.content)


@cache
def _text(content):
    if content.startswith(b"%PDF"):
        # A long word may be broken over two lines.
        pages = PdfReader(io.BytesIO(content)).pages
        return "".join(page.extract_text() for page in pages).replace("\n", "")
    if content.startswith(b"PK"):
        return " ".join(each.text or "" for each in _sheets(content))
    return content.decode(errors="replace")


def check(response):
    """Gives the file's extension."""
    named = _NAME.fullmatch(response.headers["content-disposition"])
    assert named, response.headers["content-disposition"]
    assert "html" not in response.headers["content-type"]
    kind, text = named[1], _checked_text(named[1], response.content)
    # Statistics hold no typed text.
    if kind not in ("html", "json") and not response.url.path.endswith("statistics.csv"):
        assert "<b>" in text.lower(), f"{named[0]} has lost the awkward text, or was given none."
    return kind


def _checked_text(kind, content):
    text = _text(content)
    if kind == "zip":
        packed = zipfile.ZipFile(io.BytesIO(content))
        assert all(re.fullmatch(r"(\w+/)*\w[\w.-]*", name, re.ASCII) for name in packed.namelist())
        made = [name for name in packed.namelist() if name.endswith((".csv", ".pdf", ".xml", ".xlsx"))]
        text = " ".join(_checked_text(name.rpartition(".")[2], packed.read(name)) for name in made)
    elif kind == "xlsx":
        assert _tags(_sheets(content)) & {"f", "hyperlink"} == set()
    elif kind == "csv":
        cells = [
            cell for row in csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")) for cell in row
        ]
        assert [cell for cell in cells if re.match(r"\s*([=@]|[+-]\D)|Bcc", cell)] == []
    elif kind in ("xml", "gpx"):
        root = ElementTree.fromstring(content)
        assert "b" not in _tags(root.iter())
        text = "".join(root.itertext())
    elif kind == "txt":
        assert not _CONTROLS.search(text)
        assert "NNNN" not in text, "A typed word ends the message on a telex."
        assert "\nBcc" not in text, "A typed line passes for an item of the form."
    elif kind == "pdf":
        assert not re.search(rb"/(JavaScript|Launch|URI)\b", content)
    return text
