"""Serializers for flags, decisions and baselines."""

from typing import Any

from rest_framework import serializers as s

from analysis import Group, Level
from analysis.risk.results import Source
from analysis.risk.trend import Trend
from athletes.models import SIDES
from clubapp.api.plain import PlainSerializer, texts
from sessions.models import Decision, IssuedFlag

GROUPS = [group.value for group in Group]
LEVELS = [level.value for level in Level]
SOURCES = [source.value for source in Source]

_NOT_IN_OLD = "Empty in a flag that release 0.1.0 issued."


class ReasonSerializer(PlainSerializer):
    code = s.CharField(help_text="It stays the same when the sentence is reworded.")
    values = s.DictField()


class FlagSerializer(PlainSerializer):
    level = s.ChoiceField(LEVELS)
    score = s.FloatField(allow_null=True, help_text="From 0 to 1. Not a probability.")
    provisional = s.BooleanField()
    baseline_size = s.IntegerField()
    reasons = texts()
    reason_codes = ReasonSerializer(many=True, help_text=f"One for each reason. {_NOT_IN_OLD}")
    evidence = s.ListField(
        child=s.ChoiceField(SOURCES), help_text=f"What there was to judge. {_NOT_IN_OLD}"
    )
    raised_by = s.ListField(
        child=s.ChoiceField(SOURCES), help_text=f"What made it amber or red. {_NOT_IN_OLD}"
    )


class _WithTrend(FlagSerializer):
    trend = s.ChoiceField(
        [each.value for each in Trend], allow_null=True, help_text="Of the last four scores."
    )


class GroupFlagSerializer(_WithTrend):
    group = s.ChoiceField(GROUPS)
    side = s.ChoiceField(SIDES, allow_null=True)


class OpinionSerializer(PlainSerializer):
    model = s.CharField()
    simulated = s.BooleanField(help_text="True if it was trained on simulated seasons alone.")
    level = s.ChoiceField(LEVELS)
    score = s.FloatField()


class RiskSerializer(_WithTrend):
    groups = GroupFlagSerializer(many=True)
    unknown_groups = texts(help_text="A green level says nothing of these.")
    drills = FlagSerializer(many=True, help_text="In the order of the session's drills.")
    notes = texts()
    note_codes = ReasonSerializer(many=True, help_text=f"One for each note. {_NOT_IN_OLD}")
    model = s.CharField()
    second_opinion = OpinionSerializer(allow_null=True, help_text="It decides nothing.")
    false_alarm_rate = s.FloatField()
    spread = s.FloatField(help_text="The squad's day-to-day variation; 1 is the thesis's.")


class IssuedFlagSerializer(s.ModelSerializer[IssuedFlag]):
    athlete = s.UUIDField(source="session.athlete_id")
    date = s.DateField(source="session.date", help_text="Of the screening.")
    superseded_at = s.DateTimeField(allow_null=True, help_text="Null while it is in force.")
    risk = RiskSerializer()

    class Meta:
        model = IssuedFlag
        fields = ["id", "session", "athlete", "date", "created_at", "superseded_at", "risk"]


class DecisionSerializer(s.ModelSerializer[Decision]):
    session = s.UUIDField(source="flag.session_id", read_only=True)
    risk = RiskSerializer(source="flag.risk", read_only=True, help_text="As it then stood.")

    class Meta:
        model = Decision
        fields = [
            *("id", "athlete", "session", "flag"),
            *("action", "note", *Decision.ADVICE, "date", "created_at", "risk"),
        ]
        read_only_fields = ["athlete", "flag", "date"]


class EntrySerializer(s.Serializer[Any]):
    session = s.UUIDField(source="record.session.pk")
    date = s.DateField(source="record.date")
    drills = s.ListField(source="names", child=s.CharField(), help_text="Those that count.")
    tests = texts(help_text="The force tests that count.")
    omissions = texts(help_text="Why the others do not.")
