from apps.api.fields import Id, Time, choice, count, text
from apps.deadlines import pulse, reactions
from apps.deadlines.hearers import present
from apps.log.batch import Batch
from apps.log.registry import EventType, on_change, register, register_folds, register_records, warn_when
from ioer.deadlines import alerts, callback, incident, tasks
from ioer.log.model import Event, Record
from ioer.log.rules import Refusal
from ioer.roles import CONTRIBUTORS, RESCUE_CENTRE

CALLERS = (*RESCUE_CENTRE, "oim_liaison", "osc")


def _reaches_author(record: Record, event: Event, batch: Batch) -> bool:
    viewers = {str(account): viewer for account, viewer in present(batch.log).items()}
    return not record.audience.isdisjoint(viewers.get(event.author, ()))


def _check_acknowledgement(event: Event, batch: Batch) -> None:
    # A phone sounds by its own clock, so it may answer for a deadline whose alert is not raised yet.
    name = event.data["alert"]
    record = batch.get("alert", name) or batch.get("deadline", name.rpartition("@")[0])
    if record is None:
        raise Refusal("no_such_alert", "There is no such alert. What raised it may have been struck.")
    if not _reaches_author(record, event, batch):
        raise Refusal("forbidden", "This alert is for someone else, so you cannot acknowledge it.")


def _check_owner(event: Event, _: Batch) -> None:
    if "role" in event.data and "member" in event.data:
        raise Refusal("invalid", "data: A task has one owner. Give a role or a member, not both.")


def _check_task(event: Event, batch: Batch) -> None:
    task = batch.get("task", event.data["task"])
    if task and not _reaches_author(task, event, batch):
        raise Refusal("forbidden", "Only a task's owner, its author or the coordinator may change it.")


register(
    EventType(
        name="callback.agreed",
        data={"minutes": count(min_value=1, max_value=24 * 60)},
        roles=CALLERS,
        subject="callback",
        line=lambda event, _: f"Agreed to call back every {event.data['minutes']} minutes",
    ),
    EventType(
        name="callback.made",
        data={},
        roles=CALLERS,
        subject="callback",
        line=lambda event, _: "Made the callback",
    ),
    EventType(
        name="task.set",
        data={
            "text": text(500),
            "due": Time(),
            "role": choice(CONTRIBUTORS, required=False),
            "member": Id(required=False),
        },
        roles=CONTRIBUTORS,
        subject="task:{id}",
        line=tasks.set_line,
        audience=tasks.audience,
        check=_check_owner,
    ),
    EventType(
        name="task.postponed",
        data={"task": Id(), "due": Time()},
        roles=CONTRIBUTORS,
        subject="task:{task}",
        line=tasks.postponed_line,
        audience=tasks.audience,
        check=_check_task,
    ),
    EventType(
        name="task.done",
        data={"task": Id()},
        roles=CONTRIBUTORS,
        subject="task:{task}",
        line=tasks.done_line,
        audience=tasks.audience,
        check=_check_task,
    ),
    EventType(
        name=alerts.ACKNOWLEDGED,
        data={"alert": text(400)},
        roles=CONTRIBUTORS,
        subject=alerts.subject_of,
        line=alerts.acknowledged_line,
        audience=alerts.audience,
        check=_check_acknowledgement,
        logs=("incident", "organisation"),
    ),
    EventType(
        name=alerts.RAISED,
        data=None,
        roles=("watch",),
        subject=alerts.subject_of,
        line=alerts.raised_line,
        audience=alerts.audience,
        permanent=True,
    ),
    EventType(
        name=alerts.ESCALATED,
        data=None,
        roles=("watch",),
        subject=alerts.subject_of,
        line=alerts.escalated_line,
        audience=alerts.audience,
        permanent=True,
    ),
    EventType(
        name="alert.relayed",
        data=None,
        roles=("watch",),
        subject="relayed:{alert}",
        line=None,
        permanent=True,
    ),
    EventType(
        name="tally.changed_after_closing",
        data=None,
        roles=("watch",),
        subject=incident.AFTER_CLOSING,
        line=lambda event, _: "The tally changed after closing",
        permanent=True,
    ),
)
register_folds(
    callback=callback.fold_callback,
    task=tasks.fold_task,
    duty=alerts.fold_duty,
    relayed=alerts.fold_relayed,
    after_closing=incident.fold_after_closing,
)
register_records(callback=callback.Callback, task=tasks.Task, deadline=alerts.Deadline, alert=alerts.Alert)
on_change("timer", reactions.timer_changed)
on_change("alert", reactions.alert_changed)
on_change("tally", reactions.tally_changed)
warn_when("clock_stopped", pulse.stopped)
