"""The product's settings, on a data folder that is thrown away."""

import tempfile
from pathlib import Path

from config.settings import *  # noqa: F403
from config.settings import DATABASES

_folder = tempfile.TemporaryDirectory(prefix="ioer-test-")
DATA_DIR = Path(_folder.name)
SECRET_KEY = "only for tests"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    DATABASES["default"]["NAME"] = DATA_DIR / "ioer.sqlite3"
