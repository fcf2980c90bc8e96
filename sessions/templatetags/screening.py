import datetime
from collections.abc import Sequence

from django import template
from django.utils import timezone
from django.utils.text import capfirst

from sessions.flags.display import baseline
from sessions.models.channels import Setup
from sessions.screenings.reasons import with_charts

register = template.Library()
register.filter(baseline)
register.filter(with_charts)


@register.filter
def clock(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes}:{rest:02}"


@register.filter
def days_ago(date: datetime.date) -> str:
    days = (timezone.localdate() - date).days
    return {-1: "Tomorrow", 0: "Today", 1: "Yesterday"}.get(days, f"{days} days ago")


@register.inclusion_tag("screenings/parts/activity.html")
def activity(values: Sequence[int]) -> dict[str, object]:
    """Draws activity from 0 to 100 as a band about a centre line."""
    top = [f"{x},{-max(value, 1)}" for x, value in enumerate(values)]
    bottom = [f"{x},{max(value, 1)}" for x, value in enumerate(values)]
    return {"points": " ".join(top + bottom[::-1]), "width": max(len(values) - 1, 1)}


@register.filter
def sites(setup: Setup) -> list[tuple[str, str]]:
    """Each channel's label with its place in words."""
    places = dict.fromkeys([*setup.channels, *setup.forces], "not used")
    places |= {x: f"{site[1] or ''} {site[0].words}" for x, site in setup.channels.items() if site}
    for label, use in setup.forces.items():
        if use:
            scale = f", times {use.scale:g}" if use.scale else ""
            places[label] = f"{use.side or ''} force in {use.unit or 'an unknown unit'}{scale}"
    return [(label, capfirst(words.strip())) for label, words in sorted(places.items())]
