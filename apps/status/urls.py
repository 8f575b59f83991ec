from django.urls import path

from apps.status.views import StatusView

urlpatterns = [path("status/", StatusView.as_view())]
