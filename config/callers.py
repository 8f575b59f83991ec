"""What each caller may ask of one web process. It is in memory, so that a refusal costs next to nothing."""

from dataclasses import dataclass, field
from functools import lru_cache
from ipaddress import IPv6Address, ip_address
from time import monotonic

from ioer.log.rules import Refusal

RATE, STRANGER_RATE = 20_000, 200
_REMEMBERED = 50_000


@dataclass(frozen=True, slots=True)
class Allowance:
    per_second: float
    # How many requests may come at once after a quiet spell.
    burst: float
    open_requests: int
    open_bytes: int


@dataclass(slots=True)
class Caller:
    allowance: Allowance
    spent: float = 0
    at: float = field(default_factory=lambda: monotonic())
    open_requests: int = 0
    open_bytes: int = 0

    def may_ask(self) -> bool:
        now, allowance = monotonic(), self.allowance
        self.spent, self.at = max(0, self.spent - (now - self.at) * allowance.per_second), now
        if self.spent + 1 > allowance.burst or self.open_requests >= allowance.open_requests:
            return False
        self.spent += 1
        return True


def rate_from(name: str, text: str) -> int:
    if not (text.isascii() and text.isdigit() and 0 < len(text) < 10 and int(text)):
        raise Refusal("invalid", f"{name} must be a number of requests a second, 1 or more.")
    return int(text)


@lru_cache(maxsize=4096)
def _network(address: str) -> object:
    """Whoever has one IPv6 address has its whole /64."""
    try:
        parsed = ip_address(address)
    except ValueError:
        return address
    return parsed.ipv4_mapped or int(parsed) >> 64 if isinstance(parsed, IPv6Address) else parsed


def _keep(callers: dict[object, Caller], key: object, allowance: Allowance) -> Caller:
    if len(callers) >= _REMEMBERED:
        for oldest in list(callers)[: _REMEMBERED // 10]:
            del callers[oldest]
    callers[key] = caller = Caller(allowance)
    return caller


class Callers:
    """Credentials that have worked have an allowance of their own. Everyone else shares their address's.

    So made-up tokens gain nothing, and a flood cannot hold up a signed-in phone behind the same address.
    """

    def __init__(self, rate: int = RATE, stranger_rate: int = STRANGER_RATE) -> None:
        self._own = Allowance(rate, 10 * rate, 2000, 128 * 2**20)
        self._shared = Allowance(stranger_rate, 30 * stranger_rate, 1000, 64 * 2**20)
        self._known: dict[object, Caller] = {}
        self._addresses: dict[object, Caller] = {}

    def find(self, credentials: bytes, address: str) -> Caller:
        if caller := self._known.get(hash(credentials)):
            return caller
        network = _network(address)
        return self._addresses.get(network) or _keep(self._addresses, network, self._shared)

    def trust(self, credentials: bytes) -> None:
        if hash(credentials) not in self._known:
            _keep(self._known, hash(credentials), self._own)

    def forget(self, credentials: bytes) -> None:
        self._known.pop(hash(credentials), None)
