"""A flag as the API gives it. Only the fields named here leave the server."""

from typing import Any

from rest_framework import serializers as s

from analysis import Group, Level
from athletes.models import SIDES

LEVELS = [level.value for level in Level]


class FlagSerializer(s.Serializer[Any]):
    level = s.ChoiceField(LEVELS)
    score = s.FloatField(allow_null=True, help_text="From 0 to 1. Not a probability.")
    provisional = s.BooleanField()
    baseline_size = s.IntegerField()
    reasons = s.ListField(child=s.CharField())


class GroupFlagSerializer(FlagSerializer):
    group = s.ChoiceField([group.value for group in Group])
    side = s.ChoiceField(SIDES, allow_null=True)


class RiskSerializer(FlagSerializer):
    groups = GroupFlagSerializer(many=True)
    drills = FlagSerializer(many=True, help_text="In the order of the session's drills.")
    notes = s.ListField(child=s.CharField())
    model = s.CharField()
