from django.urls import path

from apps.flights.views import FlightIncidentView, FlightSheetView
from apps.log.models import Log

urlpatterns = [
    path("organisations/<uuid:id>/flights/<uuid:flight>/incident/", FlightIncidentView.as_view()),
    *(
        path(f"{kind}s/<uuid:id>/flight-sheets/<slug:sheet>/", FlightSheetView.as_view(), {"kind": kind})
        for kind in Log.Kind
    ),
]
