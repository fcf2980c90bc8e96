"""Serializers for drills and metrics. Only the fields named here leave the server."""

from dataclasses import asdict
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s

from analysis import Drill, Group
from analysis.metrics.dictionary import CHANNEL_METRICS, DRILL_METRICS, Metric
from analysis.quality import Fault
from athletes.models import SIDES
from clubapp.api.plain import PlainSerializer, texts
from sessions.models.channels import MUSCLES
from sessions.uploads.api import SiteSerializer


class SpanSerializer(PlainSerializer):
    start_s = s.FloatField()
    end_s = s.FloatField()


class SensorSerializer(SiteSerializer):
    unit = s.CharField(allow_null=True, help_text="mV, or null if the file's unit is unknown.")


class FindingSerializer(PlainSerializer):
    fault = s.ChoiceField([fault.value for fault in Fault])
    message = s.CharField()
    spoils = texts(help_text="What the channel is left out of.")


class ChannelSerializer(SensorSerializer):
    quality = FindingSerializer(source="quality.findings", many=True)


class _Measured(PlainSerializer):
    """Has a field for each metric of a dictionary."""

    dictionary: dict[str, Metric]
    missing = s.DictField(child=s.CharField(), help_text="Why each null metric is null.")

    def get_fields(self) -> dict[str, Any]:
        return {
            key: s.FloatField(allow_null=True, help_text=metric.meaning)
            for key, metric in self.dictionary.items()
        } | super().get_fields()


class ChannelMetricsSerializer(SensorSerializer, _Measured):
    dictionary = CHANNEL_METRICS
    peak_times_s = s.ListField(child=s.FloatField())


class MetricsSerializer(_Measured):
    dictionary = DRILL_METRICS
    channels = ChannelMetricsSerializer(many=True)


class CandidateSerializer(PlainSerializer):
    name = s.CharField()
    probability = s.FloatField()


class CandidatesSerializer(PlainSerializer):
    candidates = s.SerializerMethodField()

    @extend_schema_field(CandidateSerializer(many=True))
    def get_candidates(self, drill: Drill) -> list[dict[str, object]]:
        return [{"name": name, "probability": chance} for name, chance in drill.candidates]


class SetSerializer(SpanSerializer):
    side = s.ChoiceField(SIDES, allow_null=True)
    repetitions = SpanSerializer(many=True)


class ForceChannelSerializer(PlainSerializer):
    label = s.CharField()  # type: ignore[assignment]
    side = s.ChoiceField(SIDES, allow_null=True)
    unit = s.CharField(allow_null=True, help_text="N or Nm, or null if it is not known.")


class ForcePeakSerializer(ForceChannelSerializer):
    peak = s.FloatField(allow_null=True, help_text="From `zero`, whichever way the effort went.")
    at_s = s.FloatField(allow_null=True)
    zero = s.FloatField(allow_null=True, help_text="The reading at rest; null for the file's 0.")
    not_judged = s.CharField(help_text="Why it has no part in the flag. Empty if it has.")


class RecordedForceSerializer(PlainSerializer):
    test = s.CharField(help_text="The drill's name.")
    group = s.ChoiceField([each.value for each in Group])
    unit = s.CharField(help_text="N or Nm.")
    left = s.FloatField(source="left_n", allow_null=True)
    right = s.FloatField(source="right_n", allow_null=True)


class DrillSerializer(SpanSerializer, CandidatesSerializer):
    name = s.CharField(allow_null=True, help_text="Null when unsure; see the candidates.")
    confidence = s.FloatField()
    targets = s.ListField(child=s.ChoiceField(MUSCLES))
    repetitions = s.IntegerField(help_text="For each leg.")
    sets = SetSerializer(many=True)
    metrics = MetricsSerializer()
    forces = s.SerializerMethodField(help_text="Each leg's peak on the force channels.")

    @extend_schema_field(ForcePeakSerializer(many=True))
    def get_forces(self, drill: Drill) -> list[dict[str, Any]]:
        peaks = (asdict(x) | {"not_judged": drill.why_not_judged(x)} for x in drill.forces)
        return [ForcePeakSerializer(each).data for each in peaks]


class MetricSerializer(PlainSerializer):
    key = s.CharField()
    title = s.CharField()
    unit = s.CharField()
    meaning = s.CharField()
    worse = s.CharField()
    decimals = s.IntegerField()
