"""One pass of the script: it reads what the players did, then does what is due, as the roles would."""

from dataclasses import asdict
from datetime import datetime, timedelta
from functools import cached_property

from django.db.models import Min
from rest_framework.exceptions import APIException

from apps.accounts.models import Account
from apps.deadlines import clock
from apps.deadlines.hearers import present
from apps.deadlines.models import Wake
from apps.exercises import library, steps
from apps.exercises.models import Run
from apps.incidents.membership import admit
from apps.log import rows
from apps.log.batch import writing
from apps.log.models import Log, Member, StoredEvent
from apps.log.store import Store
from ioer.deadlines.alerts import ACKNOWLEDGED
from ioer.exercises import records
from ioer.exercises.expectations import MET
from ioer.exercises.people import name_of, ref_of
from ioer.exercises.placeholders import Meanings
from ioer.exercises.scenario import GRACE, Action
from ioer.exercises.script import Progress, Script
from ioer.log.model import Data
from ioer.log.rules import Refusal
from ioer.log.strikes import STRUCK
from ioer.roles import only

MINUTE = timedelta(minutes=1)
_CALLERS = ("oim_liaison", "watch")
_CALLS_EARLY = timedelta(seconds=10)


def role_of(log: Log, controller: Account) -> str:
    return str(Member.objects.get(log=log, account=controller).roles[0])


