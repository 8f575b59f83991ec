from typing import TypedDict

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from apps.accounts.views import PublicView
from apps.api.schema import answers
from apps.backup.models import Restoration
from ioer.log.times import stamp


class Restored(TypedDict):
    # 0 if it never was.
    cursor: int
    backup_made: str | None


class RestoredView(PublicView):
    @extend_schema(responses=answers(Restored))
    def get(self, request: Request) -> Response:
        """The latest restore from a backup. Send again each event whose receipt had a lower cursor.

        It needs no credentials, since the sender's own may be among what was lost.
        """
        last = Restoration.objects.order_by("cursor").last()
        if last is None:
            return Response(Restored(cursor=0, backup_made=None))
        return Response(Restored(cursor=last.cursor, backup_made=stamp(last.made)))
