"""Fails a test in which a transaction takes logs in an order that could deadlock on PostgreSQL."""

from django.db import connection

from apps.log import locks
from apps.log.models import Log


class LockOrder:
    def __init__(self, hold):
        self._hold, self._transaction, self._held, self.faults = hold, None, [], []

    def __call__(self, log_id):
        log = self._hold(log_id)
        transaction = next((each for each in connection.atomic_blocks if not each._from_testcase), None)
        if transaction is not self._transaction:
            self._transaction, self._held = transaction, []
        # Nobody else can hold a log that this transaction has just made.
        if log.kind == Log.Kind.INCIDENT and log.seq and log not in self._held:
            later = [each for each in self._held if each.kind != log.kind or (each.seq and each.id > log.id)]
            if later:
                self.faults.append(f"An incident was locked after an {later[0].kind}: see {locks.__name__}.")
        self._held.append(Log(id=log.id, kind=log.kind, seq=log.seq))
        return log
