"""Reads a column of sexes, in which one letter can mean opposite things in two languages."""

from ioer.lists.sheets import words
from ioer.lists.vocabulary import phrases

_WORDS = {
    "M": phrases("""m, male, man, boy, mann, mand, mies, männlich, maennlich, mannelijk, h, homme, masculin,
        mężczyzna, mees, vīrietis, vyras, м, муж, мужской, мужчина"""),
    "F": phrases("""f, female, woman, girl, k, kvinne, kvinde, kvinna, nainen, w, weiblich, Frau, vrouw,
        vrouwelijk, femme, féminin, kobieta, naine, sieviete, moteris, ж, жен, женский, женщина"""),
    "X": phrases("""x, other, non-binary, unspecified, diverse, divers, annet, andet, annat, muu, anders,
        autre, inna, cits, kita"""),
}
_SEXES = {word: sex for sex, found in _WORDS.items() for word in found}
# Letters that hold only under a heading in their own language.
_LETTERS = {
    "geslacht": {"m": "M", "v": "F"},
    "lytis": {"v": "M", "m": "F"},
    "dzimums": {"v": "M", "s": "F"},
    "sukupuoli": {"n": "F"},
    "sugu": {"n": "F"},
    "geschlecht": {"d": "X"},
}


def read_sexes(values: set[str], heading: str) -> dict[str, str | None]:
    keys = {value: "".join(words(value)) for value in values}
    used = set(keys.values())
    known = dict(_SEXES)
    # M is a woman beside V in Lithuanian (moteris), and beside H in Spanish (mujer).
    if used & {"v", "h"} and "f" not in used:
        del known["m"]
    for word in words(heading):
        # A Lithuanian heading over the international letters.
        if word != "lytis" or "f" not in used:
            known |= _LETTERS.get(word, {})
    return {value: known.get(key) for value, key in keys.items()}
