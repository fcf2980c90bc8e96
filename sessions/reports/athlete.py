"""The athlete report: the last screening, and the year that led up to it."""

import datetime
from collections.abc import Sequence

from analysis import Group
from analysis.metrics.dictionary import METRICS
from athletes.load import daily_load
from athletes.models import Athlete, Injury
from sessions.assessments.display.pdf import latest_assessments
from sessions.assessments.history import History
from sessions.common.pdf import day
from sessions.common.pdf_charts import Point, Timeline
from sessions.flags.day import days_of
from sessions.flags.issue import staleness
from sessions.flags.squads import caution_for
from sessions.models import IssuedFlag
from sessions.reports.drills import EXPLAINED, drill_sections
from sessions.reports.findings import force_sections, latest_findings, pain_section
from sessions.reports.load import load_section
from sessions.reports.rehab import rehab_sections
from sessions.reports.verdicts import (
    describe,
    describe_status,
    flags_of,
    models_behind,
    second_opinion,
)
from sessions.screenings.findings.history import sessions_between

YEAR = datetime.timedelta(days=365)


def athlete_report(
    athlete: Athlete, today: datetime.date, histories: Sequence[History] = ()
) -> dict[str, object]:
    sessions = athlete.sessions.filter(date__range=(today - YEAR, today))
    flags = list(flags_of(sessions.filter(exclusion=None)))
    (state,) = days_of([athlete], today)
    injuries = list(athlete.injuries.filter(date__lte=today))
    counted = sessions_between(athlete, today - YEAR, today)
    days = daily_load(athlete, today - YEAR, today)
    dates = [*(each.date for each in counted), *(each.date for each in days)]
    timeline = Timeline.up_to(today, dates, (each.date for each in injuries))
    latest = latest_findings([state])[athlete.pk]
    facts = (athlete.external_id, athlete.squad, athlete.get_position_display())
    return {
        "title": athlete.pseudonym,
        "date": day(today),
        "notice": staleness(athlete.club),
        "unstudied": caution_for(athlete),
        "facts": [str(each) for each in facts if each],
        **describe_status(state),
        "latest": state.risk and describe(state) | latest | {"opinion": second_opinion(state.risk)},
        "is_current": state.standing is not None,
        "scores": [
            timeline.chart(group.capitalize(), _scores(flags, group), covering=(0, 1))
            for group in Group
        ],
        "injuries": [_injury(each, today) for each in injuries],
        "rehabs": rehab_sections(athlete, injuries, today - YEAR, today),
        "tests": force_sections(athlete, counted, timeline),
        "pain": pain_section(counted, timeline),
        "load": load_section(athlete, days, timeline),
        "drills": drill_sections(athlete, flags, timeline),
        "assessments": latest_assessments(histories, injuries, today),
        "meanings": [(METRICS[key].title, METRICS[key].meaning) for key in EXPLAINED],
        "models": models_behind([each.flag for each in state.shown]),
    }


def _scores(flags: Sequence[IssuedFlag], group: Group) -> list[Point]:
    verdicts = ((flag.session.date, flag.risk.of_group(group)) for flag in flags)
    return [
        Point(date, each.score, each.level) for date, each in verdicts if each.score is not None
    ]


def _injury(injury: Injury, today: datetime.date) -> list[str]:
    details = [
        injury.get_muscle_display(),
        "" if injury.is_illness else "contact" if injury.contact else "non-contact",
        injury.setting,
        injury.grading,
        "recurrence" if injury.recurrence else "",
    ]
    back = injury.returned_on
    return [
        day(injury.date),
        str(injury),
        ", ".join(filter(None, details)),
        day(back) if back and back <= today else "Still out",
        str(injury.days_lost(today)),
    ]
