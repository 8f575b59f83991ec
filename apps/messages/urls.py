from django.urls import path

from apps.messages.views import MessageDraftView, MessageFileView

urlpatterns = [
    path("incidents/<uuid:id>/messages/drafts/<str:form>/", MessageDraftView.as_view()),
    path("incidents/<uuid:id>/messages/<uuid:message>/<str:extension>/", MessageFileView.as_view()),
]
