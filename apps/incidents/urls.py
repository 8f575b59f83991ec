from django.urls import path

from apps.incidents.invites import InvitesView, InviteView, JoinView, ReplacementView
from apps.incidents.views import EventsView, MembersView, MemberView

urlpatterns = [
    path("incidents/<uuid:id>/events/", EventsView.as_view()),
    path("incidents/<uuid:id>/invites/", InvitesView.as_view()),
    path("incidents/<uuid:id>/invites/<uuid:invite>/", InviteView.as_view()),
    path("incidents/<uuid:id>/invites/<uuid:invite>/replacement/", ReplacementView.as_view()),
    path("incidents/<uuid:id>/members/", MembersView.as_view()),
    path("incidents/<uuid:id>/members/<uuid:member>/", MemberView.as_view()),
    path("join/", JoinView.as_view()),
]
