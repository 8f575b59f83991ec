from typing import Any
from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts.authentication import account_of
from apps.afterwards.apart import Busy
from apps.afterwards.reading import Seen
from apps.afterwards.studies import report_of, study_of
from apps.api.errors import Problem
from apps.api.fields import Time, parse_time
from apps.api.schema import answers
from apps.incidents.access import current_id
from apps.log.access import member_of
from apps.log.models import Member
from ioer.afterwards.replay import Replay, replay
from ioer.afterwards.report import AfterAction


class ReviewOptionsSerializer(serializers.Serializer[Any]):
    entries = serializers.IntegerField(
        min_value=1,
        default=None,
        help_text="As an earlier answer gave it, so that a live incident is not worked through again.",
    )


class ReplayOptionsSerializer(ReviewOptionsSerializer):
    at = Time(default=None, help_text="The moment to show. The last, if it is left out.")


def options(serializer: type[serializers.Serializer[Any]], request: Request) -> dict[str, Any]:
    given = serializer(data=request.query_params)
    given.is_valid(raise_exception=True)
    return dict(given.validated_data)


def reviewer(request: Request, incident: UUID, roles: tuple[str, ...] | None = None) -> Member:
    """An incident that was joined to another is reviewed as part of that one."""
    member_of(account_of(request), incident)
    return member_of(account_of(request), current_id(incident), roles)


class LongView(APIView):
    def handle_exception(self, exc: Exception) -> Response:
        if isinstance(exc, Busy):
            return Response(
                Problem(message=exc.message, reason=exc.reason), 429, headers={"Retry-After": "60"}
            )
        return super().handle_exception(exc)


class ReplayView(LongView):
    @extend_schema(parameters=[ReplayOptionsSerializer], responses=answers(Replay))
    def get(self, request: Request, id: UUID) -> Response:
        """The picture as it was known at a moment, beside what is now known to have happened by then."""
        log, asked = reviewer(request, id).log, options(ReplayOptionsSerializer, request)
        studied = study_of(log, asked["entries"])
        # Asked again, since their access may have ended while they waited.
        return Response(replay(studied, parse_time(asked["at"]), Seen(log, reviewer(request, id).viewer)))


class AfterActionView(LongView):
    @extend_schema(parameters=[ReviewOptionsSerializer], responses=answers(AfterAction))
    def get(self, request: Request, id: UUID) -> Response:
        """The after-action report's figures, holding only what the caller's role may see."""
        log, asked = reviewer(request, id).log, options(ReviewOptionsSerializer, request)
        studied = study_of(log, asked["entries"])
        return Response(report_of(log, reviewer(request, id).viewer, studied))
