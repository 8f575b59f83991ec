"""The probability map. Whole numbers only, so that it is the same on every machine."""

from collections.abc import Mapping

from ioer.search.model import Chances

_PARTICLE = 10**12


def weighed(chances: Chances, in_vain: Mapping[str, tuple[int, float]]) -> tuple[list[list[int]], float]:
    """Each cell's weight in rows from the south, and the share of all weight that searching has removed.

    `in_vain` gives the per cent searched and the detection, for each assignment that found nothing.
    """
    # Thousandths that are missed, for each pass that a group may name.
    missed = []
    for assignment in chances["assignments"]:
        done, pod = in_vain.get(assignment, (0, 0))
        missed += [1000 - round(1000 * pod) if done >= quarter else 1000 for quarter in (25, 50, 75, 100)]
    side, before = chances["side"], 0
    cells = [0] * side**2
    for cell, count, *passes in chances["groups"]:
        weight = count * _PARTICLE
        before += weight
        for each in passes:
            weight = weight * missed[each] // 1000
        # However often it is searched, nowhere is ruled out.
        cells[cell] += max(1, weight)
    return [cells[row * side : (row + 1) * side] for row in range(side)], (
        1000 - 1000 * sum(cells) // before
    ) / 1000
