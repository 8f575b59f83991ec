"""Tells a file's format from its content, and reads it into sheets."""

import re

from ioer.lists.decoding import decode
from ioer.lists.delimited import read_delimited
from ioer.lists.model import MAX_BYTES, UnreadableList
from ioer.lists.paxlst import is_edifact, read_paxlst
from ioer.lists.remarks import Remarks
from ioer.lists.sheets import Sheet
from ioer.lists.workbook import COMPOUND_FILE, ZIP, read_workbook

_ASK = "Ask for the list as a spreadsheet, or paste or type its names as text."
_OTHER_FILES = {
    rb"\s*%PDF-": f"This is a PDF, which cannot be read as a list. {_ASK}",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\x00|MM\x00\*|RIFF....WEBP|BM....\x00{4}|\x00...ftyp": (
        f"This is an image, which cannot be read as a list. {_ASK}"
    ),
    rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a|BZh\d1AY|\xfd7zXZ|PK\x05\x06": (
        "This is a compressed archive. Unpack it and upload the list inside."
    ),
    rb"\{\\rtf": "This is a text document, not a spreadsheet. Copy its table and paste it as text.",
}
_OTHER_TEXT = {
    r"\s*(<(!doctype|!--|html|head|meta|body|table|div|style|\?xml|workbook)|mime-version:)": (
        "This is a web page or XML, whatever its name says. Open it in a spreadsheet and save it as XLSX."
    ),
    r'\s*(\[\s*)?\{\s*"|\s*\[\s*["\[]': "This is JSON, not a spreadsheet. Save the list as CSV or XLSX.",
}


def read_sheets(content: bytes, remarks: Remarks) -> list[Sheet]:
    if len(content) > MAX_BYTES:
        raise UnreadableList(
            f"The file is larger than {MAX_BYTES // 2**20} MB, which is the limit. "
            "Remove pictures and other sheets, or save the list as CSV."
        )
    if content.startswith((ZIP, COMPOUND_FILE)):
        return read_workbook(content)
    for signature, message in _OTHER_FILES.items():
        if re.match(signature, content[:1000], re.DOTALL):
            raise UnreadableList(message)
    text = decode(content, remarks)
    for start, message in _OTHER_TEXT.items():
        if re.match(start, text[:1000], re.IGNORECASE):
            raise UnreadableList(message)
    return read_paxlst(text, remarks) if is_edifact(text) else [read_delimited(text, remarks)]
