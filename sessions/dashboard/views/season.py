"""The season as a heat map: a row for each athlete and a column for each match day."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from uuid import UUID

from django.db.models.fields.json import KT
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from analysis import Group
from analysis.risk.reasons import listed
from athletes.models import Athlete, Injury
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.common.period import Period
from sessions.dashboard.forms import SquadFilter
from sessions.dashboard.match_days import DAY, MatchDay
from sessions.models import IssuedFlag
from sessions.models.session import EXAMINE_FROM
from sessions.models.verdict import Standing, worst

Place = tuple[UUID, MatchDay]


@dataclass(frozen=True)
class Cell:
    standing: Standing | None = None
    address: str = ""
    judged: str = ""  # the groups of a partly green week
    soreness: int | None = None  # the week's worst
    injured: bool = False  # in the days up to the next match
    out: bool = False  # still, from an earlier injury

    @property
    def is_sore(self) -> bool:
        return (self.soreness or 0) >= EXAMINE_FROM

    @property
    def words(self) -> str:
        words = self.standing.words if self.standing else ""
        words += f": only {self.judged} judged" if self.judged else ""
        return words + ("" if self.soreness is None else f", soreness {self.soreness} of 10")


@requires(Right.SEE_MEDICAL)
def season(request: HttpRequest, access: Access) -> HttpResponse:
    filters = SquadFilter(access, request.GET)
    context: dict[str, object] = {"filters": filters, "standings": list(Standing)}
    if filters.days:
        period = Period.chosen(request.GET, filters.days[-1].date, filters.days[0].date)
        days = [each for each in reversed(filters.days) if each.date in period]
        rows = _rows(filters.athletes(period.start), days, filters.chosen("group")) if days else []
        context |= {"period": period, "days": days, "rows": rows}
        shown = {cell.standing for _, cells in rows for cell in cells}
        context["is_never_whole"] = Standing.PARTIAL in shown and Standing.GREEN not in shown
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
        return replace(flags.get(place, Cell()), injured=place in injured, out=place in out)

    return [(athlete, [cell((athlete.pk, day)) for day in days]) for athlete in athletes]


def _worst_flags(
    athletes: Sequence[Athlete], days: Sequence[MatchDay], group: str
) -> dict[Place, Cell]:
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
        *("session", "session__athlete", "session__date", "session__soreness", "level"),
        *(KT(f"risk_json__groups__{at}__level") for at in range(len(Group))),
    )
    by_place = defaultdict(list)
    for session, athlete, date, soreness, level, *levels in flags:
        if date in day_of:
            own = [levels[list(Group).index(Group(group))]] if group else levels
            level = own[0] if group else level
            by_place[athlete, day_of[date]].append((level, own, session, soreness))
    found = {}
    for place, week in by_place.items():
        level = worst(each[0] for each in week)
        groups = [worst(each) for each in zip(*(each[1] for each in week), strict=True)]
        session = next(each[2] for each in week if each[0] == level)
        standing = Standing.of(level, groups)
        judged = (name for name, each in zip(Group, groups, strict=False) if each is level)
        found[place] = Cell(
            standing,
            reverse("session", args=[session]),
            judged=listed(judged) if standing is Standing.PARTIAL else "",
            soreness=max((each[3] for each in week if each[3] is not None), default=None),
        )
    return found
