from importlib.util import find_spec

from django.conf import settings
from django.urls import include, path, re_path

from apps.api.views import SchemaView
from config import pages

features = [f"{app}.urls" for app in settings.INSTALLED_APPS if app.startswith("apps.")]

urlpatterns = [
    *(path("api/v1/", include(module)) for module in features if find_spec(module)),
    path("api/v1/schema/", SchemaView.as_view()),
    path("healthz", pages.health),
    path("metrics", pages.metrics),
    re_path(r"^(?!api/|ws/|assets/)", pages.app),
]
handler404 = pages.not_found
handler500 = pages.failed
