"""The availability page, which is a coach's only one."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.flags.availability import Availability, availability_of
from sessions.flags.day import days_of


@requires(Right.SEE_ROSTER)
def availability(request: HttpRequest, access: Access) -> HttpResponse:
    today = timezone.localdate()
    athletes = list(Athlete.objects.visible_to(access).current(today).select_related("squad"))
    found = availability_of(athletes, today)
    columns = [
        (state, [each for each in athletes if found[each.pk] is state]) for state in Availability
    ]
    rows = days_of(athletes, today) if Right.SEE_MEDICAL in access.rights else []
    context = {
        "columns": columns,
        "has_squads": len({each.squad for each in athletes}) > 1,
        "undecided": [row.athlete for row in rows if row.looks_cleared],
    }
    return render(request, "dashboard/availability.html", context)
