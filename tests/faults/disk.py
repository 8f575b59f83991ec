"""A small disk of our own, which can be filled without harm to the machine's."""

import errno
import os
import subprocess
import tempfile
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path


def _limit_file_size(pid, size):
    """As the process's owner, since root in a container may not limit another user's."""
    process = Path(f"/proc/{pid}")
    with suppress(FileNotFoundError, ProcessLookupError):
        ids = dict(
            line.split()[:2] for line in (process / "status").read_text().splitlines() if "id:" in line[:4]
        )
        owner = {"user": int(ids["Uid:"]), "group": int(ids["Gid:"])}
        done = subprocess.run(["prlimit", f"--pid={pid}", f"--fsize={size}:"], capture_output=True, **owner)
        assert done.returncode == 0 or not process.exists(), done.stderr


class Disk:
    """A tmpfs. Where we may not mount one, a limit on file size makes the kernel refuse the same writes."""

    def __init__(self, megabytes):
        self.megabytes, self._undo = megabytes, ExitStack()

    def __enter__(self):
        self.path = Path(self._undo.enter_context(tempfile.TemporaryDirectory(prefix="ioer-disk-")))
        self.path.chmod(0o755)
        mount = ["mount", "-t", "tmpfs", "-o", f"size={self.megabytes}m,mode=755", "ioer", self.path]
        self.mounted = os.geteuid() == 0 and subprocess.run(mount, capture_output=True).returncode == 0
        if self.mounted:
            self._undo.callback(subprocess.run, ["umount", "--lazy", self.path], check=True)
        return self

    def __exit__(self, *_):
        self._undo.close()

    def __str__(self):
        return (
            f"a tmpfs of {self.megabytes} MB" if self.mounted else "a limit on file size (no mounting here)"
        )

    def top_up(self):
        """Takes whatever space is free."""
        if not self.mounted:
            return
        assert self.path.is_mount(), "This is not our own disk."
        with open(self.path / "filler", "ab", buffering=0) as filler:
            try:
                while filler.write(bytes(2**20)):
                    pass
            except OSError as error:
                if error.errno != errno.ENOSPC:
                    raise

    @contextmanager
    def full(self, writers):
        """`writers()` gives the ids of the processes that write to it."""

        def limit(size):
            for pid in () if self.mounted else writers():
                _limit_file_size(pid, size)

        try:
            self.top_up()
            limit(1)
            yield
        finally:
            limit("unlimited")
            (self.path / "filler").unlink(missing_ok=True)
