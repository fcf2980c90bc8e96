"""API views for an athlete's rehab screenings, and for an injury's stages and sign-off."""

from typing import Any

from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from athletes.models import Athlete, Injury
from clubapp.api.scoped import ClubViewSet
from sessions.rehab.progress import progress_of
from sessions.rehab.screenings import rehabs_of
from sessions.rehab.serializers import RehabProgressSerializer, RehabSerializer


class AthleteRehabViewSet(ClubViewSet[Athlete]):
    queryset = Athlete.objects.all()
    pagination_class = None

    @extend_schema(responses=RehabSerializer(many=True))
    @action(detail=True, url_path="return-to-play")
    def return_to_play(self, request: Request, **_: Any) -> Response:
        """For each injury, how far each rehab screening is from the baseline before it."""
        return Response(RehabSerializer(rehabs_of(self.get_object()), many=True).data)


class InjuryRehabViewSet(ClubViewSet[Injury]):
    queryset = Injury.objects.all()
    pagination_class = None

    @extend_schema(responses=RehabProgressSerializer)
    @action(detail=True)
    def rehab(self, request: Request, **_: Any) -> Response:
        """The injury's stages and criteria, its notes and its sign-off."""
        with self.in_club_time():
            today = timezone.localdate()
        return Response(RehabProgressSerializer(progress_of(self.get_object(), today)).data)
