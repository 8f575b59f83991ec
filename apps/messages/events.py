from apps.accounts.models import Account
from apps.api.fields import Fields, choice, count, flag, optional_text, text
from apps.incidents.joining import state_of
from apps.log.batch import Batch
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.log.model import Data, Event
from ioer.messages import cap, forms, issued
from ioer.roles import FREE_TEXT

_ITEM, _ADDRESS = 8000, 2000


def _earlier(event: Event, batch: Batch) -> list[Data]:
    batch.settle()
    return [
        each.data
        for each in batch.store.records_of("message")
        if each.data["format"] == issued.format_of(event)
    ]


def _check_alert(event: Event, batch: Batch) -> None:
    issued.check_alert(event, _earlier(event, batch))


def _number(event: Event, batch: Batch) -> None:
    author = Account.objects.get(pk=event.author)
    sender = f"ioer.{author.organisation_id or batch.log.id}"
    given = issued.numbering(event, _earlier(event, batch), state_of(batch), sender)
    batch.write(issued.NUMBERED, given, author, event.role, at=event.at)


_FIELDS: dict[issued.Format, Fields] = {
    "sitrep": {
        "priority": choice(forms.PRIORITIES),
        "full": flag(),
        "final": flag(),
        "to": optional_text(_ADDRESS),
        **{item: optional_text(_ITEM) for item in forms.FULL_FORM},
    },
    "methane": {"major": flag(), **{item: optional_text(_ITEM) for item in forms.ETHANE}},
    "cap": {
        "event": text(200),
        "urgency": choice(cap.URGENCIES, required=False),
        "severity": choice(cap.SEVERITIES, required=False),
        "certainty": choice(cap.CERTAINTIES, required=False),
        "headline": optional_text(160),
        "description": optional_text(_ITEM),
        "instruction": optional_text(_ITEM),
        "area": optional_text(_ADDRESS),
        "position": optional_text(200),
        "radius_miles": count(max_value=1000, required=False),
        "public": flag(),
        "cancels": flag(),
    },
}

register(
    *(
        EventType(
            name=f"{form}.issued",
            data={"from": optional_text(_ADDRESS), **fields},
            roles=issued.ISSUERS[form],
            subject="message:{id}",
            line=issued.line,
            audience=FREE_TEXT,
            outline=issued.outline,
            check=_check_alert if form == "cap" else None,
            effect=_number,
        )
        for form, fields in _FIELDS.items()
    ),
    EventType(
        name=issued.NUMBERED,
        data=None,
        roles=issued.ISSUERS["sitrep"],
        subject="message:{message}",
        line=None,
        permanent=True,
    ),
)
register_folds(message=issued.fold_message)
register_records(message=issued.Message)
