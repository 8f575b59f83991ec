from django.urls import path

from apps.reports.views import AccountabilityReportView

urlpatterns = [
    path("incidents/<uuid:id>/reports/accountability/<str:extension>/", AccountabilityReportView.as_view()),
]
