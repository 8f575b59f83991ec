"""Everything that differs between installations comes from the environment."""

import os
from pathlib import Path
from typing import Any

import django_stubs_ext

from config import callers, installation
from config.tiles import tile_origin

django_stubs_ext.monkeypatch()

DEMO = installation.is_demo()
DATA_DIR = installation.data_dir()
APP_DIR = Path(__file__).parent / "app"
PUBLIC_URL = os.environ.get("IOER_URL", "").rstrip("/")
TILES_URL = os.environ.get("IOER_TILES", "").strip()
TILES_ORIGIN = tile_origin(TILES_URL)
TILES_CREDIT = os.environ.get("IOER_TILES_CREDIT", "")

REVIEW_YEARS = os.environ.get("IOER_REVIEW_YEARS") or "2"
ERASE_YEARS = os.environ.get("IOER_ERASE_YEARS") or "10"
RATE = callers.rate_from("IOER_RATE", os.environ.get("IOER_RATE") or str(callers.RATE))
STRANGER_RATE = callers.rate_from(
    "IOER_STRANGER_RATE", os.environ.get("IOER_STRANGER_RATE") or str(callers.STRANGER_RATE)
)
# A larger body waits for its turn on disk.
FILE_UPLOAD_MAX_MEMORY_SIZE = 512 * 1024
DATA_UPLOAD_MAX_NUMBER_FILES = 10

SECRET_KEY = installation.secret()
DEBUG = False
# A laptop on a quay has whatever address the Wi-Fi gives it.
ALLOWED_HOSTS = os.environ.get("IOER_HOSTS", "*").split(",")
# Cookies ignore ports, so a demo on the same machine must not sign the real installation out.
SESSION_COOKIE_NAME = "ioer_demo" if DEMO else "ioer_session"

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "drf_spectacular",
    "apps.accounts",
    "apps.log",
    "apps.access_log",
    "apps.positions",
    "apps.incidents",
    "apps.delivery",
    "apps.deadlines",
    "apps.prompts",
    "apps.coordination",
    "apps.accountability",
    "apps.evacuation",
    "apps.manifest",
    "apps.kin",
    "apps.tags",
    "apps.reception",
    "apps.places",
    "apps.map",
    "apps.register",
    "apps.reports",
    "apps.messages",
    "apps.attachments",
    "apps.fallback",
    "apps.medevac",
    "apps.units",
    "apps.scene",
    "apps.search",
    "apps.company",
    "apps.hyperbaric",
    "apps.radio",
    "apps.beacons",
    "apps.flights",
    "apps.afterwards",
    "apps.status",
    "apps.languages",
    "apps.exercises",
    "apps.backup",
    "apps.privacy",
]
MIDDLEWARE = ["django.middleware.gzip.GZipMiddleware"]
# Each asks for a stock middleware, which is left out for speed because the same is done elsewhere.
SILENCED_SYSTEM_CHECKS = [
    # config/edge.py sets nosniff and the referrer policy. deploy/Caddyfile adds HSTS and redirects to HTTPS.
    "security.W001",
    # The content security policy in config/edge.py forbids framing.
    "security.W002",
    # The cookie is SameSite, and counts only with our own Origin: apps/accounts/authentication.py.
    "security.W003",
]
ROOT_URLCONF = "config.urls"
AUTH_USER_MODEL = "accounts.Account"
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
TIME_ZONE = "UTC"
USE_I18N = False

DATABASES: dict[str, Any] = {
    "default": {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": DATA_DIR / "ioer.sqlite3",
        "OPTIONS": {
            # An event is on disk before it is acknowledged.
            # With the default cache of 2 MB, a long list writes each page of an index many times over.
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA cache_size=-16000",
            "transaction_mode": "IMMEDIATE",
            "timeout": 120,
        },
    }
}
# The demo lets anyone in, so it never touches the real database.
if os.environ.get("DATABASE_URL") and not DEMO:
    from config.postgresql import database

    DATABASES["default"] = database(os.environ["DATABASE_URL"])

# With Redis, `ioer worker` and `ioer beat` run the clock. Without it, the server does.
REDIS_URL = "" if DEMO else os.environ.get("REDIS_URL", "")
_PUB_SUB = {"BACKEND": "channels_redis.pubsub.RedisPubSubChannelLayer", "CONFIG": {"hosts": [REDIS_URL]}}
CHANNEL_LAYERS = {"default": _PUB_SUB} if REDIS_URL else {}

# Without it there are no metrics.
METRICS_TOKEN = os.environ.get("IOER_METRICS_TOKEN", "")

SMTP_URL = os.environ.get("IOER_SMTP", "")
# Push services are given it too, as the operator's contact.
DEFAULT_FROM_EMAIL = os.environ.get("IOER_MAIL_FROM") or "ioer@example.org"

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["apps.accounts.authentication.Authentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["apps.api.parsers.JsonParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "apps.api.errors.answer",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "IOER",
    "DESCRIPTION": "Offshore emergency response: events in, records out.",
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "POSTPROCESSING_HOOKS": ["apps.log.schema.add_tables", "apps.api.schema.add_named"],
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "config.logs.Handler"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    # A refused request is the sender's to see.
    "loggers": {"django.request": {"level": "ERROR"}},
}
