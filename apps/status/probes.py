"""Each asks one part directly, and gives up within seconds."""

import logging
import threading
import time
from contextlib import suppress

from django.conf import settings
from django.db import Error, connection
from django.utils.crypto import salted_hmac

PATIENCE_SECONDS = 3
_FRESH_SECONDS = 1
_MARK = "ioer:secret"

logger = logging.getLogger(__name__)


class _Server:
    """Not through the pool, where a busy database would look dead, and a dead one take 30 s to show."""

    def __init__(self) -> None:
        self._lock, self._until, self._answered = threading.Lock(), 0.0, False

    def answers(self) -> bool:
        import psycopg

        # Anyone may ask, so a crowd of them gets one connection a second.
        with self._lock:
            if time.monotonic() >= self._until:
                address = connection.get_connection_params()
                address["connect_timeout"] = PATIENCE_SECONDS
                self._answered = False
                with suppress(psycopg.Error), psycopg.connect(**address) as own:
                    # A standby answers too, and takes no entries.
                    self._answered = own.execute("SHOW transaction_read_only").fetchone() == ("off",)
                self._until = time.monotonic() + _FRESH_SECONDS
            return self._answered


_server = _Server()


def database_answers() -> bool:
    if connection.vendor == "postgresql":
        return _server.answers()
    with suppress(Error), connection.cursor() as cursor:
        cursor.execute("SELECT 1")
        return True
    return False


def _own_mark() -> bytes:
    return salted_hmac(_MARK, "", algorithm="sha256").hexdigest()[:16].encode()


def _mark_in_redis(*, replace: bool) -> bytes | None:
    """The mark of the secret on the machine that started last. None if Redis does not answer."""
    import redis
    from redis.backoff import NoBackoff
    from redis.retry import Retry

    once = {"socket_timeout": PATIENCE_SECONDS, "retry": Retry(NoBackoff(), 0)}
    with suppress(redis.RedisError), redis.Redis.from_url(settings.REDIS_URL, **once) as client:
        mark = client.getset(_MARK, _own_mark()) if replace else client.get(_MARK)
        return mark if isinstance(mark, bytes) else _own_mark()
    return None


def ask_redis() -> tuple[bool, bool]:
    """Whether it answers, and whether another machine has a different secret."""
    mark = _mark_in_redis(replace=False)
    return mark is not None, mark not in (None, _own_mark())


def compare_secrets() -> None:
    """At start-up. It only warns, since a secret that is being replaced differs too."""
    if settings.REDIS_URL and _mark_in_redis(replace=True) not in (None, _own_mark()):
        logger.warning("The last server to start had another secret. Give all the same IOER_SECRET.")
