from django.urls import path

from apps.positions.views import PositionView

urlpatterns = [path("position/", PositionView.as_view())]
