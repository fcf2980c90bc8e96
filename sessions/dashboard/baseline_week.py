"""Who is in a baseline week: screened each day, until there is enough to judge them against."""

import datetime
from collections import Counter

from django.db.models import Count, Exists, Min, OuterRef, QuerySet
from django.utils import timezone

from analysis.risk.results import FULL_BASELINE
from athletes.models import Athlete, Injury
from sessions.models import Restart, RiskPolicy, Routine, Session

NEW_FOR = datetime.timedelta(weeks=2)  # a week of screenings, with days off and matches between
UNDER_WAY_AFTER = datetime.timedelta(weeks=1)  # until then, a squad is itself just starting


def in_baseline_week(
    routine: Routine, athletes: QuerySet[Athlete], usable: QuerySet[Session], date: datetime.date
) -> dict[Athlete, int]:
    """With how many days' screenings each has toward a baseline, among the `usable` sessions."""
    if routine.baseline_week == Routine.BaselineWeek.NOBODY:
        return {}
    hurt = Injury.objects.filter(Injury.open_on(date), athlete=OuterRef("pk"))
    fit = list(athletes.filter(~Exists(hurt)))
    if routine.baseline_week == Routine.BaselineWeek.SIGNINGS:
        fit = _signings(fit, date)
    if not fit:
        return {}
    kinds = [routine.kind_on(date), Session.Kind.BASELINE]
    if RiskPolicy.of(routine.club).counts_pre_season:
        kinds.append(Session.Kind.PRE_SEASON)
    restarts = Restart.objects.filter(
        athlete=OuterRef("athlete"), date__gt=OuterRef("date"), date__lte=date
    )
    counting = usable.filter(~Exists(restarts), athlete__in=fit, kind__in=kinds, exclusion=None)
    days = Counter(dict(counting.values_list("athlete").annotate(Count("date", distinct=True))))
    return {each: days[each.pk] for each in fit if days[each.pk] < FULL_BASELINE}


def _signings(athletes: list[Athlete], date: datetime.date) -> list[Athlete]:
    """Those who were lately added to a squad whose screening was under way."""
    added = {each: timezone.localdate(each.created_at) for each in athletes}
    new = [each for each in athletes if added[each] <= date < added[each] + NEW_FOR]
    if not new:
        return []
    firsts = (
        Session.objects.filter(athlete__club=new[0].club_id)
        .values_list("athlete__squad")
        .annotate(Min("date"), Min("created_at"))
    )
    return [
        athlete
        for athlete in new
        if any(
            athlete.squad_id in (squad, None)
            and screened <= added[athlete] - UNDER_WAY_AFTER
            and filed < athlete.created_at  # a new club's old recordings come after its roster
            for squad, screened, filed in firsts
        )
    ]
