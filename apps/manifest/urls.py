from django.urls import path

from apps.manifest.views import ManifestView, PreviewView

urlpatterns = [
    path("incidents/<uuid:id>/manifest/", ManifestView.as_view()),
    path("incidents/<uuid:id>/manifest/preview/", PreviewView.as_view()),
]
