from django.urls import path

from apps.afterwards import views

urlpatterns = [
    path("incidents/<uuid:id>/replay/", views.ReplayView.as_view()),
    path("incidents/<uuid:id>/after-action/", views.AfterActionView.as_view()),
]
