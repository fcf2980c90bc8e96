"""The squad report: everyone's last screening up to a day, the worst first."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

from django.db.models import Max, Q
from django.utils.dateformat import format as format_date

from athletes.models import Appearance, Athlete, Injury, Squad
from clubapp.accounts.access import Access
from sessions.common.pdf import day
from sessions.common.pdf_charts import Point, Timeline
from sessions.flags.decisions import decisions_on
from sessions.models import IssuedFlag, Session
from sessions.models.verdict import Standing
from sessions.reports.verdicts import describe, flags_of, models_behind

CURRENT_FOR = datetime.timedelta(days=7)
WEEKS_SHOWN = 12


@dataclass(frozen=True)
class Line:
    athlete: Athlete
    history: list[IssuedFlag]  # the oldest first
    current: list[IssuedFlag]  # all of the last screening day, if it is recent; the worst first

    @property
    def rank(self) -> int:
        return self.current[0].risk.standing.rank if self.current else len(Standing)


def squad_lines(access: Access, squad: Squad | None, today: datetime.date) -> list[Line]:
    athletes = Athlete.objects.visible_to(access).current(today)
    athletes = athletes.filter(squad=squad) if squad else athletes
    sessions = Session.objects.filter(athlete__in=athletes, date__lte=today)
    since = today - datetime.timedelta(weeks=WEEKS_SHOWN)
    flagged = flags_of(sessions).values_list("session__athlete").order_by()
    wanted = Q(date__gt=since)
    for athlete, last in flagged.annotate(last=Max("session__date")).filter(last__lte=since):
        wanted |= Q(athlete=athlete, date=last)
    shown = sessions.filter(wanted)
    flags: dict[UUID, list[IssuedFlag]] = defaultdict(list)
    for flag in flags_of(shown):
        flags[flag.session.athlete_id].append(flag)
    lines = [Line(each, flags[each.pk], _current(flags[each.pk], today)) for each in athletes]
    return sorted(lines, key=lambda line: line.rank)


def _current(history: Sequence[IssuedFlag], today: datetime.date) -> list[IssuedFlag]:
    if not history or today - history[-1].session.date > CURRENT_FOR:
        return []
    last_day = [each for each in history if each.session.date == history[-1].session.date]
    return sorted(last_day, key=lambda flag: flag.risk.standing.rank)


def squad_report(access: Access, squad: Squad | None, today: datetime.date) -> dict[str, object]:
    lines = squad_lines(access, squad, today)
    current = [flag for line in lines for flag in line.current]
    decisions = decisions_on(flag.session_id for flag in current)
    remarks = remarks_on(lines, today)
    timeline = Timeline(today - datetime.timedelta(weeks=WEEKS_SHOWN), today)
    standings = Counter(line.current[0].risk.standing for line in lines if line.current)
    return {
        "title": f"{squad or 'Squad'} report",
        "date": day(today),
        "current_days": CURRENT_FOR.days,
        "tally": [(each, each.words, standings[each]) for each in Standing],
        "weeks": _weeks(lines, today),
        "rows": [
            describe(flag, decisions[flag.session_id], today)
            | {
                "athlete": line.athlete.pseudonym,
                "id": line.athlete.external_id,
                "remarks": remarks[line.athlete.pk],
                "trend": timeline.chart("", _scores(line, timeline.first), covering=(0, 1)),
            }
            for line in lines
            for flag in line.current
        ],
        "unscreened": [
            (line.athlete.pseudonym, " ".join([_last_seen(line), *remarks[line.athlete.pk]]))
            for line in lines
            if not line.current
        ],
        "models": models_behind(current),
    }


def _scores(line: Line, since: datetime.date) -> list[Point]:
    return [
        Point(flag.session.date, risk.score, risk.standing)
        for flag in line.history
        if flag.session.date >= since and (risk := flag.risk).score is not None
    ]


def _last_seen(line: Line) -> str:
    if not line.history:
        return "No flag yet."
    last = _current(line.history, line.history[-1].session.date)[0]
    return f"Last flag: {last.risk.standing.words.lower()}, on {day(last.session.date)}."


def remarks_on(lines: Sequence[Line], today: datetime.date) -> dict[UUID, list[str]]:
    """What a flag alone would hide: an injury, a later match, or a screening with no flag."""
    athletes = [line.athlete for line in lines]
    found = defaultdict(list)
    for injury in Injury.objects.filter(Injury.open_on(today), athlete__in=athletes):
        found[injury.athlete_id].append(f"Injured since {day(injury.date)}: {injury}.")
    flagged_on = {line.athlete.pk: line.history[-1].session.date for line in lines if line.history}
    week = (today - CURRENT_FOR, today)
    played = Appearance.objects.filter(athlete__in=athletes, match__date__range=week, minutes__gt=0)
    for athlete, date, minutes in played.values_list("athlete", "match__date", "minutes"):
        if date >= flagged_on.get(athlete, date):
            found[athlete].append(f"No flag since playing {minutes} minutes on {day(date)}.")
    recent = Session.objects.filter(athlete__in=athletes, date__range=week)
    for session in recent.exclude(pk__in=flags_of(recent).values("session")).defer("survey_json"):
        if session.date >= flagged_on.get(session.athlete_id, session.date):
            found[session.athlete_id].append(f"A screening of {day(session.date)} has no flag.")
    return found


def _weeks(lines: Sequence[Line], today: datetime.date) -> list[dict[str, object]]:
    """Each athlete's worst flag of each seven days, counted."""
    weeks: list[Counter[Standing]] = [Counter() for _ in range(WEEKS_SHOWN)]
    for line in lines:
        by_week = defaultdict(list)
        for flag in line.history:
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
