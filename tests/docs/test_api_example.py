"""The worked example in docs/api.md, as a reader would type it."""

import json
import re
import shlex
import subprocess
import sys

from tests.servers import CHECKOUT, Server

ADDRESS, ANYTHING, BREAK = "http://127.0.0.1:8000", "…", "\x1e"


def steps():
    """Each block of shell, and the answer under it or None."""
    page = (CHECKOUT / "docs/api.md").read_text(encoding="utf-8")
    example = page.split("## A worked example")[1].split("\n## ")[0]
    found = re.findall(r"```sh\n(.*?)```(?:\s*```json\n(.*?)```)?", example, re.DOTALL)
    assert example.count("```") == sum(4 if answer else 2 for _, answer in found)
    return [(shell, json.loads(answer) if answer else None) for shell, answer in found]


def masked(answer, shown):
    """The answer, less the values that the page leaves open."""
    if shown == ANYTHING and answer is not None:
        return ANYTHING
    if isinstance(answer, dict) and isinstance(shown, dict):
        return {key: masked(value, shown.get(key)) for key, value in answer.items()}
    if isinstance(answer, list) and isinstance(shown, list) and len(answer) == len(shown):
        return list(map(masked, answer, shown))
    return answer


def test_the_worked_example_gives_the_answers_that_the_page_shows(tmp_path):
    shells, shown = zip(*steps(), strict=True)
    assert any(shown)
    with Server(tmp_path) as server:
        script = f"\nprintf '{BREAK}'\n".join(shells)
        assert ADDRESS in script
        ioer = f'ioer() {{ {shlex.quote(sys.executable)} -m config.cli "$@"; }}\n'
        done = subprocess.run(
            ["bash", "-euo", "pipefail", "-c", ioer + script.replace(ADDRESS, server.url)],
            cwd=tmp_path,
            env=server.env | {"PYTHONPATH": str(CHECKOUT), "no_proxy": "*"},
            capture_output=True,
            encoding="utf-8",
        )
    assert done.returncode == 0, done.stderr
    for shell, printed, expected in zip(shells, done.stdout.split(BREAK), shown, strict=True):
        assert masked(json.loads(printed) if printed else None, expected) == expected, shell
