"""One report as PDF, XLSX and CSV. What people typed stays text in each."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Sequence
from datetime import UTC, datetime

from xlsxwriter import Workbook

from ioer.paper import Paper, romanised
from ioer.reports.tables import Cell, Report, written

# Also after a mark that a spreadsheet set for another country takes as the end of a cell.
_FORMULA = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@＝＋－＠])")


def _printed(cell: Cell) -> str:
    if isinstance(cell, datetime):
        return written(cell)
    return f"{cell:,}" if isinstance(cell, int) else cell or ""


def as_pdf(report: Report) -> bytes:
    paper = Paper(report.title, report.incident, report.made, exercise=report.exercise, landscape=True)
    paper.paragraph(report.verdict, size=14, bold=True)
    paper.facts(((label, _printed(value)) for label, value in report.summary), label_width=65)
    for table in [*report.tables, *report.people]:
        shown = [(index, column) for index, column in enumerate(table.columns) if column.on_paper]
        rows = [[_printed(row[index]) for index, _ in shown] for row in table.rows]
        if table.columns[0].heading == "Name":
            rows = [[romanised(name), *rest] for name, *rest in rows]
        paper.heading(f"{table.title} ({len(rows):,})")
        paper.rows([column.heading for _, column in shown], [column.width for _, column in shown], rows)
    return paper.finish()


def as_xlsx(report: Report) -> bytes:
    content = io.BytesIO()
    with Workbook(content, {"in_memory": True, "remove_timezone": True}) as book:
        bold = book.add_format({"bold": True})
        # Formatted as text, so that an id keeps its zeros and a name stays a name when the cell is edited.
        text = book.add_format({"num_format": "@"})
        count = book.add_format({"align": "left"})
        time = book.add_format({"num_format": 'yyyy-mm-dd hh:mm "UTC"', "align": "left"})

        def add(name: str, widths: Sequence[int], rows: Sequence[Sequence[Cell]], headings: int) -> None:
            sheet = book.add_worksheet(name)
            for index, width in enumerate(widths):
                sheet.set_column(index, index, width + 2)
            if report.exercise:
                sheet.set_header("&CEXERCISE")
            for y, row in enumerate(rows):
                for x, cell in enumerate(row):
                    if isinstance(cell, datetime):
                        sheet.write_datetime(y, x, cell.astimezone(UTC), time)
                    elif isinstance(cell, int):
                        sheet.write_number(y, x, cell, count)
                    elif cell:
                        sheet.write_string(y, x, not_markup(cell), bold if y <= headings else text)
            if name != "Summary":
                sheet.freeze_panes(headings + 1, 0)
                sheet.autofilter(headings, 0, len(rows) - 1, len(widths) - 1)

        add("Summary", [34, 70], report.front, 0)
        mark = [["EXERCISE"]] if report.exercise else []
        for table in report.sheets:
            rows = [*mark, [column.heading for column in table.columns], *table.rows]
            add(table.title, [column.width for column in table.columns], rows, len(mark))
    return content.getvalue()


def not_markup(text: str) -> str:
    """XlsxWriter takes a string in these tags for its own rich text, and writes it unescaped."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


def _delimited(cell: Cell) -> str | int:
    if isinstance(cell, datetime):
        return written(cell)
    return cell if isinstance(cell, int) else _FORMULA.sub(r"\1'", cell or "")


def as_csv(report: Report) -> bytes:
    """The count comes before the names, which alone would hide anyone expected and on no list."""
    rows: list[Sequence[Cell]] = [*report.front]
    for table in report.sheets:
        rows += [[], [table.title], [column.heading for column in table.columns], *table.rows]
    return csv_of(rows)


def csv_of(rows: Iterable[Sequence[Cell]]) -> bytes:
    content = io.StringIO()
    csv.writer(content, quoting=csv.QUOTE_NONNUMERIC).writerows(map(_delimited, row) for row in rows)
    # Without the mark, Excel reads UTF-8 as the machine's own code page.
    return content.getvalue().encode("utf-8-sig")


FORMATS: dict[str, tuple[Callable[[Report], bytes], str]] = {
    "pdf": (as_pdf, "application/pdf"),
    "xlsx": (as_xlsx, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    "csv": (as_csv, "text/csv; charset=utf-8"),
}
