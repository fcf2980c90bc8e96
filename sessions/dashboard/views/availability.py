"""The availability page, which is a coach's only one."""

import datetime

from django.db.models import prefetch_related_objects
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.common.polling import render_live
from sessions.dashboard.forms import GridFilter
from sessions.flags.availability import Availability, Status, statuses_of
from sessions.flags.day import days_of

DAY = datetime.timedelta(days=1)
MOST_RESTRICTED_FIRST = (Availability.RESTING, Availability.MODIFIED, Availability.AVAILABLE)


@requires(Right.SEE_ROSTER)
def availability(request: HttpRequest, access: Access) -> HttpResponse:
    filters, today = GridFilter(access, request.GET), timezone.localdate()
    date = min(filters.day, today)
    athletes = filters.athletes(date)
    found = statuses_of(athletes, date)
    rows = sorted(
        ((each, found[each.pk]) for each in athletes),
        key=lambda row: MOST_RESTRICTED_FIRST.index(row[1].availability),
    )
    may_change = date == today and Right.RECORD in access.rights
    days = days_of(athletes, date) if may_change else []
    prefetch_related_objects(athletes, "squad")
    context = {
        "filters": filters,
        "date": date,
        "day_before": date - DAY,
        "day_after": date + DAY if date < today else None,
        "may_change": may_change,
        "tally": [
            (each, sum(status.availability is each for _, status in rows))
            for each in MOST_RESTRICTED_FIRST
        ],
        "noted": [row for row in rows if _has_news(row[1])],
        "available": _grouped([athlete for athlete, status in rows if not _has_news(status)]),
        "has_squads": len({each.squad_id for each in athletes}) > 1,
        "undecided": [each.athlete for each in days if each.looks_cleared],
    }
    page, part = "dashboard/availability.html", "dashboard/parts/availability.html"
    return render_live(request, page, part, context)


def _has_news(status: Status) -> bool:
    return bool(status.is_restricted or status.for_coach or status.review_on)


def _grouped(athletes: list[Athlete]) -> dict[str, list[Athlete]]:
    """By squad if there are several, or else from the goal forward, as on a team sheet."""
    order = [*Athlete.Position.values, ""]
    has_squads = len({each.squad_id for each in athletes}) > 1
    other = "Others" if has_squads or any(each.position for each in athletes) else ""
    groups: dict[str, list[Athlete]] = {}
    for each in sorted(athletes, key=lambda x: (str(x.squad or ""), order.index(x.position))):
        title = each.squad if has_squads else each.get_position_display()
        groups.setdefault(str(title or other), []).append(each)
    return groups
