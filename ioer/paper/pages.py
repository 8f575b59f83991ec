"""An A4 document. Every page says what it is, when it was made and whether it is an exercise."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime

from fpdf import FPDF
from fpdf.fonts import TTFFont

from ioer.paper import lettering

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_INK, _MUTED, _RULE, _EXERCISE = (18, 32, 45), (74, 90, 105), (200, 208, 216), (105, 65, 184)
_MARGIN = 14
_GUTTER = 2.5
# Millimetres of line for each point of type.
_LEADING = 0.47


def utc(moment: datetime | str) -> str:
    """As in 25 Oct 2026 00:30 UTC, whatever the machine's zone and language."""
    at = (datetime.fromisoformat(moment) if isinstance(moment, str) else moment).astimezone(UTC)
    return f"{at.day} {_MONTHS[at.month - 1]} {at.year} {at:%H:%M} UTC"


class Paper(FPDF):
    """Write with `heading`, `paragraph`, `facts` and `rows`, which take any text, and end with `finish`."""

    def __init__(
        self, title: str, incident: str, made: datetime, *, exercise: bool, landscape: bool = False
    ) -> None:
        super().__init__(orientation="L" if landscape else "P", format="A4")
        self._title, self._incident, self._made, self._exercise = title, incident, made, exercise
        self._widths: dict[tuple[str, str], float] = {}
        for style in ("", "B"):
            self.add_font("text", style, lettering.font_file(style))
        self.set_title(f"EXERCISE: {title}" if exercise else title)
        self.set_creator("IOER")
        self.set_creation_date(made)
        self.set_margins(_MARGIN, _MARGIN)
        self.set_auto_page_break(False, 18)
        # Otherwise "{nb}" in someone's text would print as the number of pages.
        self.alias_nb_pages("")
        self.c_margin = 0
        self.add_page()

    def header(self) -> None:
        width = self.epw - (32 if self._exercise else 0)
        if self._exercise:
            self._pen(12, "B", _EXERCISE)
            self.set_draw_color(*_EXERCISE)
            self.set_xy(self.w - _MARGIN - 28, _MARGIN)
            self.cell(28, 8, "EXERCISE", border=1, align="C")
            self.set_y(_MARGIN)
        first = self.page == 1
        self._pen(17 if first else 11, "B")
        self._block(self._wrap(self._title, width)[:2])
        self._pen(10, "", _MUTED)
        self._block(self._wrap(self._incident, width)[: 4 if first else 1])
        self.y += 2
        self._rule()
        self.y += 3

    def footer(self) -> None:
        self._pen(8, "", _MUTED)
        self.y = self.h - 13
        made = f"Made {utc(self._made)}. All times are UTC."
        self._put(_MARGIN, self.y, f"EXERCISE. {made}" if self._exercise else made)
        page = f"Page {self.page}"
        self._put(self.w - _MARGIN - self._width(page), self.y, page)

    def heading(self, text: str) -> None:
        # A heading never ends a page.
        self._make_room(28)
        self.y += 3
        self.paragraph(text, size=12, bold=True)

    def paragraph(self, text: str, *, size: float = 10, bold: bool = False) -> None:
        self._row([text], [self.epw], size, ["B" if bold else ""])
        self.y += 1.5

    def facts(self, facts: Iterable[tuple[str, str | None]], *, label_width: float = 55) -> None:
        """Labelled values. Those with no value are left out."""
        for label, value in facts:
            if value:
                self._row([label, value], [label_width, self.epw - label_width], 10, ["B", ""])
                self.y += 1
        self.y += 1

    def rows(self, headings: Sequence[str], shares: Sequence[float], rows: Iterable[Sequence[str]]) -> None:
        """A table whose headings repeat on each page. fpdf2's own is too slow for a cruise ship."""
        widths = [self.epw * share / sum(shares) for share in shares]

        def ruled(cells: Sequence[str], style: str) -> None:
            self._row(cells, widths, 8.5, [style] * len(cells))
            self.y += 0.7
            self._rule()
            self.y += 0.7

        self._make_room(16)
        ruled(headings, "B")
        for cells in rows:
            # Room for three lines, which nearly every row fits in.
            if self._make_room(13):
                ruled(headings, "B")
            ruled(cells, "")
        self.y += 2

    def finish(self) -> bytes:
        """Marks the end, so that a reader can tell when the last pages did not come through."""
        self._make_room(8)
        self._pen(8.5, "", _MUTED)
        self._put(_MARGIN, self.y + 2, f"End. {self.page} page{'s' * (self.page > 1)} in all.")
        return bytes(self.output())

    def _pen(self, size: float, style: str, colour: tuple[int, int, int] = _INK) -> None:
        self.set_font("text", style, size)
        # While the two colours are the same, the page need not switch between them for each word.
        self.set_text_color(*colour)
        self.set_fill_color(*colour)

    def _rule(self) -> None:
        self.set_draw_color(*_RULE)
        self.line(_MARGIN, self.y, self.w - _MARGIN, self.y)

    def _make_room(self, height: float) -> bool:
        full = self.y + height > self.h - self.b_margin
        if full:
            self.add_page()
        return full

    def _row(self, cells: Sequence[str], widths: Sequence[float], size: float, styles: Sequence[str]) -> None:
        self._pen(size, styles[0])
        columns = []
        for text, width, style in zip(cells, widths, styles, strict=True):
            self._style(style)
            columns.append(self._wrap(text, width - _GUTTER))
        for line in range(max(map(len, columns))):
            if self._make_room(size * _LEADING):
                self._pen(size, styles[0])
            x = float(_MARGIN)
            for lines, width, style in zip(columns, widths, styles, strict=True):
                if line < len(lines) and lines[line]:
                    self._style(style)
                    self._put(x, self.y, lines[line])
                x += width
            self.y += size * _LEADING

    def _style(self, style: str) -> None:
        if style != self.font_style:
            self.set_font("text", style)

    def _block(self, lines: Iterable[str]) -> None:
        for line in lines:
            self._put(_MARGIN, self.y, line)
            self.y += self.font_size_pt * _LEADING

    def _put(self, x: float, y: float, line: str) -> None:
        height = self.font_size_pt * _LEADING
        if lettering.is_plain(line):
            self.text(x, y + height / 2 + 0.3 * self.font_size, line)
            return
        before = self.y
        self._prepare(line)
        self.set_xy(x, y)
        self.cell(None, height, line)
        self.set_text_shaping(False)
        self.set_xy(_MARGIN, before)

    def _prepare(self, text: str) -> None:
        """Joined and right-to-left scripts need shaping, and the largest font is read only when wanted."""
        if lettering.needs_east_asian(text) and "east" not in self.fonts:
            self.add_font("east", "", lettering.EAST_ASIAN)
            self.set_fallback_fonts(["east"], exact_match=False)
        self.set_text_shaping(True, direction="ltr")

    def _width(self, word: str) -> float:
        key = word, self.font_style
        if key not in self._widths:
            if lettering.is_plain(word) and isinstance(self.current_font, TTFFont):
                widths = self.current_font.cw
                self._widths[key] = sum(widths[ord(letter)] for letter in word) / 1000
            else:
                self._prepare(word)
                self._widths[key] = self.get_string_width(word) / self.font_size
                self.set_text_shaping(False)
        return self._widths[key] * self.font_size

    def _pieces(self, text: str, width: float) -> Iterator[str]:
        """Its words, with any that is wider than the column cut to fit."""
        for word in text.split():
            if self._width(word) <= width:
                yield word
                continue
            piece, used = "", 0.0
            for letter in word:
                if piece and used + self._width(letter) > width:
                    yield piece
                    piece, used = "", 0.0
                piece, used = piece + letter, used + self._width(letter)
            yield piece

    def _wrap(self, text: str, width: float) -> list[str]:
        lines: list[str] = []
        for paragraph in lettering.legible(text).split("\n"):
            line, used = "", 0.0
            for word in self._pieces(paragraph, width):
                if line and used + self._width(word) > width:
                    lines.append(line)
                    line, used = "", 0.0
                line, used = f"{line} {word}" if line else word, used + self._width(word) + self._width(" ")
            lines.append(line)
        return lines
