from django.urls import path

from apps.backup.views import RestoredView

urlpatterns = [path("restored/", RestoredView.as_view())]
