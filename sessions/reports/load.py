"""Running load in the athlete's PDF."""

from collections.abc import Sequence

from athletes.load import DayLoad
from athletes.load_summary import CHARTED, load_summary
from athletes.models import Athlete
from sessions.common.pdf import day
from sessions.common.pdf_charts import Point, Timeline


def load_section(
    athlete: Athlete, days: Sequence[DayLoad], timeline: Timeline
) -> dict[str, object] | None:
    if (summary := load_summary(athlete, timeline.last)) is None:
        return None
    charts = (
        timeline.chart(f"{measure.title} of each day ({measure.unit})", points, covering=(0,))
        for measure in CHARTED
        if (points := [Point(x.date, value * measure.scale) for x, value in measure.days_of(days)])
    )
    return {
        "facts": f"Up to {day(summary.until)} · Last record {day(summary.last_recorded)}",
        "windows": [f"Last {each.days} days" for each in summary.windows],
        "coverage": [each.coverage for each in summary.windows],
        "rows": [
            (measure.title, [(each.words, each.against_usual) for each in totals])
            for measure, totals in summary.rows
        ],
        "chart": next(charts, None),
        "method": summary.method,
    }
