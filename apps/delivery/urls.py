from django.urls import path

from apps.delivery.views import DeliveriesView, PushView

urlpatterns = [
    path("push/", PushView.as_view()),
    path("incidents/<uuid:id>/deliveries/", DeliveriesView.as_view()),
]
