from apps.accounts.trail import access_changed
from apps.api.fields import Id, choice, flag, optional_text, reason, text
from apps.incidents import desks, joining, membership
from apps.log.batch import Batch
from apps.log.registry import EventType, on_change, register, register_folds, register_records
from ioer.coordination import phase
from ioer.incident import desk, members, state
from ioer.incident.closing import check_closing
from ioer.log.model import Event
from ioer.log.rules import Refusal
from ioer.roles import CONTRIBUTORS, FREE_TEXT, RESCUE_CENTRE, ROLES


def needs_something(event: Event, _: Batch) -> None:
    if not event.data:
        raise Refusal("invalid", f"data: {event.type} needs at least one of its fields.")


def _check_opening(_: Event, batch: Batch) -> None:
    if joining.state_of(batch):
        raise Refusal("already_open", "This incident is open already.")


def _check_closing(event: Event, batch: Batch) -> None:
    if event.origin or joining.state_of(batch)["joined_into"]:
        raise Refusal("already_joined", "This incident has been joined to another. Close that one.")
    if tally := batch.get("tally", "tally"):
        check_closing(event.data["outcome"], tally.data)


register(
    EventType(
        name="incident.opened",
        data={
            "title": text(300),
            "role": choice(ROLES),
            "exercise": flag(),
            "consultation": flag(),
            "joint": flag(),
        },
        roles=CONTRIBUTORS,
        subject="incident",
        line=state.opened_line,
        permanent=True,
        check=_check_opening,
    ),
    EventType(
        name="call.updated",
        data={item: optional_text(2000) for item in state.CALL_ITEMS},
        roles=CONTRIBUTORS,
        subject="incident",
        line=state.call_line,
        audience=FREE_TEXT,
        outline=lambda event, _: "Updated the details of the first call",
        check=needs_something,
    ),
    EventType(
        name="incident.acknowledged",
        data={"number": text(60)},
        roles=RESCUE_CENTRE,
        subject="incident",
        line=lambda event, _: f"Acknowledged as incident {event.data['number']}",
    ),
    EventType(
        name="phase.declared",
        data={"phase": choice(state.PHASES), "reason": optional_text(1000)},
        # The onshore roles get as far as the check, which refuses them with the procedure's reason.
        roles=(*RESCUE_CENTRE, "oim_liaison", "osc", *phase.ONSHORE),
        subject="incident",
        line=state.phase_line,
        audience=FREE_TEXT,
        outline=state.phase_outline,
        check=lambda event, _: phase.check_source(event),
    ),
    EventType(
        name="incident.joined",
        data={"into": Id()},
        roles=RESCUE_CENTRE,
        subject="incident",
        line=state.joined_line,
        permanent=True,
        check=joining.check_join,
        effect=joining.join,
    ),
    EventType(
        name="incident.closed",
        data={"outcome": choice(list(state.OUTCOMES)), "reason": reason()},
        roles=("smc",),
        subject="incident",
        line=state.closed_line,
        audience=FREE_TEXT,
        outline=lambda event, _: f"Closed as {state.OUTCOMES[event.data['outcome']]}",
        check=_check_closing,
    ),
    EventType(
        name="member.joined",
        data=None,
        roles=ROLES,
        subject="member:{member}",
        line=members.joined_line,
        audience=members.HOSTS,
        permanent=True,
    ),
    EventType(
        name="member.removed",
        data=None,
        roles=("smc",),
        subject="member:{member}",
        line=lambda event, _: f"Removed {event.data['name']}",
        audience=members.HOSTS,
        permanent=True,
    ),
    EventType(
        name="incident.listed",
        data=None,
        roles=("watch",),
        subject="listing:{incident}",
        line=None,
        permanent=True,
    ),
)
register_folds(
    incident=state.fold_incident,
    member=members.fold_member,
    listing=desk.fold_listing,
)
register_records(incident=state.Incident, member=members.Member, listing=desk.Listing)
on_change("incident", desks.incident_changed)
access_changed.connect(membership.follow_account)
