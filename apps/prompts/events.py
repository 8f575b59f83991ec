from rest_framework.serializers import ListField

from apps.api.fields import Fields, choice, flag, optional_text, reason, text
from apps.log.batch import Batch
from apps.log.models import Member
from apps.log.registry import EventType, on_change, register, register_folds, register_records
from apps.prompts import adoption
from ioer.log.model import Event
from ioer.log.rules import Refusal
from ioer.prompts import changes, folds
from ioer.prompts.circumstances import SUBJECT
from ioer.prompts.procedure import URGENCIES, adapted
from ioer.roles import CONTRIBUTORS, RESCUE_CENTRE


def _check_answer(event: Event, batch: Batch) -> None:
    """Not whether it still applies: an answer made offline may arrive after the moment has passed."""
    if event.role in RESCUE_CENTRE:
        return
    adopted = batch.get("adopted", "adopted")
    step = adapted(adopted.data if adopted else {}).get(event.data["prompt"])
    member = Member.objects.filter(log=batch.log, account_id=event.author).first()
    if step and set(step.roles).isdisjoint(member.roles if member else [event.role]):
        raise Refusal("forbidden", "This prompt is for another role. Tell the coordinator what was done.")


def _answer(name: str, data: Fields) -> EventType:
    return EventType(
        name=name,
        data={"prompt": text(100), "occasion": optional_text(300), **data},
        roles=CONTRIBUTORS,
        subject=SUBJECT,
        line=folds.answered_line,
        audience=folds.readers,
        check=_check_answer,
    )


register(
    _answer(folds.TICKED, {}),
    _answer(folds.SET_ASIDE, {"reason": reason()}),
    EventType(
        name=folds.ADOPTED,
        data=None,
        roles=("watch",),
        subject=SUBJECT,
        line=lambda event, _: f"Following the procedure of {event.data['centre']}",
        permanent=True,
    ),
    EventType(
        name="procedure.changed",
        data={
            "prompt": text(100),
            "off": flag(),
            "text": text(300, required=False),
            "source": text(200, required=False),
            "roles": ListField(child=choice(CONTRIBUTORS), allow_empty=False, max_length=50, required=False),
            "urgency": choice(URGENCIES, required=False),
            "when": choice(list(changes.MOMENTS), required=False),
        },
        roles=("smc",),
        subject="procedure_change:{prompt}",
        line=changes.changed_line,
        audience=changes.CENTRE,
        check=lambda event, _: changes.check_change(event),
        logs=("organisation",),
    ),
)
register_folds(prompts=folds.fold_prompts, procedure_change=changes.fold_change)
register_records(prompt=folds.Prompt, procedure_change=changes.ProcedureChange)
on_change("member", adoption.member_changed)
