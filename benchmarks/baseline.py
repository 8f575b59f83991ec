"""What IOER is measured beside: one bare DRF view that inserts a row, and one stock Channels group.

python -m benchmarks.baseline FOLDER PORT [--tuned]

Django opens a thread and a connection for each ASGI request, and SQLite's writers then sleep on each other.
With `--tuned`, the baseline is spared both: one thread keeps one connection.
"""

import sys
from pathlib import Path

import django
import uvicorn
from asgiref.sync import async_to_sync
from django.conf import settings

FOLDER, PORT, TUNED = Path(sys.argv[1]), int(sys.argv[2]), "--tuned" in sys.argv

settings.configure(
    ROOT_URLCONF=__name__,
    ALLOWED_HOSTS=["*"],
    USE_I18N=False,
    DATABASES={
        "default": {
            "ENGINE": "django.db.backends.sqlite3",
            "NAME": FOLDER / "baseline.sqlite3",
            "CONN_MAX_AGE": None if TUNED else 0,
            "OPTIONS": {
                "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
                "transaction_mode": "IMMEDIATE",
                "timeout": 120,
            },
        }
    },
    CHANNEL_LAYERS={"default": {"BACKEND": "channels.layers.InMemoryChannelLayer"}},
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_PERMISSION_CLASSES": [],
        "DEFAULT_PARSER_CLASSES": ["rest_framework.parsers.JSONParser"],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "UNAUTHENTICATED_USER": None,
    },
)
django.setup()

from channels.generic.websocket import AsyncWebsocketConsumer  # noqa: E402
from channels.layers import get_channel_layer  # noqa: E402
from channels.routing import ProtocolTypeRouter  # noqa: E402
from django.core.handlers.asgi import ASGIHandler  # noqa: E402
from django.db import connection, models, transaction  # noqa: E402
from django.urls import path  # noqa: E402
from rest_framework.response import Response  # noqa: E402
from rest_framework.views import APIView  # noqa: E402


class Row(models.Model):
    data = models.JSONField()

    class Meta:
        app_label = "baseline"


class Insert(APIView):
    def get(self, request):
        return Response({"rows": Row.objects.count()})

    def post(self, request):
        with transaction.atomic():
            row = Row.objects.create(data=request.data)
        return Response({"id": row.pk})


class Announce(Insert):
    def post(self, request):
        response = super().post(request)
        async_to_sync(get_channel_layer().group_send)("all", {"type": "news", "text": request.data["text"]})
        return response


class Screen(AsyncWebsocketConsumer):
    groups = ["all"]

    async def news(self, message):
        await self.send(message["text"])


urlpatterns = [path("insert/", Insert.as_view()), path("announce/", Announce.as_view())]

if __name__ == "__main__":
    # This connection stays open, or each request that closed the last one would checkpoint the WAL.
    with connection.schema_editor() as editor:
        editor.create_model(Row)
    Row.objects.count()
    handler = ASGIHandler()
    routes = {"http": handler.handle if TUNED else handler, "websocket": Screen.as_asgi()}
    quiet = {"log_level": "warning", "access_log": False, "lifespan": "off", "ws_ping_timeout": 60}
    uvicorn.run(ProtocolTypeRouter(routes), host="127.0.0.1", port=PORT, **quiet)
