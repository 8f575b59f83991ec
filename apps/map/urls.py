from django.urls import path

from apps.map.views import TilesView

urlpatterns = [path("map/tiles/", TilesView.as_view())]
