from django.urls import path

from apps.exercises.control import ClockView, ExercisesView, InjectsView, ScenariosView
from apps.exercises.views import DemoView

urlpatterns = [
    path("demo/", DemoView.as_view()),
    path("scenarios/", ScenariosView.as_view()),
    path("exercises/", ExercisesView.as_view()),
    path("incidents/<uuid:id>/exercise/clock/", ClockView.as_view()),
    path("incidents/<uuid:id>/exercise/injects/", InjectsView.as_view()),
]
