"""The marks of a timeline. A year has thousands, which a template draws far more slowly."""

from django import template
from django.utils.html import escape
from django.utils.safestring import mark_safe

from sessions.common.svg_charts import Point
from sessions.dashboard.lanes import Trace

register = template.Library()

_BAR_SHARE, _WIDEST_BAR = 70, 2  # in % of a day, and of the axis


@register.simple_tag
def lane_trace(trace: Trace) -> str:
    chart = trace.chart
    if trace.style == "bars":
        marks = _bars(trace)
    else:
        floor = chart.y(chart.low)
        stems = (f"M{each.x} {floor}V{each.y}" for each in chart.points)
        path = f"M{chart.line}" if trace.style == "joined" else "".join(stems)
        marks = (
            f'<svg viewBox="0 0 100 {chart.height}" preserveAspectRatio="none">'
            f'<path d="{path}"/></svg>'
        ) + "".join(_linked(each, trace.side) for each in chart.points)
    # Only a point's words can hold what a user typed, and they are escaped.
    return mark_safe(f'<g class="marks {trace.style} {trace.side}">{marks}</g>')


def _bars(trace: Trace) -> str:
    chart = trace.chart
    width = round(min(_BAR_SHARE / (chart.axis.end - chart.axis.start).days, _WIDEST_BAR), 2)
    floor = chart.y(0) + 1  # so that a day of none still shows as a day with a record
    return "".join(
        f'<rect x="{each.x - width / 2:.2f}%" y="{each.y}" width="{width}%" '
        f'height="{floor - each.y:.1f}"><title>{escape(each.words)}</title></rect>'
        for each in chart.points
    )


def _linked(point: Point, side: str) -> str:
    x, y, standing = point.x, point.y, point.value.standing
    if standing:
        mark = (
            f'<use class="{standing}" href="#i-{standing}" x="{x}%" y="{y - 5:.1f}" width="10" '
            'height="10" transform="translate(-5)"/>'
        )
    elif side == "right":
        mark = (
            f'<rect x="{x}%" y="{y - 2.5:.1f}" width="5" height="5" transform="translate(-2.5)"/>'
        )
    else:
        mark = f'<circle cx="{x}%" cy="{y}" r="2.8"/>'
    ring = f'<circle class="outside" cx="{x}%" cy="{y}" r="5.5"/>' if point.is_outside else ""
    title = f"<title>{escape(point.words)}</title>"
    return f'<a href="{point.value.address}" tabindex="-1">{title}{mark}{ring}</a>'
