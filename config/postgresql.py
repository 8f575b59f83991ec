"""Server mode's database, set to be back in use within seconds of a restart."""

from typing import Any, Self

import dj_database_url
import psycopg
from django.db import connection
from psycopg_pool import ConnectionPool

from ioer.log.rules import Refusal

# A machine that loses power closes no connection. By default, a log that it held would stay locked for hours.
_LET_GO = (
    "SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; "
    "SET tcp_keepalives_count = 3; SET tcp_user_timeout = 25000"
)

# How long a request waits for a connection. A surge needs the first. With the database away, two such waits
# in a row, the writer's and the view's, would outlast a phone's patience, and it would never hear the cause.
WAIT_SECONDS, WAIT_WHILE_AWAY_SECONDS = 30, 3
_away: set[ConnectionPool] = set()


def _try_again(pool: ConnectionPool) -> None:
    """Starts again, where the pool would wait twice as long after each failure."""
    # With connections in use, the database is there and merely allows no more.
    if pool.get_stats()["pool_size"] <= pool.min_size:
        pool.timeout = WAIT_WHILE_AWAY_SECONDS
        _away.add(pool)
    pool.check()


class Pooled(psycopg.Connection[Any]):
    @classmethod
    def connect(cls, *args: Any, **kwargs: Any) -> Self:
        made = super().connect(*args, **kwargs)
        made.cursor().execute(_LET_GO)
        for pool in list(_away):
            pool.timeout = WAIT_SECONDS
            _away.discard(pool)
        return made

    def execute(self, *args: Any, **kwargs: Any) -> Any:
        """Only the pool's check calls this. It would find dead connections singly, doubling its pause."""
        try:
            return super().execute(*args, **kwargs)
        except psycopg.OperationalError:
            connection.pool.check()  # type: ignore[attr-defined]
            raise


def database(url: str) -> dict[str, Any]:
    try:
        found: dict[str, Any] = dict(dj_database_url.parse(url, conn_health_checks=True))
    except ValueError:
        message = "DATABASE_URL must be postgresql://user:password@host/name, with any / # ? percent-encoded."
        raise Refusal("invalid", message) from None
    pool = {
        "min_size": 1,
        "max_size": 20,
        "connection_class": Pooled,
        "timeout": WAIT_SECONDS,
        "reconnect_timeout": 2,
        "reconnect_failed": _try_again,
    }
    # The same from this end, should it be the database's machine.
    patience = {"connect_timeout": 5, "keepalives_idle": 10, "keepalives_interval": 5, "keepalives_count": 3}
    found["OPTIONS"] = {**patience, "tcp_user_timeout": 25_000, **found.get("OPTIONS", {}), "pool": pool}
    return found
