"""What the script does next, given what the players have done. Its times are minutes from the start."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from ioer.exercises.placeholders import Meanings, own_name
from ioer.exercises.scenario import GRACE, PATIENCE, Action, Scenario
from ioer.log.model import Event
from ioer.words import squash


@dataclass
class Progress:
    """Plain JSON, stored with the exercise. Actions go by their place in the scenario, as text."""

    injected: int = 0
    # The last change of phase that the scripted roles have acknowledged.
    phase: str = ""
    names: dict[str, str] = field(default_factory=dict)
    # The actions that the script has finished with.
    settled: list[int] = field(default_factory=list)
    # By action and person, the players' entries that did it.
    entries: dict[str, dict[str, str]] = field(default_factory=dict)
    # When an action was first refused.
    refused: dict[str, float] = field(default_factory=dict)


@dataclass
class Script:
    scenario: Scenario
    played: Collection[str]
    progress: Progress

    @property
    def end(self) -> float:
        return self.scenario.minutes + GRACE + PATIENCE

    def is_players(self, action: Action) -> bool:
        return action.role in self.played and (action.routine or action.expected is not None)

    def _time(self, action: Action) -> float:
        return action.expected.by + GRACE if action.expected and self.is_players(action) else action.at

    def _ready(self) -> Iterator[tuple[int, Action]]:
        """Lazy, so that settling one action frees those that wait for it in the same pass."""
        settled = self.progress.settled
        before = set(settled)
        for index, action in enumerate(self.scenario.actions):
            if index not in before and all(each in settled for each in action.needs):
                yield index, action

    def due(self, minute: float) -> Iterator[tuple[int, Action]]:
        """What to log now. The caller settles each, or notes that it was refused."""
        for index, action in self._ready():
            left = self.is_players(action) and not (action.expected and action.expected.cover)
            if left and action.routine:
                self.settle(index)
            elif self._time(action) <= minute:
                if left or minute >= self.progress.refused.get(str(index), minute) + PATIENCE:
                    self.settle(index)
                else:
                    yield index, action

    def next_minute(self) -> float:
        refused, injects = self.progress.refused, self.scenario.injects[self.progress.injected :]
        times = [
            refused[str(index)] + PATIENCE if str(index) in refused else self._time(action)
            for index, action in self._ready()
        ]
        return min([self.end, *times, *(each.at for each in injects[:1])])

    def settle(self, index: int) -> None:
        if index not in self.progress.settled:
            self.progress.settled.append(index)

    def remaining(self, index: int) -> list[int]:
        """The people for whom no player has done it."""
        done = self.progress.entries.get(str(index), {})
        return [person for person in self.scenario.actions[index].people if str(person) not in done]

    def _fits(self, index: int, event: Event, meanings: Meanings) -> Iterator[int]:
        action = self.scenario.actions[index]
        fields = {*(action.expected.match if action.expected else ())}
        fields.update(key for key, value in action.data.items() if value == "$person")
        for person in self.remaining(index):
            wanted = {key: meanings.filled(action.data[key], person) for key in fields}
            if all(squash(str(value)) == squash(str(event.data.get(key))) for key, value in wanted.items()):
                yield person

    def credit(self, event: Event, minute: float, meanings: Meanings) -> tuple[int, list[str]] | None:
        """Takes a player's entry as the nearest action that it fits. Gives that, once it is complete."""
        fitting = [
            (max(action.at - minute, minute - action.expected.by, 0), index, person)
            for index, action in enumerate(self.scenario.actions)
            if action.expected
            and event.type in action.expected.types
            and action.expected.earliest <= minute
            # A player may be ahead of a scripted role, which then has nothing left to do.
            and (action.role in self.played or index not in self.progress.settled)
            for person in self._fits(index, event, meanings)
        ]
        if not fitting:
            return None
        _, index, person = min(fitting)
        entries = self.progress.entries.setdefault(str(index), {})
        entries[str(person)] = event.id
        if index not in self.progress.settled:
            self._adopt_names(self.scenario.actions[index], event)
        if self.remaining(index):
            return None
        self.settle(index)
        return index, list(entries.values())

    def _adopt_names(self, action: Action, event: Event) -> None:
        """From here on the script speaks of the player's case, place or boat in the place of its own."""
        for key, value in action.data.items():
            name, theirs = own_name(value), event.data.get(key)
            if name in action.makes and theirs and isinstance(theirs, str):
                self.progress.names[str(name)] = theirs
        if action.name:
            self.progress.names[action.name] = event.id

    def discredit(self, event_id: str, minute: float) -> None:
        """An entry was struck, so its action is to be done again."""
        for key, entries in self.progress.entries.items():
            for person in [person for person, entry in entries.items() if entry == event_id]:
                del entries[person]
                # Later than that, the script has done it or the story has moved on.
                if int(key) in self.progress.settled and minute < self._time(self.scenario.actions[int(key)]):
                    self.progress.settled.remove(int(key))
