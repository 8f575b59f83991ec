"""Benchmarks the app's name search: `python benchmarks/names/run.py [accuracy] [speed] [size]`."""

import csv
import gzip
import random
import shutil
import subprocess
import sys
import tempfile
from datetime import date, timedelta
from pathlib import Path

from playwright.sync_api import sync_playwright

HERE = Path(__file__).resolve().parent
FRONTEND = HERE.parents[1] / "frontend"
DATA = HERE.parents[2] / "shared" / "data" / "names"
SUITES = ("titanic", "febrl", "historical", "scripts")
PEOPLE = 10_000
QUERIES_PER_KIND = 25
SLOWDOWN = 4


def bundle(entry: Path, out: Path, *options: str) -> Path:
    """Bundles with Vite's own bundler, since Node 20 cannot run TypeScript."""
    names = ["--entry-file-names", "[name].mjs", "--chunk-file-names", "[name].mjs"]
    command = [str(FRONTEND / "node_modules/.bin/rolldown"), str(entry), "-d", str(out), *names, *options]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return out / f"{entry.stem}.mjs"


def column(suite: str, file: str, name: str) -> list[str]:
    with (DATA / suite / file).open(encoding="utf-8", newline="") as rows:
        return [row[name] for row in csv.DictReader(rows)]


def workload() -> tuple[list[dict[str, str]], dict[str, list[str]]]:
    """All four lists as one, filled up from the queries, with made-up ids, cabins and birthdays."""
    chance = random.Random(1)
    names = [name for suite in SUITES for name in column(suite, "manifest.csv", "name")]
    names += column("scripts", "queries.csv", "query")
    people = [
        {
            "id": str(i),
            "name": name,
            "ref": f"P{i:06}",
            "cabin": f"{chance.choice('ABCDEF')}{chance.randrange(100, 900)}",
            "born": (date(1940, 1, 1) + timedelta(chance.randrange(30_000))).isoformat(),
        }
        for i, name in enumerate(names[:PEOPLE])
    ]
    queries = {
        f"Keystroke, {suite}": chance.sample(column(suite, "queries.csv", "query"), QUERIES_PER_KIND)
        for suite in SUITES
    }
    queries["Keystroke, id, cabin or date"] = [
        text
        for p in chance.sample(people, QUERIES_PER_KIND // 3)
        for text in (
            p["ref"],
            f"{p['cabin']} {p['name']}",
            f"{p['name']} {date.fromisoformat(p['born']):%d %b %Y}",
        )
    ]
    return people, queries


def accuracy(out: Path) -> None:
    subprocess.run(["node", bundle(HERE / "accuracy.ts", out, "-p", "node"), DATA], check=True)


def speed(out: Path) -> None:
    script = bundle(HERE / "speed.ts", out, "-m", "-f", "iife", "-n", "bench")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.add_script_tag(content=script.read_text(encoding="utf-8"))
        page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": SLOWDOWN})
        times: dict[str, list[float]] = page.evaluate("(work) => bench.measure(...work)", list(workload()))
    print_times(times)


def print_times(times: dict[str, list[float]]) -> None:
    print("| Step | Count | Median, ms | p95, ms | Slowest, ms |\n| --- | --- | --- | --- | --- |")
    for step, taken in times.items():
        taken.sort()
        figures = " | ".join(f"{taken[round((len(taken) - 1) * share)]:.1f}" for share in (0.5, 0.95, 1))
        print(f"| {step} | {len(taken)} | {figures} |")


def size(out: Path) -> None:
    bundle(FRONTEND / "accountability/search/index.ts", out, "-m")
    for chunk in sorted(out.iterdir()):
        print(f"{chunk.name}: {len(gzip.compress(chunk.read_bytes())) / 1000:.1f} kB gzipped")


if __name__ == "__main__":
    parts = {"accuracy": accuracy, "speed": speed, "size": size}
    for part in sys.argv[1:] or parts:
        with tempfile.TemporaryDirectory() as folder:
            parts[part](Path(folder))
