"""API views for a session's raw files."""

from typing import Any

from django.http import HttpResponseBase
from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request

from athletes.models import Athlete
from clubapp.accounts.access import Right
from clubapp.api.filters import IdFilter, filter_set
from clubapp.api.schema import file_response
from clubapp.api.scoped import ReadableViewSet
from clubapp.api.views import AnyAccept
from sessions.models import Session, Upload
from sessions.screenings.api.serializers.session import FileSerializer
from sessions.uploads.raw_files import raw_response


class UploadViewSet(ReadableViewSet[Upload]):
    """Raw files, known by their hash. `POST sessions` adds them."""

    queryset = Upload.objects.all()
    serializer_class = FileSerializer
    filterset_class = filter_set(
        "Upload",
        session=IdFilter(Session),
        athlete=IdFilter(Athlete, "session__athlete"),
        sha256=filters.CharFilter(lookup_expr="iexact"),
    )

    @extend_schema(responses=file_response("application/octet-stream", "The file."))
    @action(detail=True, reads=Right.GOVERN, content_negotiation_class=AnyAccept)
    def download(self, request: Request, **_: Any) -> HttpResponseBase:
        """The file as it was uploaded. Its header may hold a name."""
        return raw_response(self.access, self.get_object())
