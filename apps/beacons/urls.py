from django.urls import path

from apps.beacons.views import NearShipsView, ReceiverView, SentencesView

urlpatterns = [
    path("organisations/<uuid:id>/nmea/", SentencesView.as_view()),
    path("organisations/<uuid:id>/receiver/", ReceiverView.as_view()),
    path("incidents/<uuid:id>/ships/", NearShipsView.as_view()),
]
