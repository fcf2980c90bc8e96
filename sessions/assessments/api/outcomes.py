"""Serializers for an outcome. Only the fields named here leave the server."""

from collections.abc import Sequence
from typing import Any

from rest_framework import serializers as s

from analysis.assessments.outcome import Metric, Outcome, Style
from athletes.models import SIDES
from clubapp.api.plain import PlainSerializer, texts

STYLES = [each.value for each in Style]


class ColumnSerializer(PlainSerializer):
    key = s.CharField()
    words = s.CharField()
    unit = s.CharField()
    decimals = s.IntegerField(help_text="To show.")


class OutcomeTableSerializer(PlainSerializer):
    key = s.CharField()
    title = s.CharField()
    note = s.CharField()
    columns = ColumnSerializer(many=True)
    rows = s.ListField(child=s.ListField(child=s.JSONField(allow_null=True)))


class SeriesSerializer(PlainSerializer):
    name = s.CharField()
    style = s.ChoiceField(STYLES)  # type: ignore[assignment]
    side = s.ChoiceField(SIDES, allow_null=True)
    x = s.ListField(child=s.FloatField(allow_null=True))
    y = s.ListField(child=s.FloatField(allow_null=True), help_text="Null breaks a line.")


class PlotSerializer(PlainSerializer):
    key = s.CharField()
    title = s.CharField()
    note = s.CharField()
    x_label = s.CharField()
    y_label = s.CharField()
    x_names = texts(help_text="If any, they stand in for 0, 1, 2 … on that axis.")
    y_names = texts()
    equal_axes = s.BooleanField()
    series = SeriesSerializer(many=True)


class FiguresSerializer(s.Serializer[Any]):
    condition = s.CharField(help_text="Such as the load. Compare only results that share it.")
    metrics = s.DictField(
        child=s.JSONField(allow_null=True), help_text="A number, a word or a truth, by key."
    )
    units = s.DictField(child=s.CharField())
    missing = s.DictField(child=s.CharField(), help_text="Why each null metric is null.")
    warnings = texts()


class OutcomeSerializer(FiguresSerializer):
    words = s.DictField(child=s.CharField(), help_text="What each metric is called.")
    meanings = s.DictField(child=s.CharField())
    tables = OutcomeTableSerializer(many=True)
    plots = PlotSerializer(many=True)


def figures_of(
    metrics: Sequence[Metric], condition: str, warnings: Sequence[str]
) -> dict[str, Any]:
    return {
        "condition": condition,
        "metrics": {each.key: each.value for each in metrics},
        "units": {each.key: each.unit for each in metrics},
        "missing": {each.key: each.missing for each in metrics if each.missing},
        "warnings": warnings,
    }


def whole_of(outcome: Outcome) -> dict[str, Any]:
    return figures_of(outcome.metrics, outcome.condition, outcome.warnings) | {
        "words": {each.key: each.words for each in outcome.metrics},
        "meanings": {each.key: each.meaning for each in outcome.metrics if each.meaning},
        "tables": outcome.tables,
        "plots": outcome.plots,
    }
