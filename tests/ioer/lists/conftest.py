import io
import zipfile
from collections.abc import Callable
from pathlib import Path

import pytest
import xlsxwriter

SAMPLES = Path(__file__).resolve().parents[4] / "shared" / "data" / "lists"
OPEN_DOCUMENT = "urn:oasis:names:tc:opendocument:xmlns"

collect_ignore = [] if SAMPLES.is_dir() else ["test_samples.py"]


@pytest.fixture
def sample() -> Callable[[str], bytes]:
    return lambda name: (SAMPLES / name).read_bytes()


@pytest.fixture(scope="session")
def xlsx() -> Callable[..., bytes]:
    def build(sheets: dict[str, list[list[object]]], hidden: str = "") -> bytes:
        content = io.BytesIO()
        options = {"in_memory": True, "strings_to_formulas": False, "default_date_format": "dd/mm/yyyy"}
        with xlsxwriter.Workbook(content, options) as workbook:
            for name, rows in sheets.items():
                sheet = workbook.add_worksheet(name)
                for number, row in enumerate(rows):
                    sheet.write_row(number, 0, row)
                if name == hidden:
                    sheet.hide()
        return content.getvalue()

    return build


@pytest.fixture(scope="session")
def ods() -> Callable[..., bytes]:
    def build(rows: str, manifest: str = "") -> bytes:
        spaces = " ".join(
            f'xmlns:{name}="{OPEN_DOCUMENT}:{name}:1.0"' for name in ("office", "table", "text")
        )
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w") as archive:
            archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
            archive.writestr("META-INF/manifest.xml", f"<manifest:manifest>{manifest}</manifest:manifest>")
            archive.writestr(
                "content.xml",
                f"<office:document-content {spaces}><office:body><office:spreadsheet>"
                f'<table:table table:name="POB">{rows}</table:table>'
                "</office:spreadsheet></office:body></office:document-content>",
            )
        return content.getvalue()

    return build
