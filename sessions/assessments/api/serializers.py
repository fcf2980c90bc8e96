from typing import Any

from rest_framework import serializers as s

from analysis.assessments.outcome import Outcome
from athletes.models import Athlete
from clubapp.api.scoped import VisibleId
from sessions.assessments.api.fields import KindField, SettingsField
from sessions.assessments.api.outcomes import (
    FiguresSerializer,
    OutcomeSerializer,
    figures_of,
    whole_of,
)
from sessions.models import Assessment, AssessmentResult, AssessmentUpload
from sessions.uploads.api import FilesSerializer, RateSerializer


class AssessmentFileSerializer(s.ModelSerializer[AssessmentUpload]):
    class Meta:
        model = AssessmentUpload
        fields = ["id", "position", "sha256", "size_bytes", "is_stray"]
        read_only_fields = fields


class _FiledSerializer(s.Serializer[Any]):
    id = s.UUIDField()
    athlete = s.UUIDField()
    kind = KindField()
    date = s.DateField()
    note = s.CharField()
    settings = SettingsField(help_text="Those that were given, with the club's as they then stood.")
    created_at = s.DateTimeField()
    files = AssessmentFileSerializer(many=True)
    status = s.ChoiceField(Assessment.Status.choices)
    message = s.CharField(help_text="Why it failed or needs input, and the remedy.")
    caution = s.CharField(help_text="Show it with the result.")
    version = s.CharField(help_text="Of the Touchline that made the result.")
    model_version = s.CharField(help_text="Of the club's own model, if it had one.")

    def to_representation(self, instance: Assessment) -> dict[str, Any]:
        # While it waits, the last result may rest on a calibration that has since gone.
        result = instance.result if instance.status == Assessment.Status.DONE else None
        body = vars(instance) | self.of_result(result)
        body |= {
            "athlete": instance.athlete_id,
            "files": instance.uploads.all(),
            "caution": instance.declared.caution,
            "warnings": [*instance.upload_warnings, *body["warnings"]],
            "version": result.version if result else "",
            "model_version": result.model_version if result else "",
        }
        return super().to_representation(body)

    def of_result(self, result: AssessmentResult | None) -> dict[str, Any]:
        raise NotImplementedError


class AssessmentSummarySerializer(_FiledSerializer, FiguresSerializer):
    """An assessment as lists give it. Its figures are empty unless the status is `done`."""

    def of_result(self, result: AssessmentResult | None) -> dict[str, Any]:
        if result is None:
            return figures_of((), "", ())
        return figures_of(result.metrics, result.condition, result.warnings)


class AssessmentSerializer(_FiledSerializer, OutcomeSerializer):
    """An assessment with its tables and plots, which are empty unless the status is `done`."""

    def of_result(self, result: AssessmentResult | None) -> dict[str, Any]:
        return whole_of(result.outcome if result else Outcome(()))


class AmendmentSerializer(s.ModelSerializer[Assessment]):
    settings = SettingsField(
        required=False, help_text="Only those to change. Null gives one its default again."
    )

    class Meta:
        model = Assessment
        fields = ["date", "note", "settings"]


class NewAssessmentSerializer(RateSerializer, FilesSerializer, s.ModelSerializer[Assessment]):
    athlete = VisibleId[Athlete](queryset=Athlete.objects.all())
    kind = KindField()
    settings = SettingsField(required=False, help_text="A JSON object of the kind's settings.")

    class Meta:
        model = Assessment
        fields = ["athlete", "kind", "date", "note", "file", "settings", "rate_hz"]
