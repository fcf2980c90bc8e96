"""API views to correct a session's drills, undo that, or move the session."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import status
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from clubapp.api.json import JSONParser
from clubapp.api.scoped import ClubViewSet
from sessions.models import Session
from sessions.screenings import changes
from sessions.screenings.api.serializers.review import (
    CorrectionSerializer,
    RevisionSerializer,
    SheetSerializer,
)
from sessions.screenings.api.serializers.session import SessionSerializer
from sessions.screenings.review import edit
from sessions.screenings.review.sheet import sheet_of
from sessions.uploads.api import CONFLICT, ContestedView, MoveSerializer


class ReviewViewSet(ContestedView, ClubViewSet[Session]):
    queryset = Session.objects.select_related("athlete__club")
    parser_classes = [JSONParser]

    @extend_schema(responses=SheetSerializer)
    @action(detail=True)
    def review(self, request: Request, **_: Any) -> Response:
        """The drills as they can be corrected: a person's word beside the models' guess."""
        return _sheet(self.get_object(), status.HTTP_200_OK)

    @extend_schema(request=CorrectionSerializer, responses={202: SheetSerializer} | CONFLICT)
    @review.mapping.put
    def correct(self, request: Request, **_: Any) -> Response:
        """Replace the drills. The metrics and the flag follow in a job."""
        session, body = self.get_object(), self.body(CorrectionSerializer)
        edit.save(self.access, session, body.validated_data["revision"], body.marks())
        return _sheet(session)

    @extend_schema(request=RevisionSerializer, responses={202: SheetSerializer} | CONFLICT)
    @action(detail=True, methods=["post"], url_path="review/confirm")
    def confirm(self, request: Request, **_: Any) -> Response:
        """Confirm every drill that has a guess."""
        session = self.get_object()
        edit.confirm_all(
            self.access, session, self.body(RevisionSerializer).validated_data["revision"]
        )
        return _sheet(session)

    @extend_schema(request=RevisionSerializer, responses={202: SheetSerializer} | CONFLICT)
    @action(detail=True, methods=["post"], url_path="review/undo")
    def undo(self, request: Request, **_: Any) -> Response:
        """Go back one saved change."""
        session = self.get_object()
        edit.undo(self.access, session, self.body(RevisionSerializer).validated_data["revision"])
        return _sheet(session)

    @extend_schema(request=MoveSerializer, responses={202: SessionSerializer} | CONFLICT)
    @action(detail=True, methods=["post"])
    def move(self, request: Request, **_: Any) -> Response:
        """Give the session to another athlete."""
        session = self.get_object()
        body = self.body(MoveSerializer)
        changes.move(self.access, session, body.validated_data["athlete"])
        return Response(SessionSerializer(self.get_object()).data, status.HTTP_202_ACCEPTED)


def _sheet(session: Session, code: int = status.HTTP_202_ACCEPTED) -> Response:
    return Response(SheetSerializer(sheet_of(session)).data, code)
