"""The API for mapping a recording's signals, and for a club's remembered mappings."""

from dataclasses import asdict
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import mixins
from rest_framework import serializers as s

from analysis import Muscle, Side
from analysis.assessments.roles import Use
from clubapp.accounts.access import Right
from clubapp.api.scoped import ReadableViewSet
from sessions.models import AssessmentSetup
from sessions.models.signals import Setup, Survey
from sessions.uploads.api import AnswerSerializer, RateSerializer, SiteSerializer


class UseSerializer(SiteSerializer):
    role = s.CharField(allow_null=True, help_text="One of the kind's. Null leaves the signal out.")
    unit = s.CharField(allow_null=True, default=None, help_text="Overrides the file's.")


class MappedSignalSerializer(UseSerializer):
    file_unit = s.CharField(allow_null=True, read_only=True)
    file_rate_hz = s.FloatField(allow_null=True, read_only=True)


class SignalMappingSerializer(RateSerializer, AnswerSerializer):
    signals = MappedSignalSerializer(many=True, required=False)

    def setup(self) -> Setup:
        uses = {each["label"]: _use(each) for each in self.validated_data.get("signals", ())}
        return Setup(uses, self.validated_data.get("rate_hz"))


def _use(given: dict[str, Any]) -> Use | None:
    if given["role"] is None:
        return None
    side = Side(given["side"]) if given["side"] else None
    muscle = Muscle(given["muscle"]) if given["muscle"] else None
    return Use(given["role"], side, muscle, given["unit"])


def _described(label: str, use: Use | None) -> dict[str, Any]:
    unused = dict.fromkeys(("role", "side", "muscle", "unit"))
    return {"label": label} | (asdict(use) if use else unused)


def mapping_of(survey: Survey) -> dict[str, Any]:
    """The signals as they stand, in the shape in which an answer is sent back."""
    signals = [
        _described(each.label, each.use) | {"file_unit": each.unit, "file_rate_hz": each.rate_hz}
        for each in survey.signals
    ]
    return SignalMappingSerializer({"signals": signals, "rate_hz": survey.applied.rate_hz}).data


class AssessmentSetupSerializer(s.ModelSerializer[AssessmentSetup]):
    rate_hz = s.FloatField(source="setup.rate_hz", allow_null=True)
    signals = s.SerializerMethodField()

    class Meta:
        model = AssessmentSetup
        fields = ["id", "kind", "format", "rate_hz", "signals", "created_at"]

    @extend_schema_field(UseSerializer(many=True))
    def get_signals(self, saved: AssessmentSetup) -> list[dict[str, Any]]:
        return [_described(label, use) for label, use in saved.setup.uses.items()]


class AssessmentSetupViewSet(mixins.DestroyModelMixin, ReadableViewSet[AssessmentSetup]):
    """Answers that a `mapping` remembered. Delete one, and the next file like it asks again."""

    queryset = AssessmentSetup.objects.all()
    serializer_class = AssessmentSetupSerializer
    writes = Right.CONFIGURE
