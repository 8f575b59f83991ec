"""The demo's search, for a raft that fell from the installation and may not be empty."""

from datetime import timedelta

from apps.exercises.stage import Stage, actor
from ioer.log.times import stamp
from ioer.search.model import Asked


def search(stage: Stage) -> None:
    from apps.search import work  # NumPy would slow every command's start.

    planner, raft = actor("smc"), stage.id_of("raft")
    asked: Asked = {
        "object": "LIFE-RAFT-DB-19",
        "position": "58°00.0'N 001°00.0'E",
        "position_error": 0.1,
        "start_at": stamp(stage.now - timedelta(minutes=88)),
        "datum_at": stamp(stage.now + timedelta(minutes=20)),
        "wind": {"from": 225, "knots": 25},
        "current": {"set": 160, "knots": 0.6},
    }
    work.plan(planner, stage.incident, raft, asked)
    unit = {"name": "Example Guardian", "platform": "vessel", "pattern": "parallel_track"}
    units = [{**unit, "speed_knots": 12, "hours": 2}]
    work.divide(
        planner, stage.incident, raft, {"units": units, "visibility": 10, "sea_metres": 3, "extent": "whole"}
    )
