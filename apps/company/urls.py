from django.urls import path

from apps.company.views import ConfirmedFiguresView

urlpatterns = [path("incidents/<uuid:id>/confirmed-figures/", ConfirmedFiguresView.as_view())]
