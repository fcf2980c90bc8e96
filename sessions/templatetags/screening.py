import datetime
from collections.abc import Sequence

from django import template
from django.utils import timezone

from sessions.flags.display import baseline
from sessions.models.channels import Setup

register = template.Library()
register.filter(baseline)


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
    return [
        (label, f"{site[1] or ''} {site[0].words}".strip().capitalize() if site else "Not used")
        for label, site in sorted(setup.channels.items())
    ]
