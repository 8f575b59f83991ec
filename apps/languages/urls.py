from django.urls import path

from apps.languages.views import LanguagesView, LanguageView, TranslationsView, TranslationView

urlpatterns = [
    path("languages/", LanguagesView.as_view()),
    path("languages/<slug:tag>/", LanguageView.as_view()),
    path("admin/languages/", TranslationsView.as_view()),
    path("admin/languages/<slug:tag>/", TranslationView.as_view()),
]
