"""API views for a session's baseline and decisions."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import status
from rest_framework.decorators import action
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from clubapp.api.scoped import ClubViewSet
from sessions.flags.api.serializers import DecisionSerializer, EntrySerializer
from sessions.flags.baseline import Baselines
from sessions.flags.decisions import decide, decisions_on
from sessions.models import Session


class SessionFlagViewSet(ClubViewSet[Session]):
    queryset = Session.objects.all()
    pagination_class = None

    @extend_schema(responses=EntrySerializer(many=True))
    @action(detail=True)
    def baseline(self, request: Request, **_: Any) -> Response:
        """The athlete's earlier screenings: which drills count toward this flag, and why not."""
        session = self.get_object()
        entries = Baselines(session.athlete, session.date, session.date).entries(session.date)
        return Response(EntrySerializer(entries[::-1], many=True).data)

    @extend_schema(responses=DecisionSerializer(many=True))
    @action(detail=True)
    def decisions(self, request: Request, **_: Any) -> Response:
        """What staff decided, each with the flag as it then stood."""
        pk = self.get_object().pk
        return Response(DecisionSerializer(decisions_on([pk])[pk], many=True).data)

    @extend_schema(request=DecisionSerializer, responses={201: DecisionSerializer})
    @decisions.mapping.post
    def add_decision(self, request: Request, **_: Any) -> Response:
        """Record a decision on the flag in force."""
        flag = self.get_object().flag
        given = self.body(DecisionSerializer)
        if flag is None:
            raise ValidationError("The session has no flag to decide on until it is done.")
        with self.in_club_time():
            made = decide(self.access, flag, **given.validated_data)
        return Response(DecisionSerializer(made).data, status.HTTP_201_CREATED)
