"""The demo's units, its coordinators on scene and its airspace."""

from typing import Any

from apps.exercises.cast import QUAY
from apps.exercises.stage import Stage

_SCENE = "58°00.0'N 001°00.0'E"
_AIRCRAFT = {"kind": "national_helicopter", "speed_knots": 145, "capacity": 19}


def _send(stage: Stage, name: str, task: str, report: dict[str, Any], **details: Any) -> None:
    through = {"through": "aeronautical_centre"} if details["kind"] == _AIRCRAFT["kind"] else {}
    stage.play(90, "smc", "unit.described", unit=name, **details)
    order = stage.play(89, "smc", "unit.tasked", unit=name, task=task, **through)
    stage.play(2, "watch", "unit.reported", unit=name, task=order, **report)


def scene(stage: Stage) -> None:
    lift = f"Evacuate Example Alpha to {QUAY}"
    lifting = {"state": "on_scene", "position": "57°57.0'N 000°47.0'E", "endurance_minutes": 110}
    returning = {"state": "under_way", "position": "57°40.0'N 000°20.0'W", "endurance_minutes": 150}
    standing_by = {"state": "on_scene", "position": "57°59.0'N 000°58.0'E"}
    _send(stage, "Rescue 901", lift, lifting, **_AIRCRAFT)
    _send(stage, "Rescue 902", lift, returning, **_AIRCRAFT)
    _send(stage, "Example Guardian", "Stand by upwind", standing_by, kind="standby_vessel", speed_knots=14)
    stage.play(80, "unit", "unit.crewed", unit="Rescue 901")
    for role, step, name in (("osc", "confirmed", "Example Bravo"), ("aco", "appointed", "Rescue 901")):
        appointment = stage.play(82, "smc", f"{role}.{step}", name=name)
        stage.play(81, "smc", f"{role}.announced", appointment=appointment)
    receptor = stage.id_of("Example Delta")
    stage.play(79, "smc", "place.added", place=receptor, name="Example Delta", kind="receptor")
    stage.play(79, "smc", "place.located", place=receptor, position="58°16.0'N 000°41.0'E")
    area = {"centre": _SCENE, "radius_miles": 30, "ceiling_feet": 3000, "established": True}
    stage.play(78, "smc", "airspace.restricted", **area)
    stage.play(77, "aco", "airspace.frequency_set", fallback="122.800")
    stage.play(12, "aco", "airspace.entry_decided", unit="Rescue 901", approved=True)
    stage.play(85, "smc", "helideck.reported", state="usable", remark="Smoke is blowing clear")
    stage.play(70, "smc", "intentions.reported", intention="partial_evacuation", staying=5)
    stage.play(6, "osc", "osc.reported", text="Second lift boarding. Nobody in the water.")
