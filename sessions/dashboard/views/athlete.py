"""The athlete's overview page: the latest flag, all the evidence over time, load and any rehab."""

from uuid import UUID

from django.db.models import Max, Min
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone

from athletes.load_summary import load_summary
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.assessments.display.trends import summary
from sessions.assessments.history import histories
from sessions.common.period import Period
from sessions.common.polling import render_live
from sessions.common.svg_charts import Axis
from sessions.dashboard.leg_map import legs_of
from sessions.dashboard.timeline import timeline
from sessions.flags.day import days_of
from sessions.models import Session
from sessions.rehab.progress import progresses_of
from sessions.screenings.views.index import page_of


@requires(Right.SEE_MEDICAL)
def athlete(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    context = {
        "athlete": athlete,
        "page": page_of(request, Session.objects.visible_to(access).filter(athlete=athlete)),
    }
    if "HX-Request" not in request.headers:  # only the list of sessions is live
        context |= _overview(request, access, athlete)
    return render_live(request, "dashboard/athlete.html", "screenings/parts/table.html", context)


def _overview(request: HttpRequest, access: Access, athlete: Athlete) -> dict[str, object]:
    today = timezone.localdate()
    injuries = list(athlete.injuries.all())
    (state,) = days_of([athlete], today)
    context: dict[str, object] = {
        "state": state,
        "legs": state.risk and legs_of(state.risk, state.status.injuries),
        "injuries": injuries,
        "rehabs": progresses_of(athlete, state.status.injuries, today),
        "load": load_summary(athlete, today),
        "summaries": [summary(each, injuries, most=1) for each in histories(access, athlete)],
    }
    spans = (
        each.aggregate(Min("date"), Max("date"))
        for each in (athlete.sessions.filter(status=Session.Status.DONE), athlete.loads)
    )
    if dates := [date for span in spans for date in span.values() if date]:
        newest = max(*dates, *(each.date for each in injuries))
        period = Period.chosen(request.GET, min(dates), newest)
        axis = Axis.of(athlete, period)
        context |= {"period": period, "axis": axis, "timeline": timeline(athlete, period, axis)}
    return context
