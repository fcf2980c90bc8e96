import datetime
from collections.abc import Sequence
from typing import Any

from django import template

from sessions.flags.decisions import decisions_on
from sessions.flags.verdict import Verdict
from sessions.models import Session
from sessions.models.risk import Decision

register = template.Library()

_STEP, _RISE, _EDGE = 12, 18, 4  # of a sparkline, in pixels


@register.simple_tag
def decisions_about(session: Session) -> dict[str, Any]:
    made, flag = decisions_on([session.pk])[session.pk], session.flag
    return {
        "made": made,
        "flag": flag,
        "is_outdated": bool(made and flag and not made[0].covers(flag)),
        "actions": Decision.Action.choices,
    }


@register.inclusion_tag("flags/parts/sparkline.html")
def sparkline(recent: Sequence[tuple[datetime.date, Verdict]]) -> dict[str, object]:
    """Scores from 0 to 1, each marked with its level."""
    scored = [(date, risk) for date, risk in recent if risk.score is not None]
    points = [
        (_EDGE + at * _STEP, round(_EDGE + _RISE * (1 - (risk.score or 0))), risk.standing.value)
        for at, (_, risk) in enumerate(scored)
    ]
    words = (f"{date.day} {date:%b} {risk.standing.words.lower()}" for date, risk in scored)
    return {
        "points": [(str(x), str(y), standing) for x, y, standing in points],
        "line": " ".join(f"{x},{y}" for x, y, _ in points),
        "words": ", ".join(words),
    }


@register.filter
def percent(share: float) -> str:
    return f"{share:.0%}"
