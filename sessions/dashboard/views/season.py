"""The season as a heat map: a row for each athlete and a column for each match day."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

from django.db.models.fields.json import KT
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from analysis import Group
from athletes.models import Athlete, Injury
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.common.period import Period
from sessions.dashboard.forms import SquadFilter
from sessions.dashboard.match_days import DAY, MatchDay
from sessions.models import IssuedFlag
from sessions.models.verdict import Standing, worst

Place = tuple[UUID, MatchDay]


@dataclass(frozen=True)
class Cell:
    standing: Standing | None = None
    address: str = ""
    injured: bool = False  # in the days up to the next match
    out: bool = False  # still, from an earlier injury


@requires(Right.SEE_MEDICAL)
def season(request: HttpRequest, access: Access) -> HttpResponse:
    filters = SquadFilter(access, request.GET)
    context: dict[str, object] = {"filters": filters, "standings": list(Standing)}
    if filters.days:
        period = Period.chosen(request.GET, filters.days[-1].date, filters.days[0].date)
        days = [each for each in reversed(filters.days) if each.date in period]
        rows = _rows(filters.athletes(period.start), days, filters.chosen("group")) if days else []
        context |= {"period": period, "days": days, "rows": rows}
    return render(request, "dashboard/season.html", context)


def _rows(
    athletes: Sequence[Athlete], days: Sequence[MatchDay], group: str
) -> list[tuple[Athlete, list[Cell]]]:
    flags = _worst_flags(athletes, days, group)
    injured: set[Place] = set()
    out: set[Place] = set()
    for injury in Injury.objects.filter(athlete__in=athletes):
        back = injury.returned_on or datetime.date.max
        for day in days:
            if day.week_holds(injury.date) and group in ("", injury.group):
                injured.add((injury.athlete_id, day))
            elif injury.date <= day.date < back - DAY:
                out.add((injury.athlete_id, day))

    def cell(place: Place) -> Cell:
        standing, address = flags.get(place, (None, ""))
        return Cell(standing, address, place in injured, place in out)

    return [(athlete, [cell((athlete.pk, day)) for day in days]) for athlete in athletes]


def _worst_flags(
    athletes: Sequence[Athlete], days: Sequence[MatchDay], group: str
) -> dict[Place, tuple[Standing, str]]:
    day_of = {
        day.date + after * DAY: day
        for day in days
        for after in range(1, (day.until - day.date).days + 1)
    }
    flags = IssuedFlag.objects.filter(
        session__athlete__in=athletes,
        session__date__range=(days[0].date, days[-1].until),
        session__exclusion=None,
        superseded_at=None,
    ).values_list(
        *("session", "session__athlete", "session__date", "level"),
        *(KT(f"risk_json__groups__{at}__level") for at in range(len(Group))),
    )
    by_place = defaultdict(list)
    for session, athlete, date, level, *levels in flags:
        if date in day_of:
            own = [levels[list(Group).index(Group(group))]] if group else levels
            by_place[athlete, day_of[date]].append((own[0] if group else level, own, session))
    found = {}
    for place, week in by_place.items():
        level = worst(each[0] for each in week)
        groups = [worst(each) for each in zip(*(each[1] for each in week), strict=True)]
        session = next(each[2] for each in week if each[0] == level)
        found[place] = Standing.of(level, groups), reverse("session", args=[session])
    return found
