"""`ioer serve`."""

import multiprocessing
import os
import signal
import threading
from ipaddress import ip_network
from typing import Any

import uvicorn

from config import installation, logs
from ioer.log.rules import Refusal

_OPTIONS: dict[str, Any] = {
    "log_level": "warning",
    # Its lines go through config/logs.py, and none is written for a request, whose path may hold a code.
    "log_config": None,
    "access_log": False,
    "http": "config.heads:BoundedHeads",
    "ws": "config.compression:Sockets",
    "timeout_graceful_shutdown": 3,
    # Longer than a satellite link's pauses, over which a new connection costs seconds.
    "timeout_keep_alive": 75,
    "ws_ping_timeout": 60,
    # Devices only listen on the socket.
    "ws_max_size": 4096,
}


def _proxies() -> str:
    """The only senders whose word on a client's address and scheme is taken."""
    named = os.environ.get("IOER_PROXY")
    if not named:
        return os.environ.get("FORWARDED_ALLOW_IPS", "127.0.0.1")
    try:
        for each in named.split(","):
            ip_network(each.strip())
    except ValueError as error:
        raise Refusal("invalid", f"IOER_PROXY must be addresses or networks: {error}.") from None
    return named


def uvicorn_options() -> dict[str, Any]:
    return {**_OPTIONS, "forwarded_allow_ips": _proxies()}


def _end_with_parent() -> None:
    """An orphan would keep the port from the server that takes its parent's place."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)


def web_process() -> Any:
    """The application in one of several processes, whose parent has set the installation up."""
    import django

    logs.take_over()
    threading.Thread(target=_end_with_parent, name="parent", daemon=True).start()
    django.setup()
    return _application()


def _application() -> Any:
    from config.asgi import application

    return application


def serve(host: str | None, port: int, *, demo: bool, lan: bool, workers: int = 1) -> None:
    if not 1 <= workers <= 64:
        raise Refusal("invalid", "--workers must be from 1 to 64.")
    if workers > 1 and (demo or lan or not os.environ.get("DATABASE_URL")):
        raise Refusal("invalid", "--workers needs DATABASE_URL, and goes with neither --demo nor --lan.")
    options = uvicorn_options()
    if demo:
        os.environ["IOER_DEMO"] = "1"
    logs.take_over()
    installation.set_up()
    from apps.status.probes import compare_secrets

    compare_secrets()
    if installation.is_demo():
        from apps.exercises import demo as exercise

        exercise.todays()
        print("This is the demo: anyone who reaches it can enter. Its data is its own.")
    if lan:
        from config import lan as local_network

        installation.remember_address(f"https://localhost:{port}")
        local_network.serve(_application(), installation.data_dir(), host, port, **options)
        return
    host = host or "127.0.0.1"
    shown = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(host, f"[{host}]" if ":" in host else host)
    installation.remember_address(f"http://{shown}:{port}")
    print(f"IOER is at {installation.address()}", flush=True)
    if workers == 1:
        uvicorn.run(_application(), host=host, port=port, **options)
        return
    # A process that is busy with a long list must not be taken for dead.
    options |= {"workers": workers, "factory": True, "timeout_worker_healthcheck": 60}
    uvicorn.run(f"{__name__}:{web_process.__name__}", host=host, port=port, **options)
