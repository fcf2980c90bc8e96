"""Serializers for rehab screenings, stages and sign-offs."""

from typing import Any

from rest_framework import serializers as s

from analysis.risk.results import RecoveryVerdict
from athletes.models import SIDES
from clubapp.api.plain import texts
from sessions.flags.api.serializers import GROUPS, SOURCES, ReasonSerializer
from sessions.models.channels import MUSCLES
from sessions.models.rehab import Kind, State

STATES = [each.value for each in State]


class MuscleRecoverySerializer(s.Serializer[Any]):
    muscle = s.ChoiceField(MUSCLES)
    side = s.ChoiceField(SIDES, allow_null=True)
    loaded = s.BooleanField(help_text="False if no drill targeted it.")
    change_percent = s.FloatField(help_text="Of its peak, from the usual.")
    distance = s.FloatField(help_text="In SDs of a healthy day; negative when under the usual.")
    baseline_size = s.IntegerField()
    in_range = s.BooleanField(allow_null=True, help_text="Null with a baseline under five.")


class DeficitSerializer(s.Serializer[Any]):
    source = s.ChoiceField(SOURCES)  # type: ignore[assignment]
    group = s.ChoiceField(GROUPS)
    side = s.ChoiceField(SIDES, allow_null=True)
    tests = texts(help_text="The drills, or the force test.")
    days = s.IntegerField(help_text="The rehab days that were pooled.")
    change_percent = s.FloatField(help_text="From the usual; negative for a loss.")
    low_percent = s.FloatField(help_text="The low end of its 90% interval.")
    high_percent = s.FloatField(help_text="The high end.")


class RehabScreeningSerializer(s.Serializer[Any]):
    session = s.UUIDField(source="session.pk")
    date = s.DateField(source="session.date")
    verdict = s.ChoiceField([each.value for each in RecoveryVerdict], source="recovery.verdict")
    in_range = s.BooleanField(
        source="recovery.in_range",
        allow_null=True,
        help_text="Kept for old clients. It is no proof of recovery: use `verdict`.",
    )
    reasons = s.ListField(source="recovery.reasons", child=s.CharField())
    reason_codes = ReasonSerializer(source="recovery.reason_codes", many=True)
    deficits = DeficitSerializer(source="recovery.deficits", many=True)
    muscles = MuscleRecoverySerializer(source="recovery.muscles", many=True)


class RehabSerializer(s.Serializer[Any]):
    injury = s.UUIDField(source="injury.pk")
    screenings = RehabScreeningSerializer(source="steps", many=True, help_text="Oldest first.")


class RehabCriterionSerializer(s.Serializer[Any]):
    kind = s.ChoiceField(Kind.choices)
    title = s.CharField()
    state = s.ChoiceField(STATES, help_text="Only `met` and `by_hand` are met.")
    figure = s.CharField(allow_blank=True, help_text="What was measured, or why nothing was.")
    measured_on = s.DateField(allow_null=True)
    ticked_on = s.DateField(allow_null=True, help_text="Of a tick by hand, counted or not.")


class RehabStageSerializer(s.Serializer[Any]):
    name = s.CharField()
    criteria = RehabCriterionSerializer(source="checks", many=True)


class RehabNoteSerializer(s.Serializer[Any]):
    id = s.UUIDField()
    date = s.DateField()
    text = s.CharField(allow_blank=True)
    confidence = s.IntegerField(allow_null=True, help_text="The athlete's, from 0 to 10.")
    created_at = s.DateTimeField()


class SignOffSerializer(s.Serializer[Any]):
    id = s.UUIDField()
    returned_on = s.DateField()
    reason = s.CharField(allow_blank=True)
    stages = RehabStageSerializer(many=True, help_text="As they stood when it was signed.")
    created_at = s.DateTimeField()


class RehabProgressSerializer(s.Serializer[Any]):
    injury = s.UUIDField(source="injury.pk")
    date = s.DateField(help_text="What the stages are as of: the return, or else today.")
    expected_return = s.DateField(source="injury.expected_return", allow_null=True)
    returned_on = s.DateField(allow_null=True)
    stage = s.CharField(
        source="stage.name", allow_null=True, help_text="The first with a criterion still to meet."
    )
    stages = RehabStageSerializer(many=True)
    notes = RehabNoteSerializer(source="evidence.notes", many=True, help_text="Newest first.")
    sign_off = SignOffSerializer(allow_null=True)
    earlier_sign_offs = SignOffSerializer(many=True, help_text="Whose return was changed since.")
