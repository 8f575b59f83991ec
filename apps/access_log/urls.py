from django.urls import path

from apps.access_log.views import AccessLogView

urlpatterns = [path("admin/access-log/", AccessLogView.as_view())]
