"""The demo's distress traffic: a relay, the ships that answered, and a beacon that an airliner heard."""

from uuid import uuid4

from apps.accounts.models import Organisation
from apps.beacons.receiving import sight
from apps.exercises.stage import Stage, actor
from apps.log.batch import writing
from ioer.beacons.heard import Sighting
from ioer.beacons.reports import LOGGED
from ioer.positions import Point

_RELAY = "EXERCISE, EXERCISE, EXERCISE\nMAYDAY RELAY, MAYDAY RELAY, MAYDAY RELAY\nEXAMPLE ALPHA IS ON FIRE"
_SHIPS = [
    Sighting("999000001", Point(58.2, 0.7), 140, 13, "SAMPLE TRADER"),
    Sighting("999000002", Point(57.8, 1.5), 20, 9, "MOCK HARVESTER"),
]


def radio(stage: Stage) -> None:
    stage.play(91, "watch", "radio.read", script="relay", text=_RELAY)
    answer = {"ship": "Sample Trader", "position": "58°12.0'N 000°42.0'E", "speed_knots": 13}
    stage.play(6, "watch", "radio.answered", **answer, remark="Can take 40 people")
    watch = actor("watch")
    centre = Organisation.objects.get(account=watch).id
    sight(centre, _SHIPS, stage.now)
    with writing(centre) as desk:
        report = {"report": str(uuid4()), "heard_by": "Sample Air 12", "frequency": "121.5 MHz"}
        desk.write(LOGGED, {**report, "first_position": "58°30'N 000°10'E"}, watch, "watch")
