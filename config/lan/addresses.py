"""The addresses at which phones can reach this machine, and which of them a certificate may name."""

import re
import socket
from collections.abc import Iterable
from contextlib import suppress
from ipaddress import ip_address, ip_network

import ifaddr

from config.lan.errors import LanError

# In the order in which they are likely to be the Wi-Fi that the phones are on.
NETWORKS = tuple(
    ip_network(network)
    for network in (
        "192.168.0.0/16",
        "10.0.0.0/8",
        "172.16.0.0/12",
        "100.64.0.0/10",
        "169.254.0.0/16",
        "fc00::/7",
        "127.0.0.0/8",
        "::1/128",
    )
)
DOMAINS = ("local", "localhost")
LOOPBACK = ("127.0.0.1", "::1", "localhost")
EVERY_ADDRESS = "0.0.0.0"

LOCAL_NAME = re.compile(rf"([a-z0-9]([a-z0-9-]{{0,61}}[a-z0-9])?\.)*({'|'.join(DOMAINS)})")
# Containers, virtual machines and tunnels have private addresses too, which no phone can reach.
VIRTUAL_ADAPTER = re.compile(
    r"^(docker|br-|veth|virbr|lx[cd]br|vmnet|vboxnet|u?tun|tap|wg|tailscale|zt)|virtual|vmware",
    re.IGNORECASE,
)


def is_local(host: str) -> bool:
    try:
        address = ip_address(host)
    except ValueError:
        return LOCAL_NAME.fullmatch(host) is not None
    return any(address in network for network in NETWORKS)


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.split(".")[-1] == "localhost"


def private_addresses(adapters: Iterable[ifaddr.Adapter]) -> list[str]:
    """The adapters' private IPv4 addresses, the likeliest to be reachable first."""
    ranked = sorted(
        (VIRTUAL_ADAPTER.search(adapter.nice_name) is not None, rank, ip.ip)
        for adapter in adapters
        for ip in adapter.ips
        if isinstance(ip.ip, str) and not is_loopback(ip.ip)
        for rank, network in enumerate(NETWORKS)
        if ip_address(ip.ip) in network
    )
    return [address for _, _, address in ranked]


def current_names(host: str) -> list[str]:
    """What the certificate must name for a server listening on `host`. The first is the one to give out."""
    host = host.lower()
    with suppress(ValueError):
        host = str(ip_address(host))
    if host in (EVERY_ADDRESS, "::"):
        machine = f"{socket.gethostname().split('.')[0].lower()}.local"
        names = [*private_addresses(ifaddr.get_adapters()), *LOOPBACK, machine]
    elif is_local(host):
        names = [host, *LOOPBACK]
    else:
        raise LanError(
            f"--lan serves only private addresses and .local names, and {host} is neither. "
            "Leave out --host, or give this computer's address on the Wi-Fi."
        )
    return [name for name in dict.fromkeys(names) if is_local(name)]


def base_url(scheme: str, host: str, port: int) -> str:
    return f"{scheme}://[{host}]:{port}" if ":" in host else f"{scheme}://{host}:{port}"
