from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from analysis.live.feed import Chunk
from athletes.models import Athlete
from clubapp.api.errors import ConflictError
from clubapp.api.filters import IdFilter, YesNoFilter, filter_set
from clubapp.api.json import JSONParser
from clubapp.api.schema import error_response
from clubapp.api.scoped import ReadableViewSet
from sessions.live import alarms, finish, monitors
from sessions.live.chunks import receive
from sessions.live.serializers import (
    ChunkReceiptSerializer,
    ChunkSerializer,
    MonitorAlarmSerializer,
    MonitorChangeSerializer,
    MonitorSerializer,
)
from sessions.models import Monitor, MonitorAlarm

_OVER = "The monitor has ended."


class MonitorViewSet(ReadableViewSet[Monitor]):
    """Live ECG feeds. They monitor training and diagnose nothing."""

    queryset = Monitor.objects.select_related("athlete")
    serializer_class = MonitorSerializer
    parser_classes = [JSONParser]
    filterset_class = filter_set(
        "Monitor", athlete=IdFilter(Athlete), running=YesNoFilter("ended_at", "isnull")
    )

    def handle_exception(self, exc: Exception) -> Response:
        is_conflict = isinstance(exc, monitors.FeedConflictError)
        return super().handle_exception(ConflictError(str(exc)) if is_conflict else exc)

    def retrieve(self, request: Request, *args: Any, **options: Any) -> Response:
        monitor = self.get_object()
        alarms.note_silence(monitor)
        return Response(MonitorSerializer(monitor).data)

    @extend_schema(
        responses={201: MonitorSerializer, 409: error_response("The athlete has one running.")}
    )
    def create(self, request: Request) -> Response:
        """Starts a monitor. The club must have the cardiac assessment switched on."""
        asked = self.get_serializer(data=request.data)
        asked.is_valid(raise_exception=True)
        monitor = monitors.start(self.access, **asked.validated_data)
        return Response(MonitorSerializer(monitor).data, 201)

    @extend_schema(
        request=MonitorChangeSerializer,
        responses={200: MonitorSerializer, 409: error_response(_OVER)},
    )
    def partial_update(self, request: Request, pk: Any) -> Response:
        """Changes the limits, or whether coaches see it."""
        monitor, asked = self.get_object(), self.body(MonitorChangeSerializer, partial=True)
        monitor = monitors.change(self.access, monitor, **asked.validated_data)
        return Response(MonitorSerializer(monitor).data)

    @extend_schema(
        request=ChunkSerializer,
        responses={
            200: ChunkReceiptSerializer,
            409: error_response(f"The chunk does not fit the feed. Or: {_OVER}"),
        },
    )
    @action(["post"], detail=True)
    def chunks(self, request: Request, pk: Any) -> Response:
        """Adds a chunk of ECG, and gives the reading and alarms. It is safe to send one again."""
        monitor, asked = self.get_object(), self.body(ChunkSerializer)
        placing = receive(monitor, Chunk.checked(**asked.validated_data))
        monitor.refresh_from_db()
        return Response(ChunkReceiptSerializer({"placing": placing, "monitor": monitor}).data)

    @extend_schema(request=None)
    @action(["post"], detail=True)
    def end(self, request: Request, pk: Any) -> Response:
        """Ends the feed, and files its ECG as a cardiac assessment. It is safe to repeat."""
        return Response(MonitorSerializer(finish.end(self.get_object())).data)


class MonitorAlarmViewSet(ReadableViewSet[MonitorAlarm]):
    """The alarms that live monitors have raised."""

    queryset = MonitorAlarm.objects.all()
    serializer_class = MonitorAlarmSerializer
    filterset_class = filter_set(
        "MonitorAlarm",
        monitor=IdFilter(Monitor),
        athlete=IdFilter(Athlete, "monitor__athlete"),
        unacknowledged=YesNoFilter("acknowledged_at", "isnull"),
    )

    @extend_schema(request=None)
    @action(["post"], detail=True)
    def acknowledge(self, request: Request, pk: Any) -> Response:
        """Records that a member of the medical staff has seen it."""
        alarm = self.get_object()
        alarms.acknowledge(self.access, alarm.monitor, [alarm.pk])
        alarm.refresh_from_db()
        return Response(MonitorAlarmSerializer(alarm).data)
