from django.urls import path

from apps.exercises.views import DemoView

urlpatterns = [path("demo/", DemoView.as_view())]
