"""python -m tests.faults --faults 100 --seed 1"""

import sys
import tempfile
import time
from argparse import ArgumentParser
from pathlib import Path
from statistics import median

from tests.faults.rig import Embedded, ServerMode
from tests.faults.trial import Trial


def report(trial):
    print("\n| Fault | Times | All up to date, median / worst | Alert on screens, median / worst |")
    print("| --- | --- | --- | --- |")
    for fault, times in trial.recoveries.items():
        spreads = [f"{median(each):.1f} / {max(each):.1f} s" for each in zip(*times, strict=True)]
        print(f"| {fault} | {len(times)} | {' | '.join(spreads)} |")
    counts = trial.counts()
    print(f"\nEvents acknowledged: {counts['accepted'] + counts['duplicate']:,}")
    print(f"Of those, stored but answered only when sent again: {counts['duplicate']:,}")
    print(f"Uploads refused: {counts['refused']:,}. Unanswered: {counts['unanswered']:,}")
    print("Refusals by status:", {status: n for status, n in counts.items() if isinstance(status, int)})
    print(f"Sockets opened: {counts['sockets']:,}. Deadlines: {len(trial.deadlines)}")
    print(f"Records in each picture: {len(trial.clients[0].picture):,}")


def main():
    parser = ArgumentParser(prog="python -m tests.faults", description="Break an installation under load.")
    parser.add_argument("--faults", type=int, default=5, help="how many, taking each kind in turn")
    parser.add_argument("--seed", type=int, default=1, help="for what is written, and when each fault lands")
    parser.add_argument("--pace", type=float, default=4, help="seconds between each client's own entries")
    parser.add_argument("--embedded", action="store_true", help="one process and SQLite, not server mode")
    args = parser.parse_args()
    folder, started = Path(tempfile.mkdtemp(prefix="ioer-faults-")), time.monotonic()
    with (Embedded if args.embedded else ServerMode)(folder) as rig:
        print(f"The disk is {rig.disk}. The processes' logs are in {folder}.", flush=True)
        admin = rig.webs[0].account("Casey Coordinator", "--admin")
        rig.start()
        with Trial(rig, admin, args.seed, args.pace) as trial:
            for number in range(args.faults):
                fault = rig.faults[number % len(rig.faults)]
                trial.strike(fault)
                print(f"{number + 1} {fault}: {trial.recoveries[fault][-1][1]:.1f} s", flush=True)
            trial.settle()
            problems = trial.problems()
            report(trial)
    print(f"Minutes: {(time.monotonic() - started) / 60:.1f}. Problems: {len(problems)}", *problems, sep="\n")
    return bool(problems)


if __name__ == "__main__":
    sys.exit(main())
