"""The demo's coordinator is part of the way through the procedure."""

from apps.exercises.cast import PARTS
from apps.exercises.stage import Stage, actor
from apps.log.batch import writing


def coordination(stage: Stage) -> None:
    with writing(stage.incident) as batch:
        change = batch.get("phase_change", "phase_change")
    if change:
        # One is left, for the coordinator to chase.
        with stage.writing(91) as batch:
            for part in PARTS:
                if part.role not in ("oim_liaison", "dispatcher", "observer"):
                    heard = {"declaration": change.data["declaration"]}
                    batch.write("phase.acknowledged", heard, actor(part.role), part.role)
    passed = "Fire on Example Alpha. Evacuating by helicopter to Exampleton."
    stage.play(88, "watch", "party.notified", party="police", name="Example Police", passed=passed)
    stage.play(87, "watch", "party.notified", party="air_traffic", passed=passed)
    decisions = ["Everyone but the fire team comes off", "The company staffs the reception centre"]
    parties = ["oim_liaison", "err", "mico", "police"]
    stage.play(
        72, "smc", "conference.held", conference=stage.id_of("conference"), roles=parties, decisions=decisions
    )
