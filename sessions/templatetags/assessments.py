"""The parts of an outcome, be it an athlete's result, a ranking or a training's report."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from django import template
from django.utils.html import format_html, format_html_join

from analysis.assessments.kind import Kind
from analysis.assessments.outcome import Metric, Plot, Table
from sessions.assessments.display import readings
from sessions.assessments.display.styles import drawings
from sessions.models.fields import as_json

register = template.Library()

LONGEST_UNFOLDED = 12  # rows


@register.inclusion_tag("assessments/parts/plots.html")
def plots(plots: Sequence[Plot]) -> dict[str, object]:
    numbered = list(enumerate(drawings(plots)))
    runs = groupby(numbered, lambda each: each[1].plot.small or each[1].plot.equal_axes)
    data = [
        {"strokes": each.strokes}
        | {name: getattr(each.plot, name) for name in ("small", "equal_axes", "x_names", "y_names")}
        | {"x_label": each.plot.x_label, "y_label": each.plot.y_label}
        for _, each in numbered
    ]
    return {"runs": [(abreast, list(run)) for abreast, run in runs], "data": as_json(data)}


@register.inclusion_tag("assessments/parts/table.html")
def table(table: Table, csv_url: str = "", unfolded: bool = False) -> dict[str, object]:
    classes = ["figure" if each else "words" for each in readings.numeric_columns(table)]
    # A table may have thousands of cells, which a template's loop is slow to draw.
    rows = (
        format_html_join("", '<td class="{}">{}</td>', zip(classes, row, strict=False))
        for row in readings.cells(table)
    )
    return {
        "table": table,
        "columns": list(zip(table.columns, classes, strict=True)),
        "body": format_html_join("", "<tr>{}</tr>", ((row,) for row in rows)),
        "is_open": unfolded or len(table.rows) <= LONGEST_UNFOLDED,
        "csv_url": csv_url,
    }


@register.filter
def missing_by_reason(metrics: Sequence[Metric]) -> list[tuple[str, str]]:
    return readings.missing_by_reason(metrics)


@register.filter
def measured(metrics: Sequence[Metric]) -> list[Metric]:
    return [each for each in metrics if each.value is not None]


@register.filter
def figure(metric: Metric) -> str:
    if metric.value is None:
        return format_html('<span class="missing">{}</span>', "Missing")
    if isinstance(metric.value, str):
        return format_html('<span class="worded">{}</span>', metric.value)
    return format_html('{}<span class="unit">{}</span>', metric.shown, metric.unit)


@register.filter
def headline(metrics: Sequence[Metric]) -> list[Metric]:
    return [each for each in metrics if each.headline and each.value is not None]


@register.filter
def with_unit(metric: Metric) -> str:
    return readings.with_unit(metric.shown, metric.unit)


@register.filter
def outline(stretches: Sequence[tuple[int, int]]) -> str:
    """The points of a polygon in a square of 100."""
    step = 100 / max(len(stretches) - 1, 1)
    top = [f"{at * step:.1f},{100 - high}" for at, (_, high) in enumerate(stretches)]
    bottom = [f"{at * step:.1f},{100 - low}" for at, (low, _) in enumerate(stretches)]
    return " ".join(top + bottom[::-1])


@register.filter
def ranked(kinds: Sequence[Kind[Any]]) -> list[Kind[Any]]:
    """A template cannot test `rank` itself, because it would call it."""
    return [each for each in kinds if each.rank]
