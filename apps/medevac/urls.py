from django.urls import path

from apps.medevac.views import CaseloadView, DoctorsView, FormView

urlpatterns = [
    path("medevacs/", CaseloadView.as_view()),
    path("incidents/<uuid:id>/doctors/", DoctorsView.as_view()),
    path("incidents/<uuid:id>/medevacs/<uuid:medevac>/form/", FormView.as_view()),
]
