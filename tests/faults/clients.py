"""A client that works as the app does: an outbox that only the server's answer empties, and a socket."""

import json
import threading
from collections import Counter
from contextlib import suppress

import httpx
from websockets.exceptions import WebSocketException
from websockets.sync.client import connect

from tests.callers import ago, event

RETRY_SECONDS = 1


class Client:
    def __init__(self, caller, server, people, place, random, pace):
        """It writes of its own accord every `pace` seconds or so."""
        self.caller, self.people, self.place, self.random, self.pace = caller, people, place, random, pace
        self.address = f"ws://127.0.0.1:{server.port}/ws/v1/incidents/{caller.incident}/"
        caller.http = httpx.Client(base_url=server.url, verify=False, trust_env=False, timeout=45)
        self.outbox, self.acknowledged, self.rejected = [], {}, []
        self.picture, self.cursor = {}, 0
        self.counts = Counter()
        self.quiet, self._stopping, self._wake = False, threading.Event(), threading.Event()
        self._socket = None
        self._threads = [threading.Thread(target=work, daemon=True) for work in (self._upload, self._listen)]

    def __enter__(self):
        for thread in self._threads:
            thread.start()
        return self

    def stop(self):
        self._stopping.set()
        self._wake.set()

    def __exit__(self, *_):
        self.stop()
        if self._socket:
            self._socket.close()
        for thread in self._threads:
            thread.join()
        self.caller.http.close()

    def write(self, type, **data):
        made = event(type, ago(), **data)
        self.outbox.append(made)
        self._wake.set()
        return made["id"]

    def write_something(self):
        """Clients name the same people and craft, so that their writes meet in the same folds."""
        pick, made = self.random.choice, list(self.acknowledged.values())
        craft = {"craft": f"Boat {self.random.randrange(20)}", "count": self.random.randint(1, 5)}
        seen = ("person.seen", {"person": pick(self.people), "place": self.place})
        choices = [seen, seen, seen, ("note.added", {"text": f"Note {len(made)}"})]
        choices.append(pick([("craft.departed", {**craft, "from": None, "to": self.place}), seen]))
        choices.append(pick([("craft.arrived", {**craft, "place": self.place}), seen]))
        if made and made[-1]["type"] == "person.seen":
            choices.append(("event.struck", {"event": made[-1]["id"], "reason": "A mistake"}))
        type, data = pick(choices)
        return self.write(type, **data)

    def _post(self, batch):
        try:
            answer = self.caller.request("POST", "events/", json={"sent_at": ago(), "events": batch})
        except httpx.TransportError:
            self.counts["unanswered"] += 1
            return False
        if answer.status_code != 200:
            self.counts["refused"] += 1
            self.counts[answer.status_code] += 1
            return False
        for sent, result in zip(batch, answer.json()["results"], strict=True):
            self.counts[result["status"]] += 1
            if result["status"] == "rejected":
                self.rejected.append(result)
            else:
                self.acknowledged[sent["id"]] = sent
        del self.outbox[: len(batch)]
        return True

    def _upload(self):
        while not self._stopping.is_set():
            self._wake.clear()
            if self.outbox:
                if not self._post(self.outbox[:100]):
                    self._stopping.wait(RETRY_SECONDS)
            elif not self._wake.wait(self.pace * self.random.uniform(0.5, 1.5)) and not self.quiet:
                self.write_something()

    def _hear(self, message):
        for record in message["records"]:
            if record["data"] is None:
                self.picture.pop((record["kind"], record["id"]), None)
            else:
                self.picture[record["kind"], record["id"]] = record["data"]
        self.cursor = message["cursor"]

    def _listen(self):
        """It never starts again from 0, so a change that a fault made it miss stays missing."""
        headers = {"Authorization": f"Bearer {self.caller.token}"}
        options = {"additional_headers": headers, "proxy": None, "max_size": None, "ping_interval": None}
        while not self._stopping.is_set():
            with (
                suppress(OSError, WebSocketException),
                connect(f"{self.address}?after={self.cursor}", **options) as self._socket,
            ):
                self.counts["sockets"] += 1
                while not self._stopping.is_set():
                    self._hear(json.loads(self._socket.recv(36)))
            self._stopping.wait(RETRY_SECONDS)
