"""The squad report: everyone's last screening up to a day, the worst first."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from uuid import UUID

from django.utils.dateformat import format as format_date

from athletes.models import Athlete, Squad
from clubapp.accounts.access import Access
from sessions.common.pdf import day
from sessions.common.pdf_charts import Point, Timeline
from sessions.flags.day import CURRENT_FOR, AthleteDay, days_of, tally_of
from sessions.flags.issue import staleness
from sessions.flags.squads import caution_for
from sessions.models import IssuedFlag, Session
from sessions.models.verdict import Standing
from sessions.reports.findings import latest_findings
from sessions.reports.verdicts import describe, describe_status, flags_of, models_behind

WEEKS_SHOWN = 12


def squad_days(access: Access, squad: Squad | None, date: datetime.date) -> list[AthleteDay]:
    athletes = Athlete.objects.visible_to(access).current(date)
    return days_of(list(athletes.filter(squad=squad) if squad else athletes), date)


def squad_report(access: Access, squad: Squad | None, today: datetime.date) -> dict[str, object]:
    days = squad_days(access, squad, today)
    timeline = Timeline(today - datetime.timedelta(weeks=WEEKS_SHOWN), today)
    sessions = Session.objects.filter(
        athlete__in=[each.athlete for each in days], date__gt=timeline.first, date__lte=today
    )
    histories: dict[UUID, list[IssuedFlag]] = defaultdict(list)
    for flag in flags_of(sessions.filter(exclusion=None)):
        histories[flag.session.athlete_id].append(flag)
    findings = latest_findings(days)
    return {
        "title": f"{squad or 'Squad'} report",
        "date": day(today),
        "notice": staleness(access.club),
        "unstudied": caution_for(squad or access),
        "current_days": CURRENT_FOR.days,
        "tally": [(each, each.words, count) for each, count in tally_of(days)],
        "injured": sum(each.is_injured for each in days),
        "not_screened": sum(each.is_unscreened for each in days),
        "weeks": _weeks(histories.values(), today),
        "rows": [
            _who(each)
            | describe(each)
            | findings[each.athlete.pk]
            | {"trend": timeline.chart("", _scores(histories[each.athlete.pk]), covering=(0, 1))}
            for each in days
            if each.standing
        ],
        "unscreened": [_who(each) | {"last": _last(each)} for each in days if not each.standing],
        "models": models_behind([one.flag for each in days if each.standing for one in each.shown]),
    }


def _who(state: AthleteDay) -> dict[str, object]:
    athlete = state.athlete
    return {"athlete": athlete.pseudonym, "id": athlete.external_id} | describe_status(state)


def _scores(history: Sequence[IssuedFlag]) -> list[Point]:
    return [
        Point(flag.session.date, risk.score, risk.standing)
        for flag in history
        if (risk := flag.risk).score is not None
    ]


def _last(state: AthleteDay) -> str:
    if not (state.risk and state.screened_on):
        return "No flag counts." if state.recent else "No flag yet."
    return f"Last flag: {state.risk.standing.words.lower()}, on {day(state.screened_on)}."


def _weeks(histories: Iterable[list[IssuedFlag]], today: datetime.date) -> list[dict[str, object]]:
    """Each athlete's worst flag of each seven days, counted."""
    weeks: list[Counter[Standing]] = [Counter() for _ in range(WEEKS_SHOWN)]
    for history in histories:
        by_week = defaultdict(list)
        for flag in history:
            by_week[(today - flag.session.date).days // 7].append(flag.risk.standing)
        for ago in by_week.keys() & range(WEEKS_SHOWN):
            weeks[ago][min(by_week[ago], key=lambda each: each.rank)] += 1
    return [
        {
            "ending": format_date(today - datetime.timedelta(weeks=ago), "j M"),
            "counts": [(each, weeks[ago][each]) for each in Standing if weeks[ago][each]],
        }
        for ago in reversed(range(WEEKS_SHOWN))
    ]
