"""How long the search planner takes: python -m benchmarks.search.run"""

import json
import statistics
from datetime import UTC, datetime
from timeit import repeat

from ioer.search.assigning import propose
from ioer.search.chances import weighed
from ioer.search.cloud import PARTICLES, simulate
from ioer.search.planning import plan, situation_of

ASKED = {
    "object": "LIFE-RAFT-DB-10",
    "position": "57 12 N 001 45 E",
    "start_at": "2026-03-01T00:00:00Z",
    "datum_at": "2026-03-02T00:00:00Z",
    "position_error": 1,
    "table": "\n".join(
        f"+{hour} {200 + 3 * hour} {15 + hour / 2} {29 * hour % 360} 1.2" for hour in range(24)
    ),
}
UNIT = {"platform": "helicopter_500", "pattern": "parallel_track", "speed_knots": 90, "hours": 3}
UNITS = {"units": [UNIT | {"name": f"Rescue {n}"} for n in range(6)], "visibility": 10, "sea_metres": 2}


def main() -> None:
    situation, now = situation_of(ASKED), datetime.now(UTC)
    made, chances = plan(ASKED, None, now)
    basis = {"plan": made, "footprints": [], "in_vain": {}}
    jobs = {
        f"{PARTICLES:,} particles over 24 hours": lambda: simulate(situation.drift, situation.errors),
        "A whole plan": lambda: plan(ASKED, None, now),
        "Every way to divide it among six units": lambda: propose(UNITS, basis),
        "Reweighing the map, in a fold": lambda: weighed(chances, {}),
    }
    for name, job in jobs.items():
        times = [1000 * each for each in repeat(job, number=1, repeat=15)]
        print(f"{name}: median {statistics.median(times):.1f} ms, slowest {max(times):.1f} ms")
    print(f"A plan's event: {len(json.dumps([made, chances], separators=(',', ':'))) / 1000:.0f} kB")


if __name__ == "__main__":
    main()
