from django.urls import path

from apps.accounts.views import MeView, SessionView, WelcomeView

urlpatterns = [
    path("me/", MeView.as_view()),
    path("session/", SessionView.as_view()),
    path("welcome/", WelcomeView.as_view()),
]
