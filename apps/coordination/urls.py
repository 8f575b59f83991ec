from django.urls import path

from apps.coordination.views import CentresView

urlpatterns = [path("incidents/<uuid:id>/centres/", CentresView.as_view())]
