"""One drill's metrics and every force test over time, each with the athlete's usual range."""

import datetime
from collections.abc import Sequence
from uuid import UUID

from django.db.models import Max, Min
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from analysis.metrics.dictionary import CHANNEL_METRICS, METRICS, Metric
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.common.period import Period
from sessions.common.svg_charts import HEIGHT, Axis, Chart, Value
from sessions.dashboard.lanes import leg_chart
from sessions.dashboard.metric_series import Done, Series, of_drill, of_sensors, ranges_of
from sessions.flags.baseline import Baselines
from sessions.flags.records import Record
from sessions.screenings.findings.history import ForceHistory, force_histories, sessions_between


@requires(Right.SEE_MEDICAL)
def over_time(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    baselines = Baselines(athlete, datetime.date.max, datetime.date.max)
    named = [
        (record, drill)
        for record in baselines.own
        for drill in record.screening.drills
        if drill.name
    ]
    names = sorted({drill.name or "" for _, drill in named})
    name = request.GET.get("drill")
    if names and name not in names:
        name = _of_most_concern(named[-1][0]) or names[0]
    done = [each for each in named if each[1].name == name]
    tested = athlete.sessions.exclude(forces=None).aggregate(Min("date"), Max("date"))
    dates = [each.date for each in baselines.own if each.screening.forces]
    dates += [*(record.date for record, _ in done), *filter(None, tested.values())]
    context: dict[str, object] = {"athlete": athlete}
    if dates:
        metric = CHANNEL_METRICS.get(request.GET.get("metric", ""))
        period = Period.chosen(request.GET, min(dates), max(dates))
        axis, done = Axis.of(athlete, period), [each for each in done if each[0].date in period]
        forces = force_histories(sessions_between(athlete, period.start, period.end), baselines)
        context |= {
            "drills": [(each, access.club.drill_title(each)) for each in names],
            "drill": name,
            "channel_metrics": CHANNEL_METRICS.values(),
            "chosen_metric": metric,
            "metrics": METRICS.values() if names else (),
            "period": period,
            "panels": _panels(axis, baselines, done, metric) if done else [],
            "tests": [_test_panels(axis, each) for each in forces],
        }
    return render(request, "dashboard/metrics.html", context)


def _of_most_concern(record: Record) -> str | None:
    flag = record.session.flag
    judged = zip(record.screening.drills, flag.risk.drills if flag else (), strict=False)
    scored = [(own.score, drill.name) for drill, own in judged if drill.name and own.score]
    return max(scored)[1] if scored else None


def _panels(
    axis: Axis, baselines: Baselines, done: Sequence[Done], metric: Metric | None
) -> list[tuple[Series, Chart | None]]:
    if metric:
        found = of_sensors(done, baselines, metric)
    else:
        found = of_drill(done, ranges_of(done[-1][0], baselines))
    return [
        (each, Chart(axis, values, each.usual, each.since) if (values := each.values) else None)
        for each in found
    ]


def _test_panels(axis: Axis, history: ForceHistory) -> dict[str, object]:
    imbalances = [
        Value(x.session.date, x.imbalance, x.imbalance_words, x.session.get_absolute_url())
        for x in history.readings
        if x.imbalance is not None
    ]
    reach = max((abs(each.number) for each in imbalances), default=0)
    return {
        "last": history.last,
        "legs": [(leg, leg_chart(axis, history, leg, HEIGHT)) for leg in history.legs],
        "imbalance": imbalances and Chart(axis, imbalances, limits=(-reach, reach)),
    }
