"""API views to export or erase an athlete's record, which only a medical lead may do."""

from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework import status
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from athletes.models import Athlete
from clubapp.accounts.access import Right
from clubapp.api.schema import file_response
from clubapp.api.scoped import ClubViewSet
from clubapp.api.views import AnyAccept
from sessions.privacy.erasure import erase
from sessions.privacy.export import record_response


class ErasureSerializer(s.Serializer[Any]):
    pseudonym = s.CharField(help_text="The athlete's, to confirm whom you mean.")
    discard_models = s.BooleanField(
        default=False, help_text="Also delete the club's own models, which cannot unlearn."
    )


class RecordViewSet(ClubViewSet[Athlete]):
    queryset = Athlete.objects.all()
    reads = writes = Right.GOVERN

    @extend_schema(responses=file_response("application/zip", "The record."))
    @action(detail=True, content_negotiation_class=AnyAccept)
    def export(self, request: Request, **_: Any) -> HttpResponseBase:
        """Everything that is held about the athlete, raw files included."""
        with self.in_club_time():
            return record_response(self.access, self.get_object())

    @extend_schema(request=ErasureSerializer, responses={204: None})
    @action(detail=True, methods=["post"])
    def erase(self, request: Request, **_: Any) -> Response:
        """Erase the athlete, their records and their files. It cannot be undone."""
        athlete, body = self.get_object(), self.body(ErasureSerializer)
        if body.validated_data["pseudonym"] != athlete.pseudonym:
            raise s.ValidationError({"pseudonym": "That is not this athlete's pseudonym."})
        erase(self.access, athlete, discard_models=body.validated_data["discard_models"])
        return Response(status=status.HTTP_204_NO_CONTENT)
