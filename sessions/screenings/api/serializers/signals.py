from typing import Any

from rest_framework import serializers as s

from sessions.models import Result
from sessions.screenings.api.serializers.results import (
    ForceChannelSerializer,
    SensorSerializer,
    SpanSerializer,
)
from sessions.screenings.traces.window import window


class StretchSerializer(s.Serializer[Any]):
    start_s = s.FloatField(required=False, help_text="Default: the start of the recording.")
    end_s = s.FloatField(required=False, help_text="Default: its end.")


class TraceSerializer(SensorSerializer):
    raw = s.ListField(child=s.FloatField())
    cleaned = s.ListField(child=s.FloatField())
    envelope = s.ListField(child=s.FloatField(), help_text="The cleaned signal's RMS over 200 ms.")
    artefacts = SpanSerializer(many=True)


class ForceTraceSerializer(ForceChannelSerializer):
    start_s = s.FloatField()
    step_s = s.FloatField()
    samples = s.ListField(
        child=s.FloatField(allow_null=True), help_text="Without spikes, and not zeroed."
    )


class WindowSerializer(SpanSerializer):
    step_s = s.FloatField(help_text="From one value to the next.")
    envelope_step_s = s.FloatField(help_text="Each value is the highest in a step this long.")
    decimated = s.BooleanField(help_text="If so, values are each stretch's lowest, then highest.")
    channels = TraceSerializer(many=True)
    forces = ForceTraceSerializer(many=True)


def signals_of(result: Result, query: object) -> dict[str, Any]:
    """The stretch that a query string asks for, as both the API and the plots get it."""
    stretch = StretchSerializer(data=query)
    stretch.is_valid(raise_exception=True)
    return WindowSerializer(window(result, **stretch.validated_data)).data
