from apps.api.fields import Fields, optional_text, reason, text
from apps.log.batch import Batch
from apps.log.models import Member
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.log.model import Event
from ioer.log.rules import Refusal
from ioer.prompts import folds
from ioer.prompts.circumstances import SUBJECT
from ioer.prompts.procedure import adapted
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
)
register_folds(prompts=folds.fold_prompts)
register_records(prompt=folds.Prompt)
