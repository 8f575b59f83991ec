"""Twenty clients at work in one incident while the installation is broken and mended, again and again."""

import json
import time
from collections import Counter, defaultdict
from contextlib import ExitStack
from random import Random

from tests.callers import ago, crowd
from tests.faults.clients import Client
from tests.servers import wait_for

CLIENTS = 20
# Only ends a run that would hang.
PATIENCE = 180
EVENTS = "SELECT event_id, author, type, data FROM log_storedevent"


class Trial:
    def __init__(self, rig, admin, seed, pace=4):
        self.rig, self.random, self._undo = rig, Random(seed), ExitStack()
        self.smc = admin.open("Fault trial")
        place, people = self.smc.place("Quay"), self.smc.listed(crowd(100))
        # One role, so that all must see the very same records.
        guests = [self.smc.guest("watch", name=f"Client {n}") for n in range(CLIENTS)]
        self.clients = [
            Client(guest, rig.webs[n % len(rig.webs)], people, place, Random(f"{seed} {n}"), pace)
            for n, guest in enumerate(guests)
        ]
        self.deadlines = []
        # By fault: the seconds from its mending until all were up to date, and until its alert was seen.
        self.recoveries = defaultdict(list)

    def __enter__(self):
        for client in self.clients:
            self._undo.enter_context(client)
        wait_for(lambda: all(client.cursor for client in self.clients), PATIENCE)
        return self

    def __exit__(self, *_):
        for client in self.clients:
            client.stop()
        self._undo.close()

    def counts(self):
        return sum((Counter(dict(client.counts)) for client in self.clients), Counter())

    def _seen_by_all(self, events):
        def seen():
            assert [result for client in self.clients for result in client.rejected] == []
            return all(("log", each) in client.picture for client in self.clients for each in events)

        wait_for(seen, PATIENCE, 0.1)

    def _all_write(self):
        return [client.write_something() for client in self.clients]

    def _until_a_write_is_refused(self):
        """A database has room in hand, which long notes use up."""
        # Only a real full disk is named as one.
        status = 507 if self.rig.disk.mounted else "refused"
        client, before = self.random.choice(self.clients), self.counts()[status]

        def refused():
            self.rig.disk.top_up()
            for _ in range(0 if client.outbox else 5):
                client.write("note.added", text=self.random.randbytes(4000).hex())
            return self.counts()[status] > before or not self.rig.database_runs()

        wait_for(refused, PATIENCE)

    def _until_the_database_is_named(self):
        before = self.counts()[503]
        self.random.choice(self.clients).write_something()
        wait_for(lambda: self.counts()[503] > before, PATIENCE)

    def set_deadline(self, seconds):
        setter = self.random.choice(self.clients)
        task = setter.write("task.set", text="Call the quay", due=ago(seconds=-seconds), role="watch")
        self._seen_by_all([task])
        self.deadlines.append(f"task:{task}")
        return self.deadlines[-1]

    def strike(self, fault):
        """It lands among twenty requests, and lasts past a deadline."""
        due = time.monotonic() + 2
        deadline = self.set_deadline(2)
        written = self._all_write()
        time.sleep(self.random.uniform(0, 0.3))
        with getattr(self.rig, f"without_{fault}")(self.random):
            if fault == "disk":
                self._until_a_write_is_refused()
            if fault == "postgresql":
                self._until_the_database_is_named()
            if fault in ("worker", "redis"):
                # Neither is needed to write, nor for a write through one process to reach another's sockets.
                self._seen_by_all([client.write_something() for client in self.clients[:4]])
            written += [client.write_something() for client in self.clients[-4:]]
            time.sleep(max(0, due - time.monotonic()) + self.random.uniform(0, 1))
        mended = time.monotonic()
        self._seen_by_all([*written, *(client.write_something() for client in self.clients[:4])])
        current = time.monotonic() - mended
        pictures = [client.picture for client in self.clients]
        wait_for(lambda: all(each["deadline", deadline]["state"] == "due" for each in pictures), PATIENCE)
        self.recoveries[fault].append((current, time.monotonic() - mended))

    def settle(self):
        """Stops writing, and waits until every client has been sent the log's last change."""
        for client in self.clients:
            client.quiet = True
        self._seen_by_all(self._all_write())
        wait_for(lambda: not any(client.outbox for client in self.clients), PATIENCE)

    def _event_problems(self, stored):
        authors = {client.caller.member for client in self.clients}
        theirs = [row for row in stored if row[1] in authors and row[2] != "member.joined"]
        times, content = Counter(row[0] for row in theirs), {row[0]: row[1:] for row in theirs}
        for client in self.clients:
            for id, sent in client.acknowledged.items():
                if (count := times.pop(id, 0)) != 1:
                    yield f"Acknowledged event {id} is stored {count} times."
                    continue
                author, type, data = content[id]
                # The server writes times in its own way.
                same = (
                    json.loads(data).items() >= {k: v for k, v in sent["data"].items() if k != "due"}.items()
                )
                if not same or (author, type) != (client.caller.member, sent["type"]):
                    yield f"Acknowledged event {id} is not as it was sent."
        yield from (f"Event {id} is stored, and no client sent it." for id in times)

    def _deadline_problems(self, stored):
        raised = [json.loads(data)["alert"] for *_, type, data in stored if type == "alert.raised"]
        for deadline in self.deadlines:
            if (count := sum(each.startswith(deadline) for each in raised)) != 1:
                yield f"Deadline {deadline} fired {count} times."

    def _picture_problems(self):
        """The clock goes on escalating alerts, so a difference counts only while the log stands still."""
        while True:
            truth = self.clients[0].caller.state()
            # Its last lines may still be on their way.
            self._seen_by_all([id for kind, id in truth if kind == "log"][-1:])
            pictures = [client.picture.copy() for client in self.clients]
            wrong = [n for n, picture in enumerate(pictures) if picture != truth]
            if not wrong or truth == self.clients[0].caller.state():
                return [f"Client {n}'s picture is not the server's." for n in wrong]

    def problems(self):
        """After `settle`."""
        stored, verified = self.rig.query(EVENTS), self.rig.webs[0].run("verify")
        return [
            *self._event_problems(stored),
            *self._deadline_problems(stored),
            *self._picture_problems(),
            *([f"ioer verify failed: {verified.stderr}"] if verified.returncode else []),
        ]
