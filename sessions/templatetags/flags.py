import datetime
from collections.abc import Sequence
from functools import cache
from typing import Any

from django import template
from django.utils.html import format_html
from django.utils.safestring import mark_safe

from analysis import Side
from analysis.risk.reasons import listed
from analysis.risk.results import Flag, GroupFlag
from sessions.flags.decisions import decisions_on
from sessions.flags.verdict import Glimpse, Standing, Verdict
from sessions.models import IssuedFlag, Session
from sessions.models.risk import Decision

register = template.Library()

_STEP, _RISE, _EDGE = 12, 18, 4  # of a sparkline, in pixels


@register.simple_tag
def decisions_about(session: Session) -> dict[str, Any]:
    made, flag = decisions_on([session.pk])[session.pk], session.flag
    return {
        "made": made,
        "flag": flag,
        "is_outdated": bool(made and flag and not made[0].covers(flag.risk)),
        "actions": Decision.Action.choices,
    }


# A board draws hundreds of these two, and as included templates they took half its time.


@register.simple_tag(name="flag")
def flag_badge(flag: Flag | IssuedFlag, quiet: bool = False) -> str:
    """A level as a shape and a word, with the side of concern if there is one."""
    standing = flag.standing if isinstance(flag, Verdict | IssuedFlag) else Standing(flag.level)
    return _badge(standing, flag.side if isinstance(flag, GroupFlag) else None, quiet)


@cache
def _badge(standing: Standing, side: Side | None, quiet: bool) -> str:
    return format_html(
        '<span class="flag {0}{1}"><svg class="icon" aria-hidden="true">'
        '<use href="#i-{0}"/></svg>{2}</span>',
        standing,
        " quiet" if quiet else "",
        f"{standing.words}, {side}" if side else standing.words,
    )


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
        f'<svg class="sparkline" width="68" height="26" role="img"><title>{words}</title>'
        f'<polyline points="{line}"/>{marks}</svg>'
    )


@register.filter
def evidence(flag: Flag) -> str:
    """What raised the flag, and what else there was to judge."""
    raised = [each.words for each in flag.raised_by]
    rest = [each.words for each in flag.evidence if each not in flag.raised_by]
    if not raised:
        return f"Judged on {listed(rest)}."
    return f"Raised by {listed(raised)}" + (f", and not by {listed(rest)}." if rest else ".")


@register.filter
def signed(value: float) -> str:
    return f"{value:+z.0f}"


@register.filter
def percent(share: float) -> str:
    return f"{share:.0%}"
