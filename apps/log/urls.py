from django.urls import path

from apps.log.models import Log
from apps.log.views import ChangesView, OrganisationEventsView

urlpatterns = [
    *(path(f"{kind}s/<uuid:id>/changes/", ChangesView.as_view(), {"kind": kind}) for kind in Log.Kind),
    path("organisations/<uuid:id>/events/", OrganisationEventsView.as_view()),
]
