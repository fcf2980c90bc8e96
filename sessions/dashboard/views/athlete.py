"""The athlete's overview page: the latest flag, its history, and any rehab."""

from collections.abc import Iterable
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone

from analysis import Group
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.assessments.display.trends import summary
from sessions.assessments.history import histories
from sessions.common.period import Period
from sessions.common.polling import render_live
from sessions.common.svg_charts import Axis, Chart, Value
from sessions.dashboard.leg_map import legs_of
from sessions.flags.day import days_of
from sessions.flags.rehab import rehabs_of
from sessions.models import IssuedFlag, Session
from sessions.models.verdict import Standing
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
    flags = (
        IssuedFlag.objects.filter(session__athlete=athlete, superseded_at=None)
        .select_related("session")
        .only("risk_json", "session__date", "session__kind")
        .order_by("session__date", "session__created_at")
    )
    (state,) = days_of([athlete], today)
    context: dict[str, object] = {
        "state": state,
        "legs": state.risk and legs_of(state.risk, state.status.injuries),
        "injuries": injuries,
        "rehabs": rehabs_of(athlete),
        "summaries": [summary(each, injuries, most=1) for each in histories(access, athlete)],
    }
    if latest := flags.last():
        dates = [latest.session.date, *(each.date for each in injuries)]
        first = flags.values_list("session__date", flat=True).first() or latest.session.date
        period = Period.chosen(request.GET, first, max(dates))
        charted = flags.filter(session__date__range=(period.start, period.end))
        context |= {"period": period, "scores": _scores(Axis.of(athlete, period), charted)}
    return context


def _scores(axis: Axis, flags: Iterable[IssuedFlag]) -> dict[Group, Chart]:
    values: dict[Group, list[Value]] = {group: [] for group in Group}
    for flag in flags:
        date, address = flag.session.date, flag.session.get_absolute_url()
        for each in flag.risk.groups:
            if each.score is not None:
                words = f"{each.level}, score {each.score:.2f}"
                value = Value(date, each.score, words, address, Standing(each.level))
                values[each.group].append(value)
    return {group: Chart(axis, own, limits=(0, 1)) for group, own in values.items()}
