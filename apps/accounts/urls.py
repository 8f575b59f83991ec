from django.urls import path

from apps.accounts import admin_views as admin
from apps.accounts.factor_views import EndFactorView, FactorView
from apps.accounts.views import MeView, SessionView, WelcomeView

urlpatterns = [
    path("me/", MeView.as_view()),
    path("me/second-factor/", FactorView.as_view()),
    path("me/second-factor/end/", EndFactorView.as_view()),
    path("session/", SessionView.as_view()),
    path("welcome/", WelcomeView.as_view()),
    path("admin/organisations/", admin.OrganisationsView.as_view()),
    path("admin/organisations/<uuid:organisation>/", admin.OrganisationView.as_view()),
    path("admin/accounts/", admin.AccountsView.as_view()),
    path("admin/accounts/<uuid:account>/", admin.AccountView.as_view()),
    path("admin/accounts/<uuid:account>/password-link/", admin.PasswordLinkView.as_view()),
    path("admin/accounts/<uuid:account>/lock/", admin.LockView.as_view()),
    path("admin/accounts/<uuid:account>/second-factor/", admin.ResetFactorView.as_view()),
    path("admin/tokens/", admin.TokensView.as_view()),
    path("admin/tokens/<uuid:token>/", admin.TokenView.as_view()),
    path("admin/changes/", admin.ChangesView.as_view()),
]
