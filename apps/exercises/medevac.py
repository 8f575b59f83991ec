"""The demo's patient: requested by the doctor, and waiting for the coordinator to task a craft."""

from datetime import timedelta
from typing import Any

from apps.exercises.cast import CREW
from apps.exercises.stage import Stage
from ioer.deadlines.alerts import alert_id
from ioer.log.times import stamp
from ioer.roles import Role


def medevac(stage: Stage) -> None:
    case = stage.id_of("medevac")

    def play(minutes_ago: int, role: Role, step: str, **data: Any) -> None:
        stage.play(minutes_ago, role, f"medevac.{step}", medevac=case, **data)

    name = CREW[-1]
    play(
        78,
        "medic",
        "reported",
        person=stage.people()[name],
        patient={"name": name, "age": "44"},
        installation="Example Alpha",
        helideck="Available",
        mechanism="Fell on the stairs on the way to muster",
        diagnosis="Closed fracture of the right lower leg",
        can_don_suit=False,
    )
    steady = {"spo2": 97, "on_oxygen": False, "temperature": 36.8, "consciousness": "alert"}
    play(76, "medic", "observed", pulse=112, breaths=22, systolic=138, diastolic=86, **steady)
    play(70, "medic", "treated", text="Leg splinted. Pain relief given.")
    play(45, "medic", "observed", pulse=94, breaths=18, systolic=128, diastolic=80, **steady)
    play(41, "doctor", "called", call="rescue_centre")
    play(40, "doctor", "requested", timescale="12h", facility="Accident and emergency", phone="01632 960123")
    play(39, "medic", "called", call="rescue_centre")
    asked = stamp(stage.now - timedelta(minutes=40))
    stage.play(38, "smc", "alert.acknowledged", alert=alert_id(f"medevac_request:{case}", asked))
