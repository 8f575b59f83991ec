"""Every link in the manual leads somewhere, and every page can be reached from the README."""

import re

from tests.servers import CHECKOUT

_CODE = re.compile(r"```.*?```", re.DOTALL)
_LINK = re.compile(r"""\]\(([^)\s]+)\)|\bsrc="([^"]+)\"""")


def prose(page):
    return _CODE.sub("", page.read_text(encoding="utf-8"))


def anchors(page):
    """As GitHub makes them."""
    headings = re.findall(r"^#+ (.+)$", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def faults(root):
    reached, waiting, found = {root / "README.md"}, [root / "README.md"], []
    while waiting:
        page = waiting.pop()
        for link in map("".join, _LINK.findall(prose(page))):
            if re.match(r"\w+:", link):
                continue
            path, _, anchor = link.partition("#")
            target = (page.parent / path).resolve() if path else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                found.append(f"{page.relative_to(root)} links to {link}")
            elif target not in reached:
                reached.add(target)
                waiting += [target] if target.suffix == ".md" else []
    files = {each for each in (root / "docs").rglob("[!.]*") if each.is_file()}
    return sorted(found) + [f"nothing links to {each.relative_to(root)}" for each in sorted(files - reached)]


def test_the_manual_has_no_dead_link_and_no_stray_file():
    assert faults(CHECKOUT.resolve()) == []


def test_each_kind_of_fault_is_found(tmp_path):
    (tmp_path / "docs").mkdir()
    (tmp_path / "README.md").write_text(
        '[a](docs/a.md#a-persons-copy) [b](docs/a.md#gone) <img src="no.png">'
    )
    (tmp_path / "docs/a.md").write_text("## A person's copy\n[c](c.md)\n```\n# gone\n```")
    (tmp_path / "docs/stray.md").write_text("[itself](stray.md)")
    assert faults(tmp_path.resolve()) == [
        "README.md links to docs/a.md#gone",
        "README.md links to no.png",
        "docs/a.md links to c.md",
        "nothing links to docs/stray.md",
    ]
