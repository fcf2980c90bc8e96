from typing import Any

from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, status
from rest_framework.decorators import action, api_view
from rest_framework.exceptions import NotFound
from rest_framework.parsers import JSONParser, MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from analysis.metrics.dictionary import METRICS
from athletes.api import AthleteFilter
from clubapp.api.scoped import ClubViewSet
from sessions.api.mapping import MappingSerializer, mapping_of
from sessions.api.results import MetricSerializer
from sessions.api.serializers import SessionSerializer, UploadSerializer
from sessions.api.signals import StretchSerializer, WindowSerializer, signals_of
from sessions.intake import submit
from sessions.models import Session
from sessions.models.flags import flags_in_force
from sessions.sensors.answering import answer
from sessions.sensors.types import Setup


class SessionFilter(AthleteFilter):
    date_from = filters.DateFilter("date", "gte")
    date_to = filters.DateFilter("date", "lte")

    class Meta:
        model = Session
        fields = ["date", "kind", "status"]


class SessionViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, ClubViewSet[Session]):
    """Screenings, with their drills and risk once the status is `done`."""

    queryset = Session.objects.select_related("result").prefetch_related(
        "uploads", "result__drills", flags_in_force()
    )
    serializer_class = SessionSerializer
    filterset_class = SessionFilter
    parser_classes = [MultiPartParser]

    @extend_schema(
        request=UploadSerializer, responses={201: SessionSerializer, 200: SessionSerializer}
    )
    def create(self, request: Request) -> Response:
        """Store files and queue their analysis. A repeat gives 200 and the existing session."""
        upload = UploadSerializer(data=request.data, context=self.get_serializer_context())
        upload.is_valid(raise_exception=True)
        given = dict(upload.validated_data)
        files = given.pop("file")
        setup = Setup(rate_hz=given.pop("rate_hz", None), unit=given.pop("unit", None))
        draft = Session(**given)
        draft.setup = setup
        receipt = submit(self.access, draft, files)
        body = SessionSerializer(receipt.session).data
        if receipt.notice:
            body["warnings"].append(receipt.notice)
        return Response(body, status.HTTP_201_CREATED if receipt.is_new else status.HTTP_200_OK)

    @extend_schema(responses=MappingSerializer)
    @action(detail=True, parser_classes=[JSONParser])
    def mapping(self, request: Request, **_: Any) -> Response:
        """The channels as the files give them, and what is still unknown."""
        return Response(mapping_of(self.get_object().survey))

    @extend_schema(request=MappingSerializer, responses={202: SessionSerializer})
    @mapping.mapping.post
    def answer_mapping(self, request: Request, **_: Any) -> Response:
        """Say which muscle each channel is, or give the rate or unit, and analyse again."""
        session = self.get_object()
        mapping = MappingSerializer(data=request.data)
        mapping.is_valid(raise_exception=True)
        answer(session, mapping.setup(), remember=mapping.validated_data["remember"])
        return Response(SessionSerializer(session).data, status.HTTP_202_ACCEPTED)

    @extend_schema(parameters=[StretchSerializer], responses=WindowSerializer)
    @action(detail=True)
    def signals(self, request: Request, **_: Any) -> Response:
        """Raw and cleaned sEMG of every channel, decimated for plotting."""
        session = self.get_object()
        if not hasattr(session, "result"):
            raise NotFound("The session has no signals until it has been analysed.")
        return Response(signals_of(session.result, request.query_params))


@extend_schema(responses=MetricSerializer(many=True))
@api_view(["GET"])
def metric_dictionary(request: Request) -> Response:
    """What each metric is called and means."""
    return Response(MetricSerializer(list(METRICS.values()), many=True).data)
