"""An incident takes a copy of its rescue centre's changes, so that its folds read only its own log."""

from apps.accounts.models import Organisation
from apps.log.batch import Batch
from apps.log.models import Log, Member
from apps.log.store import Store
from ioer.log.model import Record
from ioer.prompts.changes import CENTRE
from ioer.prompts.folds import ADOPTED


def adopt(batch: Batch, centre: Organisation) -> None:
    log = Log.objects.filter(pk=centre.id).first()
    changes = {each.id: each.data for each in Store(log).records_of("procedure_change")} if log else {}
    held = batch.store.record(("adopted", "adopted"))
    if changes != (held.data if held else {}):
        batch.write(ADOPTED, {"centre": centre.name, "changes": changes}, None, "watch")


def _at_centre(member: Record | None) -> bool:
    return member is not None and not CENTRE.isdisjoint(member.data["roles"])


def member_changed(before: Record | None, after: Record | None, batch: Batch) -> None:
    """The procedure is that of the first rescue centre to attend, as it stood at that moment."""
    if after is None or _at_centre(before) or not _at_centre(after):
        return
    staff = Member.objects.filter(log=batch.log, account__organisation__kind=Organisation.Kind.RESCUE_CENTRE)
    attending = staff.select_related("account__organisation").order_by("pk")
    first = next((each.account for each in attending if not CENTRE.isdisjoint(each.roles)), None)
    if first and first.organisation and str(first.id) == after.id:
        adopt(batch, first.organisation)
