"""What a national service needs: arithmetic on measured costs, for a day far worse than any expected."""

from dataclasses import dataclass

from benchmarks.report import Table, figure

INCIDENTS, PEOPLE, ENTRIES_EACH, HOURS, SCREENS = 20, 3000, 5, 2, 200
PEAK, BUSY = 3, 0.5
RETURNING_PHONES, HELD_EACH = 200, 50


@dataclass(frozen=True)
class Costs:
    # CPU seconds for a check-in that shares its transaction with no other.
    web: float
    database: float
    # CPU seconds for one message to one socket.
    message: float
    # Seconds for each check-in of a full batch, nearly all under the incident's lock.
    batched: float
    # For one event, with its records and indexes.
    stored_bytes: float


def on_paper(costs: Costs) -> Table:
    entries = INCIDENTS * PEOPLE * ENTRIES_EACH
    rate = PEAK * entries / (HOURS * 3600)
    storing, sending = rate * costs.web, rate * SCREENS * costs.message
    held = RETURNING_PHONES * HELD_EACH
    rows = [
        [
            "Entries a second at the peak",
            f"{PEAK} × {INCIDENTS} incidents × {PEOPLE:,} people × {ENTRIES_EACH} entries in {HOURS} hours",
            figure(rate),
        ],
        ["Web cores for storing", f"{figure(1000 * costs.web)} ms for each entry", figure(storing)],
        [
            "Web cores for sending",
            f"Each entry alone to {SCREENS} screens, at {figure(1e6 * costs.message)} µs a message",
            figure(sending),
        ],
        [
            "Web processes, a core each",
            f"Both, at most {BUSY:.0%} busy",
            figure(-(-(storing + sending) // BUSY)),
        ],
        [
            "PostgreSQL cores",
            f"{figure(1000 * costs.database)} ms for each entry, at most {BUSY:.0%} busy",
            figure(-(-rate * costs.database // BUSY)),
        ],
        [
            "Disk for that day",
            f"{figure(costs.stored_bytes / 1000)} kB for each entry and each listed person",
            f"{figure((entries + INCIDENTS * PEOPLE) * costs.stored_bytes / 1e9)} GB",
        ],
        [
            "One incident's ceiling, entries a second",
            "Full batches, one after another",
            figure(1 / costs.batched),
        ],
        [
            "A quay's link returns",
            f"{RETURNING_PHONES} phones with {HELD_EACH} entries each, at that ceiling",
            f"{figure(held * costs.batched)} s",
        ],
    ]
    return Table("A national service, on paper", ["Need", "Worked from", "Result"], rows)
