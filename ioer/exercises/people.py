"""A scenario's list of persons on board. The same number always gives the same made-up person."""

from typing import Literal

ListKind = Literal["crew", "passengers"]
MAX_PEOPLE = 1000

_GIVEN = [
    "Ada Bjørn Clara Dmitri Eilidh Farid Greta Hamish Ingrid Łukasz Mei Noor",
    "Oskar Priya Quentin Rosa Sanjay Tove Umar Vera Wanjiru Xavier Yusuf Zofia",
    "Aino Bruno Céline Diego Edith Fergus Gudrun Hiro Isla Jorge Kirsty Lars",
    "Maarit Niall Olga Pekka Rahel Søren Thandi Ulrich Valentina Wojtek Yara Zoltán",
]
_FAMILY = [
    ["Sampleson", "O'Mock", "van der Test", "Fictionsen"],
    ["Placeholder", "Dummyson", "Madeup", "Notional"],
    ["Specimen", "Pretendinen", "Imaginary", "Invented"],
    ["Supposed", "McFable", "Unrealdi", "Standin"],
    ["Figment", "Drillworth", "Rehearsen", "Makebelieve"],
    ["Nonesuch", "Phantomov", "Storybook", "Hypothetica"],
]
_EMPLOYERS = ["Example Energy", "Sample Catering", "Mock Drilling"]
_NATIONS = ["GBR", "FIN", "NOR", "GBR", "POL", "SWE", "DEU"]


def name_of(number: int) -> str:
    n = number - 1
    block = n // 48
    return f"{_GIVEN[block % 4].split()[n % 12]} {_FAMILY[block // 4][(n + n // 12) % 4]}"


def ref_of(number: int) -> str:
    return str(1000 + number)


def list_file(count: int, kind: ListKind) -> bytes:
    crew = kind == "crew"
    rows = [f"ID,Name,Date of birth,Cabin,{'Employer' if crew else 'Nationality'}"]
    for n in range(count):
        year = 1968 + n * 7 % 33 if crew else 1944 + n * 7 % 73
        last = _EMPLOYERS[n % 3] if crew else _NATIONS[n % 7]
        born = f"{year}-{1 + n * 5 % 12:02}-{1 + n * 11 % 28:02}"
        rows.append(f"{ref_of(n + 1)},{name_of(n + 1)},{born},{201 + n // 2},{last}")
    return "\n".join(rows).encode()
