"""API, sockets and app in one application. Import it after `installation.set_up()`."""

import asyncio
import gc
from contextlib import ExitStack
from typing import Any

from channels.routing import ProtocolTypeRouter, URLRouter
from django.conf import settings
from django.core.asgi import get_asgi_application
from django.urls import path, re_path
from servestatic import ServeStaticASGI

from apps.deadlines import clock
from apps.log import news, relay
from apps.log.models import Log
from apps.log.socket import ChangesSocket
from config.callers import Callers
from config.edge import Message, Receive, Send, guarded, guarded_sockets
from config.short_path import with_short_path


async def _no_such_socket(scope: Message, receive: Receive, send: Send) -> None:
    await receive()
    await send({"type": "websocket.close"})


def _spare_the_collector() -> None:
    """A batch makes a great many objects and few cycles. By default they are searched over and over."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(50_000, 5, 10)


async def _lifespan(scope: Message, receive: Receive, send: Send) -> None:
    await receive()
    _spare_the_collector()
    with ExitStack() as running:
        if settings.REDIS_URL:
            running.callback(asyncio.create_task(relay.listen(news.hear)).cancel)
        else:
            running.enter_context(clock.running())
        await send({"type": "lifespan.startup.complete"})
        await receive()
    await send({"type": "lifespan.shutdown.complete"})


def _http() -> Any:
    django = get_asgi_application()
    if not settings.APP_DIR.is_dir():
        return django
    # Only files under assets/ have their content's hash in their name.
    return ServeStaticASGI(django, root=settings.APP_DIR, max_age=0, immutable_file_test=r"^/assets/")


_consumer: Any = ChangesSocket
_socket = _consumer.as_asgi()
_other: Any = _no_such_socket
_sockets: list[Any] = [path(f"ws/v1/{kind}s/<uuid:id>/", _socket, {"kind": kind}) for kind in Log.Kind]
SOCKETS: Any = URLRouter([*_sockets, re_path("", _other)])
_callers = Callers(settings.RATE, settings.STRANGER_RATE)

application = ProtocolTypeRouter(
    {
        "http": guarded(with_short_path(_http()), settings.TILES_ORIGIN, _callers),
        "websocket": guarded_sockets(SOCKETS, _callers),
        "lifespan": _lifespan,
    }
)
