from django.urls import path

from apps.afterwards import views

urlpatterns = [
    path("incidents/<uuid:id>/replay/", views.ReplayView.as_view()),
    path("incidents/<uuid:id>/after-action/", views.AfterActionView.as_view()),
    path("incidents/<uuid:id>/after-action.pdf", views.AfterActionPdfView.as_view()),
    path("incidents/<uuid:id>/archives/", views.ArchivesView.as_view()),
    path("organisations/<uuid:id>/statistics/", views.StatisticsView.as_view()),
    path("organisations/<uuid:id>/statistics.csv", views.StatisticsCsvView.as_view()),
]
