from django.urls import path

from apps.search import views

urlpatterns = [path("drift/", views.DriftView.as_view())]
