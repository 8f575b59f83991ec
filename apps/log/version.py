import hashlib
from functools import cache
from pathlib import Path

import apps
import ioer


@cache
def rules_version() -> str:
    """Changes with any source that could change a fold, so nobody has to remember to raise it."""
    rules = Path(ioer.__file__).parent
    sources = [*rules.rglob("*.py"), *rules.rglob("*.toml"), *Path(apps.__file__).parent.glob("*/events.py")]
    return hashlib.sha256(b"".join(sorted(source.read_bytes() for source in sources))).hexdigest()