class Stage:
    """Only for a run whose log is held."""

    def __init__(self, run: Run) -> None:
        self.run, self.log, self.store = run, run.log, Store(run.log)
        self.scenario = library.checked(run.source)
        self._listed: dict[tuple[str, str], str] = {}
        self.script = Script(self.scenario, run.played, Progress(**run.progress))
        self.meanings = Meanings(run.log.id, run.started_at, self.script.progress.names, self._person_id)

    @cached_property
    def cast(self) -> dict[str, Account]:
        accounts = {str(each.id): each for each in Account.objects.filter(pk__in=self.run.cast.values())}
        return {role: accounts[account] for role, account in self.run.cast.items()}

    @property
    def scripted(self) -> list[str]:
        return [role for role in self.run.cast if role not in self.run.played]

    def _person_id(self, number: int) -> str:
        """Empty for someone who is not listed, which no event takes."""
        if not self._listed:
            people = self.store.records_of("person")
            self._listed = {(each.data["ref"], each.data["name"]): each.id for each in people}
        return self._listed.get((ref_of(number), name_of(number)), "")

    def time_of(self, minute: float) -> datetime:
        return self.run.started_at + minute * MINUTE

    def _minute_of(self, moment: datetime) -> float:
        # A time is kept to the microsecond, and must not fall short of the minute that it was made from.
        return (moment - self.run.started_at) / MINUTE + 1e-7

    def record(self, kind: str, record_id: str | None = None) -> Data:
        found = self.store.record((kind, record_id or kind))
        return found.data if found else {}

    def _write(self, event_type: str, **data: object) -> None:
        with writing(self.log.id) as batch:
            batch.write(event_type, data, None, "watch")

    def _read_players(self, minute: float) -> None:
        new = StoredEvent.objects.filter(log=self.log, seq__gt=self.run.seen).order_by("seq")
        theirs = new.exclude(author__in=["", *self.run.cast.values()]).values_list(*rows.EVENT_COLUMNS)
        for event in map(rows.read_event, list(theirs)):
            if event.type == STRUCK:
                if self.record("log", event.data["event"]).get("struck"):
                    self.script.discredit(event.data["event"], minute)
            elif met := self.script.credit(event, self._minute_of(event.at), self.meanings):
                self._write(MET, expectation=str(met[0]), events=met[1])

    def _inject(self, minute: float) -> None:
        progress = self.script.progress
        for inject in self.scenario.injects[progress.injected :]:
            if inject.at <= minute:
                self._write(records.INJECTED, to=inject.to, text=self.meanings.filled(inject.text))
                progress.injected += 1

    def _author(self, action: Action) -> Account:
        if action.log in (steps.SEARCH_PLANNED, steps.SEARCH_DIVIDED) and action.role in self.run.played:
            # Only a member may plan. As a watch officer, the script cannot become the coordinator.
            with writing(self.log.id) as batch:
                return admit(batch, self.cast["watch"], ["watch"]).account
        return self.cast[action.role]

    def _act(self, index: int, action: Action, minute: float) -> None:
        progress = self.script.progress
        each = [steps.data_of(action, self.meanings, person) for person in self.script.remaining(index)]
        try:
            events = steps.perform(self.log, self.scenario, action, self._author(action), each)
        except (Refusal, APIException) as refusal:
            if str(index) not in progress.refused:
                progress.refused[str(index)] = minute
                step = {"line": action.line, "role": action.role, "type": action.log}
                self._write(records.REFUSED, **step, message=str(refusal))
            return
        self.script.settle(index)
        if action.name and events:
            progress.names[action.name] = events[0]
        # Where it stands in for a player, their action stays missed.
        if action.expected and action.role not in self.run.played:
            self._write(MET, expectation=str(index), events=events)

    def _callback_time(self) -> datetime | None:
        callback = self.record("deadline", "callback")
        if callback and callback["state"] != "done" and set(_CALLERS).isdisjoint(self.run.played):
            return datetime.fromisoformat(callback["due"]) - _CALLS_EARLY
        return None

    def _as(self, role: str, event_type: str, **data: object) -> None:
        try:
            with writing(self.log.id) as batch:
                steps.send(batch, self.cast[role], role, event_type, [data])
        except Refusal:
            # A player has removed that member. The alert then goes up, as it would for anyone absent.
            return

    def _keep_watch(self, moment: datetime) -> None:
        """What any competent role does untold: callbacks, and answering its alerts and changes of phase."""
        if (due := self._callback_time()) and due <= moment:
            self._as(next(role for role in _CALLERS if role in self.cast), "callback.made")
        if (change := self.record("phase_change")) and change["declaration"] != self.script.progress.phase:
            self.script.progress.phase = change["declaration"]
            with writing(self.log.id) as batch:
                for role in (role for role in self.scripted if self.run.cast[role] != change["author"]):
                    heard = {"declaration": change["declaration"]}
                    steps.send(batch, self.cast[role], role, "phase.acknowledged", [heard])
        if Wake.objects.filter(log=self.log, at__lte=moment + timedelta(seconds=1)).exists():
            clock.attend(self.log.id)
        for alert in self.open_alerts(for_players=False):
            hearer = next((role for role in self.scripted if self._viewer(role) & {*alert["to"]}), None)
            if hearer:
                self._as(hearer, ACKNOWLEDGED, alert=alert["id"])

    def _viewer(self, role: str) -> frozenset[str]:
        return only(self.run.cast[role]) | {role}

    @cached_property
    def players(self) -> frozenset[str]:
        """The roles and members that are people."""
        cast = set(self.run.cast.values())
        viewers = [viewer for account, viewer in present(self.log).items() if str(account) not in cast]
        return frozenset(self.run.played).union(*viewers)

    def open_alerts(self, *, for_players: bool) -> list[Data]:
        timers = (timer.data["alert"] for timer in self.store.records_of("timer"))
        alerts = ({**self.record("alert", name), "id": name} for name in timers)
        return [a for a in alerts if a.get("open") and self.players.isdisjoint(a["to"]) != for_players]

    def _next(self, incident: Data) -> datetime:
        if closed := incident.get("closed"):
            # Long enough for a closing to be undone.
            return datetime.fromisoformat(closed["at"]) + GRACE * MINUTE
        wake = Wake.objects.filter(log=self.log, repeats=0).aggregate(at=Min("at"))["at"]
        return min(filter(None, [self.time_of(self.script.next_minute()), self._callback_time(), wake]))

    def end(self, by: Account | None = None) -> None:
        with writing(self.log.id) as batch:
            batch.write(records.ENDED, {}, by, role_of(self.log, by) if by else "watch")
            if not self.record("incident")["outcome"]:
                why = "The exercise was ended before the incident had been closed"
                batch.write("incident.closed", {"outcome": "resolved", "reason": why}, by, "smc")
            if controller := self.run.controller:
                # The whole report and the archive are a coordinator's.
                admit(batch, controller, ["smc"])
        self.run.next_at = None

    def play(self, moment: datetime) -> None:
        minute = self._minute_of(moment)
        self._read_players(minute)
        if not self.record("incident")["outcome"]:
            self._inject(minute)
            for index, action in self.script.due(minute):
                self._act(index, action, minute)
            self._keep_watch(moment)
        incident = self.record("incident")
        self.run.next_at = self._next(incident)
        if self.run.next_at <= moment if incident["outcome"] else minute >= self.script.end:
            self.end()
        self.save()

    def save(self) -> None:
        self.run.seen = Log.objects.values_list("seq", flat=True).get(pk=self.log.id)
        self.run.progress = asdict(self.script.progress)
        self.run.save(update_fields=["seen", "progress", "next_at"])
