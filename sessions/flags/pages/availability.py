from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.flags.availability import Availability, availability_of


@requires(Right.SEE_ROSTER)
def availability(request: HttpRequest, access: Access) -> HttpResponse:
    athletes = list(Athlete.objects.visible_to(access).select_related("squad"))
    found = availability_of(athletes, timezone.localdate())
    columns = [
        (state, [each for each in athletes if found[each.pk] is state]) for state in Availability
    ]
    context = {"columns": columns, "has_squads": len({each.squad for each in athletes}) > 1}
    return render(request, "flags/availability.html", context)
