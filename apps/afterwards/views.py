from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypedDict
from uuid import UUID

from django.http import HttpResponse, HttpResponseBase
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import PermissionDenied, Throttled
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.access_log.noting import exported
from apps.accounts.authentication import account_of
from apps.afterwards import apart, archives, summaries
from apps.afterwards.files import download, zip_response
from apps.afterwards.reading import Seen
from apps.afterwards.studies import report_of, study_of
from apps.api.fields import Time, parse_time
from apps.api.schema import a_file, answers
from apps.incidents.access import current_id
from apps.log.access import member_of, viewer_of
from apps.log.models import Log, Member
from ioer.afterwards import statistics
from ioer.afterwards.replay import Replay, replay
from ioer.afterwards.report import AfterAction
from ioer.afterwards.study import Study
from ioer.log.rules import Refusal
from ioer.roles import TITLES

# The one role that may read clinical details and deaths alike.
ARCHIVISTS = ("smc",)


class ReviewOptionsSerializer(serializers.Serializer[Any]):
    entries = serializers.IntegerField(
        min_value=1,
        default=None,
        help_text="As an earlier answer gave it, so that a live incident is not worked through again.",
    )


class ReplayOptionsSerializer(ReviewOptionsSerializer):
    at = Time(default=None, help_text="The moment to show. The last, if it is left out.")


class PeriodSerializer(serializers.Serializer[Any]):
    start = serializers.DateField(default=None, help_text="The first day, in UTC. 1 January by default.")
    end = serializers.DateField(default=None, help_text="The last day, in UTC. Today by default.")


class Archives(TypedDict):
    archives: list[archives.Sealed]


def _options(serializer: type[serializers.Serializer[Any]], request: Request) -> dict[str, Any]:
    given = serializer(data=request.query_params)
    given.is_valid(raise_exception=True)
    return dict(given.validated_data)


def _reviewer(request: Request, incident: UUID, roles: tuple[str, ...] | None = None) -> Member:
    """An incident that was joined to another is reviewed as part of that one."""
    member_of(account_of(request), incident)
    return member_of(account_of(request), current_id(incident), roles)


def _studied(request: Request, incident: UUID) -> tuple[Member, Study]:
    member = _reviewer(request, incident)
    studied = study_of(member.log, _options(ReviewOptionsSerializer, request)["entries"])
    # Asked again, since their access may have ended while they waited.
    return member_of(member.account, member.log_id), studied


class ReviewView(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        # The address chooses the format, and an error is JSON whatever was asked for.
        return super().perform_content_negotiation(request, force=True)

    def handle_exception(self, exc: Exception) -> Response:
        if isinstance(exc, Refusal) and exc.reason == "busy":
            exc = Throttled(detail=exc.message, code=exc.reason)
        elif isinstance(exc, Refusal) and exc.reason == "forbidden":
            exc = PermissionDenied(exc.message, exc.reason)
        return super().handle_exception(exc)


class ReplayView(ReviewView):
    @extend_schema(parameters=[ReplayOptionsSerializer], responses=answers(Replay))
    def get(self, request: Request, id: UUID) -> Response:
        """The picture as it was known at a moment, beside what is now known to have happened by then."""
        member, studied = _studied(request, id)
        moment = parse_time(_options(ReplayOptionsSerializer, request)["at"])
        return Response(replay(studied, moment, Seen(member.log, member.viewer)))


class AfterActionView(ReviewView):
    @extend_schema(parameters=[ReviewOptionsSerializer], responses=answers(AfterAction))
    def get(self, request: Request, id: UUID) -> Response:
        """The after-action report's figures, holding only what the caller's role may see."""
        member, studied = _studied(request, id)
        return Response(report_of(member.log, member.viewer, studied))


class AfterActionPdfView(ReviewView):
    @extend_schema(parameters=[ReviewOptionsSerializer], responses=a_file("application/pdf"))
    def get(self, request: Request, id: UUID) -> HttpResponse:
        """The after-action report, holding only what the caller's role may see."""
        from ioer.afterwards.printed import as_pdf  # The PDF library would slow every command's start.

        member, studied = _studied(request, id)
        report = report_of(member.log, member.viewer, studied)
        reader = "the " + " and ".join(TITLES[role] for role in member.roles)
        with apart.turn(len(report["timeline"])):
            content = apart.run(len(report["timeline"]), as_pdf, report, reader)
        exported(member.account, member.log_id, "After-action report")
        name = f"after-action-{member.log.now():%Y%m%d-%H%M}Z.pdf"
        headers = download(name, exercise=report["exercise"])
        return HttpResponse(content, content_type="application/pdf", headers=headers)


class ArchivesView(ReviewView):
    @extend_schema(responses=answers(Archives))
    def get(self, request: Request, id: UUID) -> Response:
        """The chain's head for each archive that was made, to compare with what `ioer verify` prints."""
        return Response(Archives(archives=archives.sealed(_reviewer(request, id, ARCHIVISTS).log_id)))

    @extend_schema(request=None, responses=a_file("application/zip"))
    def post(self, request: Request, id: UUID) -> HttpResponseBase:
        """Makes the incident's archive, and seals it with an event in its log."""
        member = _reviewer(request, id, ARCHIVISTS)
        with TemporaryDirectory(prefix="ioer-archive-") as folder:
            path = Path(folder, "archive.zip")
            sealed = archives.make(member.log, path, member.account, member.viewer)
            member_of(member.account, member.log_id, ARCHIVISTS)
            exported(member.account, member.log_id, f"Archive, sealed at event {sealed['event']}")
            exercise = Seen(member.log, member.viewer).all("incident")["incident"]["exercise"]
            name = f"archive-{member.log.now():%Y%m%d-%H%M}Z.zip"
            return zip_response(request, path, download(name, exercise=exercise))


def _period(request: Request, organisation: UUID) -> tuple[date, date]:
    viewer_of(account_of(request), Log.Kind.ORGANISATION, organisation)
    asked = _options(PeriodSerializer, request)
    end = asked["end"] or timezone.now().date()
    start = asked["start"] or end.replace(month=1, day=1)
    if start > end:
        raise Refusal("invalid", "The period ends before it starts.")
    return start, end


class StatisticsView(ReviewView):
    @extend_schema(parameters=[PeriodSerializer], responses=answers(statistics.Statistics))
    def get(self, request: Request, id: UUID) -> Response:
        """The real incidents on an organisation's list, by type, outcome and response time."""
        return Response(summaries.of_organisation(id, *_period(request, id))[0])


class StatisticsCsvView(ReviewView):
    @extend_schema(parameters=[PeriodSerializer], responses=a_file("text/csv"))
    def get(self, request: Request, id: UUID) -> HttpResponse:
        """One row for each real incident."""
        from ioer.reports.formats import csv_of

        start, end = _period(request, id)
        content = csv_of(statistics.table(summaries.of_organisation(id, start, end)[1]))
        exported(account_of(request), id, "Statistics")
        headers = download(f"incidents-{start}-to-{end}.csv")
        return HttpResponse(content, content_type="text/csv; charset=utf-8", headers=headers)
