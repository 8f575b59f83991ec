"""`ioer serve --lan`: HTTPS for phones on the same Wi-Fi, with no internet and no domain name."""

from config.lan.errors import LanError
from config.lan.server import serve

__all__ = ["LanError", "serve"]
