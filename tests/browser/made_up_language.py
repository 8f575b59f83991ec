"""English with every vowel accented, in which a plain vowel shows a text that cannot be translated."""

import json
import re
from functools import cache

from tests.servers import CHECKOUT

_ACCENTS = str.maketrans("aeiouyAEIOUY", "áéíóúýÁÉÍÓÚÝ")
_WORDS = re.compile(r"[^\W\d_]+(?:[ '’-][^\W\d_]+)*")
_PLAIN = re.compile(r"[A-Za-z]*[aeiouy][a-z]*(?: [A-Za-z]+)*")
# All that the server says is parsed as JSON. Its codes do not count, since the app puts them into words.
_LISTEN = """{
  const { parse } = JSON;
  const known = new Set();
  const note = (value) => {
    if (typeof value === "object" && value) Object.values(value).forEach(note);
    if (typeof value !== "string" || /^[a-z0-9_.:-]*$/.test(value) || known.has(value)) return;
    known.add(value);
    heard.push(value);
  };
  window.heard = [];
  JSON.parse = (...given) => {
    const parsed = parse(...given);
    if (!parsed?.texts) note(parsed);
    return parsed;
  };
  Response.prototype.json = async function () { return JSON.parse(await this.text()); };
}"""
# What is said by radio, and what a file holds, is in <pre> or marked as English.
_SHOWN = """() => {
  const texts = [document.title];
  const translated = "*:not(pre, pre *, code, textarea, body [lang], body [lang] *)";
  for (const e of document.body.querySelectorAll(translated)) {
    texts.push(...["aria-label", "placeholder", "title", "alt"].map((name) => e.getAttribute(name) ?? ""));
    for (const { nodeType, data } of e.childNodes) if (nodeType === Node.TEXT_NODE) texts.push(data);
  }
  return [[...new Set(texts)].join("|"), heard.splice(0).join(" ")];
}"""


@cache
def _language():
    def translated(english, blank):
        return {"other": english.translate(_ACCENTS)} if blank else english.translate(_ACCENTS)

    areas = json.loads((CHECKOUT / "config/app/texts.json").read_text())["texts"]
    texts = {
        area: {key: translated(key, blank) for key, blank in each.items()} for area, each in areas.items()
    }
    # Greek, so that the browser's own names of days and months are not English.
    return json.dumps({"tag": "el", "name": "Máde úp", "version": "", "texts": texts})


def _letters(text):
    return re.sub(r"[\W\d_]+", " ", f" {text} ").lower()


class Reader:
    """Makes a page speak the language, from its next load."""

    def __init__(self, page):
        self.page, self._sent = page, " "
        page.add_init_script(_LISTEN)
        page.goto("/icon.svg")
        page.evaluate("(language) => localStorage.setItem('ioer:language', language)", _language())

    def left_out(self):
        """English on the page that is in none of the texts that the server sent."""
        shown, heard = self.page.evaluate(_SHOWN)
        self._sent += _letters(heard)
        found = set()
        for run in _WORDS.findall(shown):
            plain = " ".join(word if word.isascii() else "|" for word in run.split()).split("|")
            found |= {each.strip() for each in plain if _PLAIN.search(each)}
        return [f"not translated: {each}" for each in sorted(found) if not self._was_sent(each)]

    def _was_sent(self, words):
        """The app may put two of the server's texts side by side, such as a name and a place."""
        parts = _letters(words).split()
        cuts = ((" ".join(parts[:at]), " ".join(parts[at:])) for at in range(len(parts)))
        return any(all(f" {half} " in self._sent for half in cut if half) for cut in cuts)
