from importlib.util import find_spec

from django.conf import settings
from django.urls import include, path, re_path
from drf_spectacular.views import SpectacularAPIView

from config import pages

features = [f"{app}.urls" for app in settings.INSTALLED_APPS if app.startswith("apps.")]

urlpatterns = [
    *(path("api/v1/", include(module)) for module in features if find_spec(module)),
    path("api/v1/schema/", SpectacularAPIView.as_view(authentication_classes=())),
    path("healthz", pages.health),
    path("metrics", pages.metrics),
    re_path(r"^(?!api/|ws/|assets/)", pages.app),
]
handler404 = pages.not_found
handler500 = pages.failed
