from typing import Any

from rest_framework import serializers as s

from athletes.models import Athlete
from clubapp.api.plain import texts
from clubapp.api.scoped import VisibleId
from sessions.flags.api.serializers import RiskSerializer
from sessions.models import Session, Upload
from sessions.screenings.api.serializers.findings import (
    FindingsSerializer,
    ForceSerializer,
    SymptomSerializer,
)
from sessions.screenings.api.serializers.mapping import RateAndUnitSerializer
from sessions.screenings.api.serializers.results import (
    ChannelSerializer,
    DrillSerializer,
    ForceChannelSerializer,
    RecordedForceSerializer,
)
from sessions.screenings.changes import DETAILS
from sessions.uploads.api import FilesSerializer


class FileSerializer(s.ModelSerializer[Upload]):
    class Meta:
        model = Upload
        fields = ["id", "session", "position", "sha256", "size_bytes", "is_stray", "created_at"]
        read_only_fields = fields


class SessionSummarySerializer(s.ModelSerializer[Session]):
    """A session as lists give it. Its drills are under `drill-results`."""

    message = s.CharField(help_text="Why the session failed or needs input, and the remedy.")
    warnings = texts()
    files = FileSerializer(source="uploads", many=True)
    duration_s = s.FloatField(source="result.outline.duration_s", allow_null=True)
    channels = ChannelSerializer(source="result.outline.sensors", many=True)
    models = s.DictField(source="result.outline.models", child=s.CharField())
    forces = ForceSerializer(many=True, help_text="Typed, imported or sent to the API.")
    force_channels = ForceChannelSerializer(source="result.outline.force_sensors", many=True)
    recorded_forces = RecordedForceSerializer(
        source="result.outline.forces", many=True, help_text="What the flag takes from those."
    )
    symptoms = SymptomSerializer(source="pains", many=True)
    risk = RiskSerializer(source="flag.risk", allow_null=True)

    class Meta:
        model = Session
        fields = [
            *("id", "athlete", "date", "kind", "soreness", "note", "created_at", "files"),
            *("status", "stage", "message", "warnings"),
            *("duration_s", "channels", "models", "forces", "symptoms", "risk"),
            *("force_channels", "recorded_forces"),
        ]
        read_only_fields = fields

    def to_representation(self, instance: Session) -> dict[str, Any]:
        body = super().to_representation(instance)
        lists = {
            name: body[name] or [] for name in ("channels", "force_channels", "recorded_forces")
        }
        return body | lists | {"models": body["models"] or {}}


class SessionSerializer(SessionSummarySerializer):
    """A session with its drills."""

    drills = DrillSerializer(source="result.screening.drills", many=True)

    class Meta(SessionSummarySerializer.Meta):
        fields = [*SessionSummarySerializer.Meta.fields, "drills"]

    def to_representation(self, instance: Session) -> dict[str, Any]:
        body = super().to_representation(instance)
        return body | {"drills": body["drills"] or []}


class DetailsSerializer(FindingsSerializer, s.ModelSerializer[Session]):
    class Meta:
        model = Session
        fields = [*DETAILS, "forces", "symptoms", "confirmed"]


class NewFindingsSerializer(DetailsSerializer):
    athlete = VisibleId[Athlete](queryset=Athlete.objects.all())

    class Meta(DetailsSerializer.Meta):
        fields = ["athlete", *DetailsSerializer.Meta.fields]

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if not (attrs.get("forces") or attrs.get("symptoms")) and attrs.get("soreness") is None:
            raise s.ValidationError(
                "Give `forces`, `symptoms` or `soreness`, or send a `file` as multipart form data."
            )
        return attrs


class UploadSerializer(RateAndUnitSerializer, FilesSerializer, s.ModelSerializer[Session]):
    athlete = VisibleId[Athlete](queryset=Athlete.objects.all())

    class Meta:
        model = Session
        fields = ["athlete", "date", "kind", "soreness", "note", "file", "rate_hz", "unit"]
