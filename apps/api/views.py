from threading import Lock
from typing import Any

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from drf_spectacular.views import SpectacularAPIView
from rest_framework.request import Request

_rendered: dict[str, bytes | str] = {}
_making = Lock()


class SchemaView(SpectacularAPIView):
    """Anyone may ask for it, and it takes seconds to make, so it is made once."""

    authentication_classes = ()

    @extend_schema(exclude=True)
    def get(self, request: Request, *args: Any, **kwargs: Any) -> HttpResponse:
        renderer = request.accepted_renderer
        with _making:
            if renderer.format not in _rendered:
                schema = self.generator_class().get_schema(request=None, public=True)  # type: ignore[no-untyped-call]
                _rendered[renderer.format] = renderer.render(schema, renderer.media_type, {})
        return HttpResponse(_rendered[renderer.format], content_type=f"{renderer.media_type}; charset=utf-8")
