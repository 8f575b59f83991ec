from django.urls import path

from apps.beacons.views import NearShipsView, SentencesView

urlpatterns = [
    path("organisations/<uuid:id>/nmea/", SentencesView.as_view()),
    path("incidents/<uuid:id>/ships/", NearShipsView.as_view()),
]
