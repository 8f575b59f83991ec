from django.urls import path

from apps.accountability.views import TallyView

urlpatterns = [path("incidents/<uuid:id>/tally/", TallyView.as_view())]
