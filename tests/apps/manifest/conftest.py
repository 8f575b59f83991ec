from tests.ioer.lists.conftest import xlsx
from tests.servers import SHARED

__all__ = ["xlsx"]

collect_ignore = [] if (SHARED / "data/lists").is_dir() else ["test_sample_files.py"]
