"""Short and seeded by default. IOER_FUZZ=100 makes each run a hundred times longer, with a new seed."""

import os

from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st

TIMES = int(os.environ.get("IOER_FUZZ") or 1)
# What `int`, `float`, `str.isdigit`, a date, a pattern or a database takes differently from what was meant.
ODD = ["", " ", "\n", "\r", "\t", "\0", "\ufeff", "²", "٣", "İ", "ß", "\u0301", "\U0001f6df", "nan", "inf"]
ODD += ["1e999", "-1", "0", "60", "99", "9" * 30, "9" * 4400, "0001-01-01", "9999-12-31T23:59-23:59", "24:00"]
ODD += [*"\"'\\,;:.+-*$?{}[]%&!#", "null", "[]", "{}"]


def fuzz(examples):
    return settings(
        max_examples=examples * TIMES,
        derandomize=TIMES == 1,
        deadline=None,
        database=None,
        phases=[Phase.explicit, Phase.generate],
        suppress_health_check=list(HealthCheck),
    )


@st.composite
def mutants(draw, *samples):
    """A good input, as text or bytes, with up to four parts replaced. Mere noise fails the first check."""
    mutant, dice = draw(st.sampled_from(samples)), draw(st.randoms(use_true_random=True))
    for _ in range(dice.choice([1, 1, 2, 4])):
        start, other = dice.randint(0, len(mutant)), dice.choice(samples)
        borrowed, odd = other[dice.randrange(len(other)) :][: dice.choice([1, 1, 3, 12])], dice.choice(ODD)
        if isinstance(mutant, bytes):
            odd = dice.choice([odd.encode(), dice.randbytes(1)])
        new = dice.choice([odd, borrowed])
        mutant = mutant[:start] + new + mutant[start + dice.choice([0, 1, 2, len(new)]) :]
    return mutant
