"""`ioer serve`."""

import os
from typing import Any

import uvicorn

from config import installation

_OPTIONS: dict[str, Any] = {
    "log_level": "warning",
    "timeout_graceful_shutdown": 3,
    # Longer than a satellite link's pauses, over which a new connection costs seconds.
    "timeout_keep_alive": 75,
    "ws_ping_timeout": 60,
    # Devices only listen on the socket.
    "ws_max_size": 4096,
}


def serve(host: str | None, port: int, *, demo: bool, lan: bool) -> None:
    if demo:
        os.environ["IOER_DEMO"] = "1"
    installation.set_up()
    from config.asgi import application

    if installation.is_demo():
        from apps.exercises import demo as exercise

        exercise.todays()
        print("This is the demo: anyone who reaches it can enter. Its data is its own.")
    if lan:
        from config import lan as local_network

        installation.remember_address(f"https://localhost:{port}")
        local_network.serve(application, installation.data_dir(), host, port, **_OPTIONS)
        return
    host = host or "127.0.0.1"
    shown = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(host, f"[{host}]" if ":" in host else host)
    installation.remember_address(f"http://{shown}:{port}")
    print(f"IOER is at {installation.address()}", flush=True)
    uvicorn.run(application, host=host, port=port, **_OPTIONS)
