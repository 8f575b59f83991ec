from apps.access_log.noting import exported
from apps.accounts.models import Account
from apps.api.fields import text
from apps.log.batch import Batch
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.fallback import records
from ioer.incident.members import HOSTS
from ioer.log.model import Event
from ioer.roles import NAMES, ROLES


def _note_export(event: Event, batch: Batch) -> None:
    exported(Account.objects.get(pk=event.author), batch.log.id, "Printed list")


register(
    # The device prints, so that it needs no link. This is how the server hears of it.
    EventType(
        name="list.printed",
        data={"rows": text(records.ROW_LENGTH * records.MAX_ROWS, allow_blank=True)},
        roles=tuple(role for role in ROLES if role in NAMES),
        subject=records.print_subject,
        line=records.printed_line,
        audience=NAMES,
        permanent=True,
        effect=_note_export,
    ),
    EventType(
        name="entries.carried",
        data=None,
        roles=("watch",),
        subject="carried:{id}",
        line=records.carried_line,
        audience=HOSTS,
        permanent=True,
    ),
)
register_folds(print=records.fold_print)
register_records(print=records.PrintedList)
