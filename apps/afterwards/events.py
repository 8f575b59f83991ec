from apps.api.fields import Id, choice, text
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.afterwards import archive, lessons, milestones
from ioer.roles import CONTRIBUTORS, FREE_TEXT, RESCUE_CENTRE

_DEBRIEFED = tuple(role for role in CONTRIBUTORS if role in FREE_TEXT)

register(
    EventType(
        name=lessons.RECORDED,
        data={"text": text(2000), "owner": text(200)},
        roles=_DEBRIEFED,
        subject="lesson:{id}",
        line=lessons.recorded_line,
        audience=FREE_TEXT,
    ),
    EventType(
        name=lessons.DONE,
        data={"lesson": Id()},
        roles=_DEBRIEFED,
        subject="lesson:{lesson}",
        line=lessons.done_line,
        audience=FREE_TEXT,
    ),
    EventType(
        name=milestones.CLASSIFIED,
        data={"kind": choice(list(milestones.KINDS))},
        roles=RESCUE_CENTRE,
        subject="classification",
        line=lambda event, _: f"Type of incident: {milestones.KINDS[event.data['kind']].lower()}",
    ),
    EventType(
        name=archive.SEALED,
        data=None,
        roles=("smc",),
        subject="archive",
        line=lambda event, _: "Made an archive of the incident",
        permanent=True,
    ),
)
register_folds(lesson=lessons.fold_lesson, classification=lessons.fold_classification)
register_records(lesson=lessons.Lesson, classification=lessons.Classification)
