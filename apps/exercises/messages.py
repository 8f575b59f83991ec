"""The demo's first SITREP, issued before anyone had left the installation."""

from apps.exercises.cast import CENTRE, CREW
from apps.exercises.stage import Stage


def first_sitrep(stage: Stage) -> None:
    stage.play(
        82,
        "smc",
        "sitrep.issued",
        priority="distress",
        from_=CENTRE,
        to="Aeronautical rescue centre, Example Energy, police",
        identity="Example Alpha",
        position="58°00.000'N 001°00.000'E",
        situation="Distress phase. Fire in the gas compression module.",
        persons=f"{len(CREW)} people on board. All mustered, 1 injured.",
        assistance="Helicopters to evacuate",
        centre=CENTRE,
    )
