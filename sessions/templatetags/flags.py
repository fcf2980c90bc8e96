import datetime
from collections.abc import Sequence

from django import template
from django.utils.safestring import mark_safe

from clubapp.accounts.models import Club
from sessions.flags.decisions import decisions_about
from sessions.flags.display import evidence, flag_badge, flag_mark
from sessions.flags.issue import BROKE_OFF, staleness
from sessions.models.verdict import Glimpse

register = template.Library()
register.simple_tag(decisions_about)
register.simple_tag(flag_badge, name="flag")
register.simple_tag(flag_mark)
register.filter(evidence)

_STEP, _RISE, _EDGE = 12, 12, 4  # of a sparkline, in pixels


@register.inclusion_tag("flags/parts/reflagging.html")
def reflagging(club: Club) -> dict[str, object]:
    words = staleness(club)
    return {"words": words, "broke_off": words == BROKE_OFF}


# A board draws hundreds of badges and sparklines, which as included templates took half its time.


@register.simple_tag
def sparkline(recent: Sequence[tuple[datetime.date, Glimpse]]) -> str:
    """Scores from 0 to 1, each marked with its level."""
    scored = [(date, risk.score, risk.standing) for date, risk in recent if risk.score is not None]
    if not scored:
        return ""
    points = [
        (_EDGE + at * _STEP, round(_EDGE + _RISE * (1 - score)), standing)
        for at, (_, score, standing) in enumerate(scored)
    ]
    words = ", ".join(f"{date.day} {date:%b} {each.words.lower()}" for date, _, each in scored)
    line = " ".join(f"{x},{y}" for x, y, _ in points)
    marks = "".join(
        f'<use class="{each}" href="#i-{each}" x="{x - 4}" y="{y - 4}" width="8" height="8"/>'
        for x, y, each in points
    )
    return mark_safe(  # numbers, dates and levels: nothing that a user typed
        f'<svg class="sparkline" width="68" height="20" role="img"><title>{words}</title>'
        f'<polyline points="{line}"/>{marks}</svg>'
    )


@register.filter
def signed(value: float) -> str:
    return f"{value:+z.0f}"


@register.filter
def percent(share: float) -> str:
    return f"{share:.0%}"
