"""Pages to print from the browser, which alone can put names on them."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_safe

from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.web.forms import errors_as_messages
from sessions.common.forms import chosen_squad_and_day
from sessions.dashboard.board import parts_of
from sessions.dashboard.handout import Handout
from sessions.flags.day import days_of
from sessions.flags.follow_up import follow_ups


@require_safe
@requires(Right.SEE_MEDICAL)
def meeting_sheet(request: HttpRequest, access: Access) -> HttpResponse:
    with errors_as_messages(request):
        squad, date = chosen_squad_and_day(request, access)
        athletes = Athlete.objects.visible_to(access).current(date)
        days = days_of(list(athletes.filter(squad=squad) if squad else athletes), date)
        context = {"squad": squad, "date": date, "size": len(days), "parts": parts_of(days)}
        return render(request, "dashboard/meeting_sheet.html", context)
    return redirect("reports")


@require_safe
@requires(Right.SEE_MEDICAL)
def handout(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    today = timezone.localdate()
    [day] = days_of([athlete], today)
    again = next((x.date for x in follow_ups(access, today) if x.athlete == athlete), None)
    context = {"athlete": athlete, "day": day, "handout": Handout(day, again)}
    return render(request, "dashboard/handout.html", context)
