"""Serializers that only describe the flat tables' rows, since plain dicts are faster."""

from typing import Any

from rest_framework import serializers as s

from analysis.metrics.dictionary import Metric
from athletes.models import SIDES
from sessions.flags.api.serializers import LEVELS
from sessions.models import Session
from sessions.models.channels import MUSCLES
from sessions.reports.rows import DRILL_COLUMNS, MUSCLE_COLUMNS


class _RowSerializer(s.Serializer[Any]):
    metrics: dict[str, Metric]

    drill_id = s.UUIDField()
    session_id = s.UUIDField()
    athlete_id = s.UUIDField()
    pseudonym = s.CharField()
    external_id = s.CharField(allow_null=True)
    squad = s.CharField(allow_null=True, help_text="The athlete's squad today.")
    date = s.DateField()
    kind = s.ChoiceField(Session.Kind.choices)
    position = s.IntegerField(help_text="In the session, from 0.")
    drill = s.CharField(allow_null=True, help_text="Null when unsure.")
    signal_unit = s.CharField(allow_null=True, help_text="Unless mV, the mV columns are null.")

    def get_fields(self) -> dict[str, Any]:
        return super().get_fields() | {
            column: s.FloatField(allow_null=True, help_text=metric.meaning)
            for column, metric in self.metrics.items()
        }


class DrillRowSerializer(_RowSerializer):
    metrics = DRILL_COLUMNS

    confirmed = s.BooleanField(help_text="Whether a person gave the name.")
    confidence = s.FloatField()
    start_s = s.FloatField()
    end_s = s.FloatField()
    repetitions = s.IntegerField(help_text="For each leg.")
    soreness = s.IntegerField(allow_null=True)
    drill_level = s.ChoiceField(LEVELS, allow_null=True)
    drill_score = s.FloatField(allow_null=True)
    session_level = s.ChoiceField(LEVELS, allow_null=True)
    session_score = s.FloatField(allow_null=True)
    session_provisional = s.BooleanField(allow_null=True)
    hamstring_level = s.ChoiceField(LEVELS, allow_null=True)
    adductor_level = s.ChoiceField(LEVELS, allow_null=True)
    soleus_level = s.ChoiceField(LEVELS, allow_null=True)


class MuscleRowSerializer(_RowSerializer):
    metrics = MUSCLE_COLUMNS

    muscle = s.ChoiceField(MUSCLES, allow_null=True)
    side = s.ChoiceField(SIDES, allow_null=True)
    is_target = s.BooleanField(help_text="Whether the drill is meant to load this muscle.")
