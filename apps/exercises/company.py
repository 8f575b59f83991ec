"""The demo's company: its room is up, one statement is out, and it has work waiting."""

from apps.exercises.cast import COMPANY, CREW
from apps.exercises.stage import Stage


def company(stage: Stage) -> None:
    numbers = {
        "telephone": "01632 960140",
        "media_number": "01632 960141",
        "relatives_number": "01632 960142",
    }
    stage.play(82, "err", "company.described", company=COMPANY, kind="duty_holder", **numbers)
    stage.play(82, "err", "company.mobilised", company=COMPANY)
    stage.play(45, "mico", "mico.arrived", company=COMPANY, name="Sam Example")

    bravo = {"place": stage.id_of("Example Bravo"), "name": "Example Bravo"}
    form = {"can_take": 30, "own_people": 112, "lifeboat_capacity": 150, "position": "58°09.0'N 001°22.0'E"}
    stage.play(72, "err", "receptor.reported", **bravo, **form, available=True, fuel="Jet A-1")
    charlie = {"place": stage.id_of("Example Charlie"), "name": "Example Charlie"}
    stage.play(3, "err", "receptor.claimed", **charlie, side="company")

    first = {"statement": stage.id_of("statement")}
    words = "The coastguard is coordinating an evacuation by helicopter after a fire on Example Alpha."
    first["version"] = stage.play(
        69,
        "err",
        "statement.drafted",
        **first,
        text=words,
        parties=["duty_holder"],
        figures={"on_board": len(CREW)},
    )
    stage.play(68, "err", "statement.approved", **first, party="duty_holder")
    stage.play(67, "smc", "statement.approved", **first, party="coastguard")
    stage.play(66, "smc", "statement.released", **first)
    stage.play(
        2, "smc", "question.asked", text="How long can the fire team stay?", to="company", minutes=1440
    )
