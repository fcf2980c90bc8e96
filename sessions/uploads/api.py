"""The API's base views and serializers for both sessions and assessments."""

from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from analysis.io.limits import MAX_RATE_HZ, MIN_RATE_HZ
from athletes.models import SIDES, Athlete
from clubapp.accounts.access import Right
from clubapp.api.errors import ConflictError
from clubapp.api.plain import PlainSerializer
from clubapp.api.schema import error_response, file_response
from clubapp.api.scoped import ClubViewSet, VisibleId
from clubapp.api.views import AnyAccept, ClubView
from sessions.models.channels import MUSCLES
from sessions.models.filing import OutOfDateError
from sessions.uploads.raw_files import raw_response
from sessions.uploads.stored import DamagedFileError

CONFLICT: dict[int, Any] = {409: error_response("Someone else changed it first.")}


class ContestedView(ClubView):
    def handle_exception(self, exc: Exception) -> Response:
        is_conflict = isinstance(exc, OutOfDateError)
        return super().handle_exception(ConflictError(str(exc)) if is_conflict else exc)


class MoveSerializer(s.Serializer[Any]):
    athlete = VisibleId[Athlete](queryset=Athlete.objects.all())


class SiteSerializer(PlainSerializer):
    label = s.CharField(trim_whitespace=False)  # type: ignore[assignment]
    muscle = s.ChoiceField(MUSCLES, allow_null=True, default=None)
    side = s.ChoiceField(SIDES, allow_null=True, default=None)


class RateSerializer(s.Serializer[Any]):
    rate_hz = s.FloatField(
        min_value=MIN_RATE_HZ,
        max_value=MAX_RATE_HZ,
        required=False,
        allow_null=True,
        help_text="Used only for files that state no rate.",
    )


class AnswerSerializer(s.Serializer[Any]):
    remember = s.BooleanField(
        default=None,
        allow_null=True,
        write_only=True,
        help_text="Apply this to the club's other files like it. By default, only if the upload "
        "was waiting for an answer: sensors swapped on one day say nothing of the next.",
    )


class FilesSerializer(s.Serializer[Any]):
    # An empty file is taken too: the worker says what is wrong with any file, in one way.
    file = s.ListField(child=s.FileField(allow_empty_file=True), allow_empty=False)


class RawFileViewSet(ContestedView, ClubViewSet[Any]):
    @extend_schema(
        responses=file_response("application/octet-stream", "The file.")
        | {409: error_response("The server's copy is damaged.")}
    )
    @action(detail=True, reads=Right.GOVERN, content_negotiation_class=AnyAccept)
    def download(self, request: Request, **_: Any) -> HttpResponseBase:
        """The file as it was uploaded. Its header may hold a name."""
        try:
            return raw_response(self.access, self.get_object())
        except DamagedFileError as error:
            raise ConflictError(str(error)) from None
