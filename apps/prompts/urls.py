from django.urls import path

from apps.prompts.views import ProcedureView

urlpatterns = [path("procedure/", ProcedureView.as_view())]
