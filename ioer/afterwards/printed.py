"""The after-action report on paper."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Literal

from ioer.afterwards.milestones import KINDS
from ioer.afterwards.report import AfterAction, ExpectedAction, Reached, TimelineEntry
from ioer.incident.state import OUTCOMES
from ioer.paper import Paper, utc
from ioer.paper.chart import Series, step_chart
from ioer.roles import TITLES

_RESULTS = {
    "done": "Done",
    "late": "Late",
    "not_done": "Not done",
    "set_aside": "Set aside",
    "lapsed": "No longer applied",
    "pending": "Still open",
}
_moment = datetime.fromisoformat


def _duration(seconds: float) -> str:
    hours, minutes = divmod(int(seconds // 60), 60)
    return f"{hours} h {minutes:02} min" if hours else f"{minutes} min" if minutes else f"{int(seconds)} s"


def _between(earlier: str, later: str) -> str:
    return _duration((_moment(later) - _moment(earlier)).total_seconds())


class _Pages:
    def __init__(self, report: AfterAction) -> None:
        self.report = report
        name = " · ".join(filter(None, [report["title"], report["number"]]))
        self.paper = Paper("After-action report", name, _moment(report["made"]), exercise=report["exercise"])

    def clock(self, moment: str | None) -> str:
        """With its date, unless that is the day when the incident was opened."""
        if moment is None:
            return ""
        day = "" if moment[:10] == self.report["opened_at"][:10] else " ".join(utc(moment).split()[:2])
        return f"{day} {moment[11:16]}".strip()

    def table(self, title: str, columns: dict[str, float], rows: Sequence[Sequence[str]], none: str) -> None:
        self.paper.heading(title)
        if rows:
            self.paper.rows(list(columns), list(columns.values()), rows)
        else:
            self.paper.paragraph(none)

    def reached(self, time: Reached | None, otherwise: str = "Not recorded") -> str:
        return f"{_duration(time['seconds'])}, at {self.clock(time['at'])}" if time else otherwise

    def summary(self) -> Iterator[tuple[str, str | None]]:
        report, times = self.report, self.report["times"]
        expected = "an unknown number" if report["expected"] is None else f"{report['expected']:,}"
        yield "Type", KINDS[report["type"]]
        yield "Began", utc(report["opened_at"])
        yield "Outcome", OUTCOMES[report["outcome"]].capitalize() if report["outcome"] else "Still open"
        yield "Accounted for by name", f"{report['accounted']:,} of {expected}"
        yield "Time to first call", self.reached(times["first_call"])
        yield "Time to first tasking", self.reached(times["first_tasking"])
        yield "Time to a unit on scene", self.reached(times["on_scene"], "")
        # A medevac moves one patient, and nobody sets out to account for the rest.
        unreached = "" if (report["type"], report["outcome"]) == ("medical", "resolved") else "Not reached"
        yield "Time to all accounted for", self.reached(times["all_accounted"], unreached)
        if self.reached(times["all_accounted_known"]) != self.reached(times["all_accounted"]):
            yield "Until that was known", self.reached(times["all_accounted_known"], "")
        spans = (f"{self.clock(each['since'])} to {self.clock(each['until'])}" for each in report["undone"])
        yield "All-clear shown, then undone", ", ".join(spans)
        yield "Time to closing", self.reached(times["closed"], "")

    def chart(self) -> None:
        def points(
            side: Literal["true", "known"], figure: Literal["accounted", "expected"]
        ) -> list[tuple[datetime, int]]:
            counts = self.report["counts"][side]
            return [(_moment(each["at"]), value) for each in counts if (value := each[figure]) is not None]

        lines = [
            Series("Expected", points("true", "expected"), (116, 130, 143), 0.6),
            Series("As known then", points("known", "accounted"), (190, 110, 0), 2),
            Series("As it turned out", points("true", "accounted"), (11, 83, 148)),
        ]
        self.paper.heading("People accounted for")
        if not any(value for series in lines[1:] for _, value in series.points):
            self.paper.paragraph("Nobody was accounted for by name.")
            return
        moments = [_moment(self.report["opened_at"]), *(at for series in lines for at, _ in series.points)]
        step_chart(self.paper, lines, min(moments), max(moments) + (max(moments) - min(moments)) / 20)

    def lessons(self) -> None:
        rows = [
            [each["text"], each["owner"], f"Done, {utc(each['done']['at'])}" if each["done"] else "Open"]
            for each in self.report["lessons"]
        ]
        self.table("Lessons", {"Lesson": 10, "Owner": 4, "State": 4}, rows, "None recorded yet.")

    def deadlines(self) -> None:
        kept = self.report["deadlines"]
        counted = Counter((each["text"], each["result"]) for each in kept["each"])
        rows = [
            [text, *(f"{counted[text, result]:,}" for result in ("met", "missed", "pending"))]
            for text in sorted({text for text, _ in counted})
        ]
        title = f"Deadlines: {kept['met']:,} met, {kept['missed']:,} missed"
        self.table(title, {"Deadline": 12, "Met": 2, "Missed": 2, "Not yet due": 2}, rows, "None fell due.")
        missed = [
            [
                ": ".join(filter(None, [each["text"], each["detail"]])),
                self.clock(each["due"]),
                f"{_between(each['due'], each['done_at'])} late" if each["done_at"] else "Not done",
            ]
            for each in kept["each"]
            if each["result"] == "missed"
        ]
        if missed:
            self.paper.rows(["Missed", "Due", "Done"], [12, 2, 4], missed)

    def actual(self, action: ExpectedAction) -> str:
        result = " at ".join(filter(None, [_RESULTS[action["result"]], self.clock(action["done_at"])]))
        return (
            result
            + (f": {action['reason']}" if action["reason"] else "")
            + (", by the script" * action["scripted"])
        )

    def actions(self) -> None:
        rows = [
            [
                each["text"],
                ", ".join(TITLES[role] for role in each["roles"]).capitalize(),
                self.clock(each["due"] or each["since"]),
                self.actual(each),
            ]
            for each in self.report["actions"]
        ]
        when = "Due" if self.report["expected_by"] == "scenario" else "From"
        columns = {f"Expected by the {self.report['expected_by']}": 7, "Of": 3.7, when: 2.1, "Actual": 5.2}
        self.table("Expected and actual actions", columns, rows, "None for this role.")
        if any(each["result"] == "not_done" for each in self.report["actions"]):
            self.paper.paragraph("Not done means only that the log holds no record of it.", size=8.5)

    def entries(self, title: str, entries: Sequence[TimelineEntry]) -> None:
        rows = [[self.clock(each["at"]), each["text"], each["by"]] for each in entries]
        self.table(title, {"Time": 2, "Entry": 12, "By": 4}, rows, "None recorded.")


def as_pdf(report: AfterAction, made_for: str) -> bytes:
    pages = _Pages(report)
    pages.paper.facts(pages.summary())
    pages.paper.paragraph(
        f"This copy is for {made_for}, and may hold names and clinical details.",
        size=8.5,
    )
    pages.chart()
    pages.lessons()
    pages.entries("Decisions", [each for each in report["timeline"] if each["decision"]])
    pages.deadlines()
    pages.actions()
    pages.entries("Timeline", report["timeline"])
    return pages.paper.finish()
