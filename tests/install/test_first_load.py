"""The JavaScript that must cross a satellite link before the first screen appears."""

import gzip
import re
from pathlib import Path

APP = Path(__file__).parents[2] / "config" / "app"
BUDGET_BYTES = 100_000

PAGE_SCRIPT = re.compile(r'<(?:script|link)[^>]* (?:src|href)="/?([^"]+\.js)"')
# `import "./a.js"` and `... from "./a.js"`, but not `import("./a.js")`, which is loaded on demand.
STATIC_IMPORT = re.compile(r"""\b(?:import|from)\s*["'](\.{1,2}/[^"']+\.js)["']""")


def first_load(app):
    waiting = [app / path for path in PAGE_SCRIPT.findall((app / "index.html").read_text(encoding="utf-8"))]
    sizes = {}
    while waiting:
        script = waiting.pop().resolve()
        if script not in sizes:
            code = script.read_bytes()
            sizes[script] = len(gzip.compress(code, compresslevel=6))
            waiting += [script.parent / path for path in STATIC_IMPORT.findall(code.decode())]
    return {script.name: size for script, size in sizes.items()}


def test_the_first_load_is_at_most_100_kb_of_gzipped_javascript():
    assert (APP / "index.html").exists(), "Build the app first: make install"
    sizes = first_load(APP)
    print(f"First load: {sum(sizes.values())} bytes gzipped, {sizes}")
    assert 0 < sum(sizes.values()) <= BUDGET_BYTES


def test_static_imports_count_and_those_on_demand_do_not(tmp_path):
    files = {
        "index.html": '<script type="module" crossorigin src="/entry.js"></script>',
        "entry.js": 'import{a}from"./a.js";import("./later.js")',
        "a.js": 'import"./b.js";export*from"./entry.js"',
        "b.js": "",
        "later.js": "",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    assert set(first_load(tmp_path)) == {"entry.js", "a.js", "b.js"}
