"""The API's parts that sessions and assessments share: conflicts, moves and sensor sites."""

from typing import Any

from rest_framework import serializers as s
from rest_framework.response import Response

from athletes.models import SIDES, Athlete
from clubapp.api.errors import ConflictError
from clubapp.api.plain import PlainSerializer
from clubapp.api.schema import error_response
from clubapp.api.scoped import VisibleId
from clubapp.api.views import ClubView
from sessions.models.channels import MUSCLES
from sessions.models.filing import OutOfDateError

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
