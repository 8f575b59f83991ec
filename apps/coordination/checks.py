"""Gives each decision's rule what it needs from the log and the accounts."""

from apps.accounts.models import Account, Organisation
from apps.incidents import desks
from apps.incidents.joining import state_of
from apps.incidents.models import Incident
from apps.log.batch import Batch
from apps.prompts.adoption import adopt
from ioer.coordination import command, downmanning, police
from ioer.log.model import Data, Event
from ioer.log.rules import Refusal


def _data(batch: Batch, kind: str, record_id: str = "") -> Data | None:
    record = batch.get(kind, record_id or kind)
    return record.data if record else None


def _organisation(event: Event) -> str:
    return str(Account.objects.get(pk=event.author).organisation_id)


def meant_for_this(event: Event, _: Batch) -> None:
    if event.origin:
        raise Refusal("already_joined", "This incident has been joined to another. Decide it in that one.")


def still_open(event: Event, batch: Batch) -> None:
    meant_for_this(event, batch)
    if state_of(batch)["outcome"]:
        raise Refusal("closed", "This incident is closed. Reopen it first.")


def downmanning_start(_: Event, batch: Batch) -> None:
    downmanning.check_start(state_of(batch)["phase"])


def assuming(event: Event, batch: Batch) -> None:
    meant_for_this(event, batch)
    command.check_assuming(event, _data(batch, "coordinator"))


def handover(event: Event, batch: Batch) -> None:
    meant_for_this(event, batch)
    command.check_offering(event, _data(batch, "coordinator"))
    command.check_relief(event, _data(batch, "member", event.data["to"]), state_of(batch)["phase"])


def handover_answer(event: Event, batch: Batch) -> None:
    offer = command.check_answering(_data(batch, "handover", event.data["offer"]), "handover")
    if offer["member"] != event.author:
        raise Refusal("forbidden", f"Only {offer['to']}, who is taking over, can accept this handover.")


def transfer(event: Event, batch: Batch) -> None:
    still_open(event, batch)
    command.check_offering(event, _data(batch, "coordinator"))
    if chosen := event.data.get("organisation"):
        centres = Organisation.objects.filter(kind=Organisation.Kind.RESCUE_CENTRE, name=event.data["centre"])
        if chosen == _organisation(event) or not centres.filter(pk=chosen).exists():
            raise Refusal("no_such_centre", "Choose another rescue centre, by its own id and name.")


def list_at_other_centre(event: Event, batch: Batch) -> None:
    if chosen := event.data.get("organisation"):
        incident = Incident.objects.get(pk=batch.log.id)
        incident.desks.add(chosen)
        desks.publish(incident, state_of(batch))


def transfer_answer(event: Event, batch: Batch) -> None:
    offer = command.check_answering(_data(batch, "handover", event.data["offer"]), "transfer")
    if event.type == command.DECLINED or event.data.get("by"):
        return
    if offer["organisation"] != _organisation(event):
        raise Refusal(
            "not_accepted",
            f"It stays ours until {offer['to']} accepts. If they did so by telephone, name who spoke.",
        )


def follow_new_centre(event: Event, batch: Batch) -> None:
    offer = _data(batch, "handover", event.data["offer"])
    if offer and offer["organisation"]:
        adopt(batch, Organisation.objects.get(pk=offer["organisation"]))


def resuming(event: Event, batch: Batch) -> None:
    still_open(event, batch)
    if _data(batch, "suspension") is None:
        raise Refusal("not_suspended", "Search and rescue is not suspended.")


def primacy_offer(event: Event, batch: Batch) -> None:
    meant_for_this(event, batch)
    police.check_offer(event, _data(batch, "tally") or {}, state_of(batch)["outcome"])


def primacy_answer(event: Event, batch: Batch) -> None:
    police.check_acceptance(event, _data(batch, "primacy"))


def withdrawal(strike: Event, batch: Batch) -> None:
    """A withdrawal that crosses the acceptance must not take it back from someone who is acting on it."""
    offer = batch.event(strike.data["event"])
    if offer is None or offer.type not in (command.HANDOVER, command.TRANSFER, police.OFFERED):
        return
    handover, primacy = _data(batch, "handover", offer.id), _data(batch, "primacy")
    taken = handover and handover["state"] == "accepted"
    if taken or (primacy and primacy["offer"] == offer.id and primacy["accepted"]):
        raise Refusal("accepted", "This has been accepted already, so it cannot be withdrawn. Speak to them.")
