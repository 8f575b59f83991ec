from django.urls import path

from apps.privacy import views

urlpatterns = [
    path("admin/retention/", views.RetentionView.as_view()),
    path("admin/retention/overdue/", views.EraseOverdueView.as_view()),
    path("admin/retention/<uuid:log>/decisions/", views.DecisionView.as_view()),
    path("admin/retention/<uuid:log>/erase/", views.EraseIncidentView.as_view()),
    path("admin/personal-data/find/", views.FindPersonView.as_view()),
    path("admin/personal-data/export/", views.ExportPersonView.as_view()),
    path("admin/personal-data/erase/", views.ErasePersonView.as_view()),
]
