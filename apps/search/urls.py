from django.urls import path

from apps.search import views

SEARCH = "incidents/<uuid:id>/searches/<uuid:search>"

urlpatterns = [
    path("drift/", views.DriftView.as_view()),
    path(f"{SEARCH}/plan/", views.PlanView.as_view()),
    path(f"{SEARCH}/division/", views.DivisionView.as_view()),
    path(f"{SEARCH}/action-plan/", views.ActionPlanView.as_view()),
]
