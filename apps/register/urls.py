from django.urls import path

from apps.register.views import RegisterPreviewView, WorkbookView

urlpatterns = [
    path("organisations/<uuid:id>/register.xlsx", WorkbookView.as_view()),
    path("organisations/<uuid:id>/register/preview/", RegisterPreviewView.as_view()),
]
