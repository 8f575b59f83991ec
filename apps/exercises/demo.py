"""A fictional evacuation under way. Each day has a fresh one, which a restart keeps."""

from uuid import NAMESPACE_URL, UUID, uuid5

from django.utils import timezone

from apps.exercises.cast import CREW, HALL, HOSPITAL, PARTS, QUAY, crew_list
from apps.exercises.company import company
from apps.exercises.coordination import coordination
from apps.exercises.flights import flights
from apps.exercises.medevac import medevac
from apps.exercises.messages import first_sitrep
from apps.exercises.radio import radio
from apps.exercises.register import register
from apps.exercises.scene import scene
from apps.exercises.search import search
from apps.exercises.stage import Stage, actor
from apps.incidents.membership import admit
from apps.log.access import member_of
from apps.log.batch import exclusively
from apps.log.models import Log
from apps.manifest.uploads import upload

TITLE = "Example Alpha: fire in the gas compression module"


def _first_call(stage: Stage) -> None:
    stage.play(95, "oim_liaison", "incident.opened", title=TITLE, role="oim_liaison", exercise=True)
    with stage.writing(94.5) as batch:
        for part in PARTS:
            admit(batch, actor(part.role), [part.role], part.place and stage.id_of(part.place))
    stage.play(
        94,
        "oim_liaison",
        "call.updated",
        installation="Example Alpha",
        nature="Fire in the gas compression module",
        position="58°00.0'N 001°00.0'E",
        actions="Shut down, deluge on, general alarm",
        assistance="Helicopters to evacuate",
        weather="Wind SW 25 knots, sea 3 m, visibility good",
    )
    stage.play(93, "oim_liaison", "phase.declared", phase="distress")
    stage.play(93, "oim_liaison", "pob.reported", count=len(CREW), source="Installation")
    stage.play(92, "smc", "incident.acknowledged", number="EX-0421")
    stage.play(86, "oim_liaison", "muster.reported", mustered=len(CREW), missing=0, injured=1)
    stage.play(84, "smc", "note.added", text="Two helicopters tasked. Standby vessel is upwind.")
    stage.play(1, "smc", "callback.agreed", minutes=15)
    for name, kind in ((QUAY, "landing_site"), (HALL, "reception_centre"), (HOSPITAL, "hospital")):
        stage.play(80, "smc", "place.added", place=stage.id_of(name), name=name, kind=kind)


def _evacuation(stage: Stage) -> None:
    with stage.writing(70) as batch:
        upload(batch, member_of(actor("oim_liaison"), stage.incident), crew_list(), "Persons on board")
    quay, hall, people = stage.id_of(QUAY), stage.id_of(HALL), stage.people()
    stage.play(70, "accountability", "place.amended", place=hall, capacity=120, manager="Robin Example")
    stage.play(62, "unit", "craft.departed", craft="Rescue 901", from_=None, to=quay, count=16)
    stage.play(50, "unit", "craft.departed", craft="Rescue 902", from_=None, to=quay, count=15)
    stage.play(36, "landing", "craft.arrived", craft="Rescue 901", place=quay, count=16)
    stage.play(22, "landing", "craft.arrived", craft="Rescue 902", place=quay, count=14)
    stage.play(4, "unit", "craft.departed", craft="Rescue 901", from_=None, to=quay, count=12)
    for n, name in enumerate(CREW[:15]):
        stage.play(26 - n, "reception", "person.seen", person=people[name], place=hall)
    stage.play(30, "reception", "step.added", place=hall, step="Police interview")
    stage.play(9, "reception", "need.noted", person=people[CREW[2]], need="documents", note="Passport")
    for n, name in enumerate(CREW[16:22]):
        stage.play(18 - n, "landing", "person.seen", person=people[name], place=quay)
    stage.play(20, "accountability", "person.seen", person=people[CREW[15]], place=stage.id_of(HOSPITAL))
    stage.play(7, "reception", "person.seen", person=people[CREW[24]], place=quay, hearsay=True)
    asked = {"name": CREW[0], "person": people[CREW[0]], "caller": "Robin Example", "contact": "07700 900123"}
    stage.play(5, "relatives", "enquiry.taken", enquiry=stage.id_of("first enquiry"), **asked)
    stage.play(3, "oim_liaison", "note.added", text="Fire contained. Five stay on board as the fire team.")


def todays() -> Stage:
    incident: UUID = uuid5(NAMESPACE_URL, f"ioer:demo:{timezone.now().date()}")
    stage = Stage(incident)
    with exclusively():
        if not Log.objects.filter(pk=incident).exists():
            _first_call(stage)
            register(stage)
            scene(stage)
            first_sitrep(stage)
            _evacuation(stage)
            radio(stage)
            medevac(stage)
            flights(stage)
            search(stage)
            company(stage)
            coordination(stage)
    return stage
