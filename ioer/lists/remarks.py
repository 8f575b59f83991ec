"""Collects what the user should know about a list, one warning for each kind and sheet."""

from collections import defaultdict

_RUNS_SHOWN = 20
_EXAMPLES_SHOWN = 3


class Remarks:
    def __init__(self) -> None:
        self._general: dict[str, None] = {}
        self._rows: dict[tuple[bool, str, str], dict[int, str]] = defaultdict(dict)

    def add(self, text: str) -> None:
        self._general[text] = None

    def on_row(self, sheet: str, row: int, text: str, example: str = "", *, routine: bool = False) -> None:
        """A routine remark, such as a title left out, is listed after those that need action."""
        self._rows[routine, sheet, text][row] = example

    def warnings(self) -> list[str]:
        lines = list(self._general)
        for (_, sheet, text), rows in sorted(self._rows.items(), key=lambda item: item[0][0]):
            place = f"{'row' if len(rows) == 1 else 'rows'} {_runs(sorted(rows))}"
            place = f"Sheet {quote(sheet)}, {place}" if sheet else place.capitalize()
            examples = list(dict.fromkeys(filter(None, rows.values())))
            shown = [quote(example) for example in examples[:_EXAMPLES_SHOWN]]
            shown += ["…"] * (len(examples) > _EXAMPLES_SHOWN)
            lines.append(f"{place} ({', '.join(shown)}): {text}" if shown else f"{place}: {text}")
        return lines


def quote(text: str) -> str:
    return f'"{text}"' if len(text) <= 50 else f'"{text[:49]}…"'


def _runs(numbers: list[int]) -> str:
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    text = ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs[:_RUNS_SHOWN])
    more = sum(last - first + 1 for first, last in runs[_RUNS_SHOWN:])
    return f"{text} and {more:,} more" if more else text
