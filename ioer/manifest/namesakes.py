"""A few words that tell two people of one name apart at check-in."""

from collections import defaultdict

from ioer.lists import ListedPerson, PersonList
from ioer.lists.sheets import words
from ioer.lists.vocabulary import phrases
from ioer.words import squash

# Volunteers see these words, and not a list's other columns, which may be medical. Best first.
_HARMLESS = {
    "age": phrases("age, alder, ikä, Alter, leeftijd, wiek, vanus, vecums, amžius, возраст"),
    "job": phrases("""rank, rating, rank or rating, rank/rating, job title, job, position, occupation,
        stilling, befattning, tehtävä, Dienstgrad, Funktion, functie, fonction, stanowisko, amet, amats,
        pareigos, должность"""),
    "ticket": phrases("ticket, ticket no, ticket number, billett, billet, biljett, lippu, bilet, билет"),
    "seat": phrases("seat, seat no, seat number"),
    "department": phrases("department, avdeling, afdeling, avdelning, Abteilung"),
    "class": phrases("class, pclass, travel class, klasse, klass"),
    "deck": phrases("deck, dekk, dæk, däck"),
}
_MOST_COLUMNS = 2
_LONGEST_VALUE = 40


def tell_apart(found: PersonList) -> dict[int, str]:
    """By position in the list, for those who share their name with another row."""
    groups: dict[str, list[int]] = defaultdict(list)
    for index, person in enumerate(found.people):
        groups[squash(person.name)].append(index)
    told: dict[int, str] = {}
    for group in groups.values():
        if len(group) > 1:
            told.update(zip(group, _labels(found, group), strict=True))
    return told


def _labels(found: PersonList, group: list[int]) -> list[str]:
    known = [_harmless(found.people[index]) for index in group]
    differing = [kind for kind in _HARMLESS if len({each.get(kind) for each in known}) > 1]
    parts = [[f"{kind} {each[kind]}" for kind in differing if kind in each][:_MOST_COLUMNS] for each in known]
    labels = [", ".join(each) for each in parts]
    if all(labels) and len(set(labels)) == len(group):
        return labels
    places = [f"row {found.rows[index]}" for index in group]
    # Two sheets, or tables side by side, repeat their row numbers.
    if len(set(places)) < len(group):
        places = [f"number {index + 1} on the list" for index in group]
    return [", ".join([*each, place]) for each, place in zip(parts, places, strict=True)]


def _harmless(person: ListedPerson) -> dict[str, str]:
    cells = {"".join(words(heading)): value for heading, value in person.other.items()}
    return {
        kind: value
        for heading, value in cells.items()
        for kind, headings in _HARMLESS.items()
        if heading in headings and len(value) <= _LONGEST_VALUE
    }
