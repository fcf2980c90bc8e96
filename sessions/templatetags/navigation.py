"""The header's links, and the links of any row of tabs."""

from collections.abc import Iterator
from dataclasses import dataclass

from django import template
from django.urls import reverse
from django.utils.html import format_html

from clubapp.accounts.access import Access, Right
from sessions.live.monitors import has_monitors

register = template.Library()
register.filter(has_monitors)


@dataclass(frozen=True)
class Place:
    words: str
    url_name: str
    right: Right
    paths: str = ""  # how the addresses of its other pages begin


_ASSESSMENTS = Place("Assessments", "assessments", Right.SEE_MEDICAL, "/monitors/")
_SET_UP_PATHS = "/roster/ /athletes/new/ /squads/ /matches/ /force-tests/ /club/"
_SQUAD_PATHS = "/athletes/ /season/ /availability/ /force-and-semg/ /flags/"
_ADMIN_PATHS = "/invitations/ /security/ /time-zone/ /tokens/ /status/"
# What is used every morning is one click away, and the rest is in two menus.
_DAILY = (
    Place("Today", "today", Right.SEE_MEDICAL),
    Place("Squad", "squad", Right.SEE_MEDICAL, _SQUAD_PATHS),
    Place("Force and pain", "morning", Right.RECORD, "/forces/ /load/"),
    Place("Upload", "upload", Right.RECORD),
)
_MENUS = {
    "Records": (
        Place("Sessions", "sessions", Right.SEE_MEDICAL),
        Place("Injuries", "injuries", Right.SEE_MEDICAL),
        _ASSESSMENTS,
        Place("Reports", "reports", Right.SEE_MEDICAL),
    ),
    "Club": (
        Place("Set-up", "first-steps", Right.RECORD, _SET_UP_PATHS),
        Place("Privacy", "privacy", Right.GOVERN, "/audit/ /names/"),
        Place("Admin", "staff", Right.ADMINISTER, _ADMIN_PATHS),
    ),
}


@register.inclusion_tag("parts/navigation.html", takes_context=True)
def main_navigation(context: template.RequestContext) -> dict[str, object]:
    if (access := context.get("access")) is None:
        return {}
    daily = [*_open_to(access, _DAILY), *_for_a_coach(access)]
    menus = {title: list(_open_to(access, places)) for title, places in _MENUS.items()}
    if _ASSESSMENTS in menus["Records"] and not context["uses_assessments"]():
        menus["Records"].remove(_ASSESSMENTS)
    places = [*daily, *(each for own in menus.values() for each in own)]
    return {
        "groups": [*(("", [each]) for each in daily), *menus.items()],
        "current": _holding(context.request.path, places),
    }


def _open_to(access: Access, places: tuple[Place, ...]) -> Iterator[Place]:
    return (each for each in places if each.right in access.rights)


def _for_a_coach(access: Access) -> Iterator[Place]:
    if Right.SEE_ROSTER in access.rights and Right.SEE_MEDICAL not in access.rights:
        yield Place("Availability", "availability", Right.SEE_ROSTER)
        if has_monitors(access):
            yield Place("Live", "monitors", Right.SEE_ROSTER)


def _holding(path: str, places: list[Place]) -> Place | None:
    """The place that shares the longest beginning with that address."""
    starts = {x: each for each in places for x in (reverse(each.url_name), *each.paths.split())}
    return starts.get(max((x for x in starts if path.startswith(x)), key=len, default=""))


@register.simple_tag(takes_context=True)
def link(context: template.RequestContext, name: str, words: str, *within: str) -> str:
    """A link that is marked as current on its own page, and on those named after it."""
    match = context.request.resolver_match
    is_here = match is not None and match.url_name in (name, *within)
    html = '<a href="{}" aria-current="page">{}</a>' if is_here else '<a href="{}">{}</a>'
    return format_html(html, reverse(name), words)
