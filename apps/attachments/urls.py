from django.urls import path

from apps.attachments.views import AttachmentPiecesView, AttachmentView

urlpatterns = [
    path("incidents/<uuid:id>/attachments/<uuid:attachment>/", AttachmentView.as_view()),
    path("incidents/<uuid:id>/attachments/<uuid:attachment>/pieces/", AttachmentPiecesView.as_view()),
]
