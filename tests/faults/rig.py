"""An installation of real processes on a small disk, and the ways to break it."""

import sqlite3
from contextlib import ExitStack, closing, contextmanager

import psycopg

from tests.faults.disk import Disk
from tests.servers import Server, wait_for
from tests.services import PostgreSQL, redis_server, running


class Embedded:
    """One process, with SQLite. The processes' logs go in `folder`, which stays off the small disk."""

    faults = ("web", "disk")

    def __init__(self, folder, megabytes=128):
        self.folder, self.disk, self.webs, self._undo = folder, Disk(megabytes), [], ExitStack()

    def _machine(self, name, **env):
        (self.folder / name).mkdir(parents=True)
        machine = Server(self.folder / name, IOER_DATA=str(self.disk.path / "data"), **env)
        self._undo.callback(lambda: machine.process and machine.__exit__())
        return machine

    def _set_up(self):
        self.webs = [self._machine("web")]

    def __enter__(self):
        """Commands may be run from now, and the processes run after `start`."""
        with self._undo:
            self._undo.enter_context(self.disk)
            self._set_up()
            undo = self._undo.pop_all()
        self._undo.push(undo)
        return self

    def __exit__(self, *_):
        self._undo.close()

    def start(self):
        for web in self.webs:
            web.process = web.spawn("serve", "--port", str(web.port))
        for web in self.webs:
            wait_for(web._ready, 180)

    def query(self, statement):
        """Straight to the database, past anything that the product might get wrong."""
        with closing(sqlite3.connect(self.disk.path / "data/ioer.sqlite3", timeout=60)) as database, database:
            return database.execute(statement).fetchall()

    def database_runs(self):
        return True

    @contextmanager
    def without_web(self, random):
        web = random.choice(self.webs)
        web.stop()
        yield
        web.start()

    def without_disk(self, _):
        """The server is not restarted afterwards: it must recover by itself."""
        return self.disk.full(lambda: [self.webs[0].process.pid])


class ServerMode(Embedded):
    """Two web processes, a worker, beat, Redis and PostgreSQL."""

    faults = ("web", "worker", "redis", "postgresql", "disk")

    def __init__(self, folder, megabytes=320):
        super().__init__(folder, megabytes)

    def _set_up(self):
        self.folder.mkdir(parents=True, exist_ok=True)
        self.redis = self._undo.enter_context(redis_server(self.folder))
        self._log = self._undo.enter_context((self.folder / "postgresql.log").open("a"))
        (self.disk.path / "postgresql").mkdir()
        self.postgresql = PostgreSQL(self.disk.path / "postgresql", "min_wal_size=32MB", "max_wal_size=64MB")
        self._undo.callback(self.postgresql.stop)
        self.postgresql.start(self._log)
        env = {"DATABASE_URL": self.postgresql.url, "REDIS_URL": self.redis.url}
        self.webs = [self._machine(name, **env) for name in ("web-1", "web-2")]
        self._clock = self._machine("clock", **env)

    def _spawn(self, command):
        return self._undo.enter_context(running(self._clock.spawn(command)))

    def start(self):
        self._spawn("beat")
        self._worker = self._spawn("worker")
        super().start()

    def query(self, statement):
        with psycopg.connect(self.postgresql.url) as database:
            return database.execute(statement).fetchall()

    def database_runs(self):
        """It shuts down if it cannot write its own journal."""
        return self.postgresql.process.poll() is None

    @contextmanager
    def without_worker(self, _):
        self._worker.kill()
        self._worker.wait()
        yield
        self._worker = self._spawn("worker")

    @contextmanager
    def without_redis(self, _):
        self.redis.stop()
        yield
        self.redis.start()

    @contextmanager
    def without_postgresql(self, _):
        self.postgresql.kill()
        yield
        self.postgresql.start(self._log)

    @contextmanager
    def without_disk(self, _):
        with self.disk.full(self.postgresql.pids):
            yield
        self.postgresql.start(self._log)
