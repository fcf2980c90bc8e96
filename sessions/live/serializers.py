from typing import Any

import msgspec
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s

from analysis.live.feed import LEADS, LONGEST_CHUNK_S, RATES_HZ
from athletes.models import Athlete
from clubapp.api.plain import texts
from clubapp.api.scoped import VisibleId
from sessions.live.alarms import wanting_attention
from sessions.live.chunks import Placing
from sessions.models import Monitor, MonitorAlarm
from sessions.models.live import LIMITS

_SAMPLES = {"type": "array", "items": {"type": "number", "nullable": True}}


class MonitorAlarmSerializer(s.ModelSerializer[MonitorAlarm]):
    class Meta:
        model = MonitorAlarm
        fields = [
            *("id", "monitor", "cause", "raised_at", "at_s", "limit", "worst", "lead"),
            *("cleared_at", "acknowledged_at"),
        ]
        read_only_fields = fields


class LiveReadingSerializer(s.Serializer[Any]):
    at_s = s.FloatField(help_text="On the feed's clock.")
    heart_rate_bpm = s.FloatField(allow_null=True, help_text="Null if no beats can be read.")
    st_mv = s.DictField(child=s.FloatField(), help_text="By lead, where it can be measured.")


class MonitorChangeSerializer(s.ModelSerializer[Monitor]):
    class Meta:
        model = Monitor
        fields = ["shared", *LIMITS]

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        """A mistyped limit must not leave the default in force unnoticed."""
        if strangers := sorted(self.initial_data.keys() - self.fields.keys()):
            raise s.ValidationError({strangers[0][:40]: "No such field."})
        return attrs


class MonitorSerializer(MonitorChangeSerializer):
    athlete = VisibleId[Athlete](queryset=Athlete.objects.all())
    state = s.ChoiceField(Monitor.State.choices, read_only=True)
    ending = s.ChoiceField(Monitor.Ending.choices, allow_blank=True, read_only=True)
    leads = texts(read_only=True)
    age_s = s.FloatField(read_only=True, allow_null=True, help_text="Of the newest sample.")
    reading = LiveReadingSerializer(
        read_only=True, allow_null=True, help_text="Null unless chunks are arriving."
    )
    alarms = s.SerializerMethodField(help_text="Those that stand or are unacknowledged.")

    class Meta:
        model = Monitor
        read_only_fields = ["rate_hz", "next_sample", "ended_at", "assessment"]
        fields = [
            *("id", "athlete", "shared", *LIMITS, "state", "leads", "age_s", "reading", "alarms"),
            *(*read_only_fields, "ending", "created_at"),
        ]
        validators: list[Any] = []  # `monitors.start` refuses a second monitor, in better words

    @extend_schema_field(MonitorAlarmSerializer(many=True))
    def get_alarms(self, monitor: Monitor) -> Any:
        return MonitorAlarmSerializer(wanting_attention(monitor), many=True).data


@extend_schema_field({"type": "object", "additionalProperties": _SAMPLES})
class LeadsField(s.Field[Any, Any, Any, Any]):
    """A field for each sample would take longer than reading the ECG does."""

    def to_internal_value(self, data: Any) -> dict[str, list[float | None]]:
        try:
            return msgspec.convert(data, dict[str, list[float | None]])
        except msgspec.ValidationError:
            raise s.ValidationError("Give each lead's name with a list of numbers.") from None


class ChunkSerializer(s.Serializer[Any]):
    start = s.IntegerField(
        min_value=0,
        help_text="The number of its first sample, from 0. Count on through a pause or a loss.",
    )
    rate_hz = s.FloatField(min_value=RATES_HZ[0], max_value=RATES_HZ[1])
    leads = LeadsField(
        help_text=f"Up to {LONGEST_CHUNK_S} s of each lead in mV, with null for a missing sample. "
        f"The names: {', '.join(LEADS)}."
    )


class ChunkReceiptSerializer(s.Serializer[Any]):
    placing = s.ChoiceField([each.value for each in Placing])
    monitor = MonitorSerializer()
