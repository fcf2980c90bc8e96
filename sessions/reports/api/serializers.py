"""Serializers that only describe the flat tables' rows, since plain dicts are faster."""

from typing import Any

from rest_framework import serializers as s

from analysis.metrics.dictionary import Metric
from athletes.models import SIDES
from sessions.flags.api.serializers import GROUPS, LEVELS
from sessions.models import PainReport, Session
from sessions.models.channels import MUSCLES
from sessions.models.findings import Unit
from sessions.reports.rows import DRILL_COLUMNS, MUSCLE_COLUMNS


class _SessionRowSerializer(s.Serializer[Any]):
    session_id = s.UUIDField()
    athlete_id = s.UUIDField()
    pseudonym = s.CharField()
    external_id = s.CharField(allow_null=True)
    squad = s.CharField(allow_null=True, help_text="The athlete's squad today.")
    date = s.DateField()
    kind = s.ChoiceField(Session.Kind.choices)


class _RowSerializer(_SessionRowSerializer):
    metrics: dict[str, Metric]

    position = s.IntegerField(help_text="In the session, from 0.")
    drill = s.CharField(allow_null=True, help_text="Null when unsure.")
    signal_unit = s.CharField(allow_null=True, help_text="Unless mV, the mV columns are null.")

    def get_fields(self) -> dict[str, Any]:
        metrics = {
            column: s.FloatField(allow_null=True, help_text=metric.meaning)
            for column, metric in self.metrics.items()
        }
        return {"drill_id": s.UUIDField()} | super().get_fields() | metrics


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


_EXCLUDED = "Whether a medical lead has excluded the session."


class ForceRowSerializer(_SessionRowSerializer):
    test = s.CharField()
    group = s.ChoiceField(GROUPS, allow_null=True, help_text="Null if it raises no flag.")
    unit = s.ChoiceField(Unit.choices, help_text="N, Nm or cm. Values in kg or lb are given in N.")
    left = s.FloatField(allow_null=True)
    right = s.FloatField(allow_null=True)
    both = s.FloatField(allow_null=True, help_text="Of two legs together, as in a jump.")
    imbalance_percent = s.FloatField(
        allow_null=True,
        help_text="How far the weaker leg is under the stronger. Negative when that is the left.",
    )
    recorded = s.BooleanField(help_text="Whether it comes from a recording's own channels.")
    ignored = s.BooleanField(help_text="Whether the club has chosen to ignore the test.")
    excluded = s.BooleanField(help_text=_EXCLUDED)


class PainRowSerializer(_SessionRowSerializer):
    region = s.CharField()
    group = s.ChoiceField(GROUPS, allow_null=True, help_text="Null if it raises no flag.")
    side = s.ChoiceField(SIDES, allow_null=True, help_text="Null for both, or if it was not said.")
    when = s.ChoiceField(PainReport.When.choices)
    pain = s.FloatField(help_text="From 0 to 10.")
    excluded = s.BooleanField(help_text=_EXCLUDED)
