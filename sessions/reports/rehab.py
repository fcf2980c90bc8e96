"""The rehab sections of an athlete's report."""

import datetime
from collections.abc import Sequence

from django.utils import timezone

from athletes.models import Athlete, Injury
from sessions.common.pdf import day
from sessions.common.pdf_charts import Point, Timeline
from sessions.models import RehabNote
from sessions.models.rehab import Check
from sessions.rehab.charts import span_of
from sessions.rehab.progress import Progress, progresses_of
from sessions.rehab.series import Series, series_of


def rehab_sections(
    athlete: Athlete, injuries: Sequence[Injury], since: datetime.date, today: datetime.date
) -> list[dict[str, object]]:
    """For each open injury, and each since that date of which a rehab was kept."""
    recent = [each for each in injuries if (each.returned_on or today) >= since]
    return [
        _section(each)
        for each in progresses_of(athlete, recent, today)
        if not each.returned_on or each.sign_offs or each.evidence.steps or each.evidence.notes
    ]


def _section(progress: Progress) -> dict[str, object]:
    injury, signed, step = progress.injury, progress.sign_off, progress.verdict
    facts = [progress.tally]
    if progress.returned_on:
        facts.append(f"Returned on {day(progress.returned_on)}, day {progress.day}")
    else:
        facts.append(f"Day {progress.day}")
        if injury.expected_return:
            facts.append(f"Expected back on {day(injury.expected_return)}")
    lines = []
    if signed:
        when = day(timezone.localdate(signed.created_at))
        lines.append(f"Signed off by {signed.made_by or 'a former member'} on {when}.")
        lines += [f"Reason: {signed.reason}"] if signed.reason else []
    lines += [
        f"An earlier sign-off, for a return on {day(each.returned_on)}, no longer stands."
        for each in progress.earlier_sign_offs
    ]
    if step:
        verdict = f"Verdict on {day(step.session.date)}: {step.recovery.verdict.words}."
        lines.append(" ".join([verdict, *step.recovery.reasons]))
    timeline = Timeline(*span_of(progress))
    return {
        "title": f"Rehab: {injury}, {day(injury.date)}",
        "standing": progress.words,
        "facts": facts,
        "lines": lines,
        "stages": [(each.name, [_row(x) for x in each.checks]) for each in progress.stages],
        "charts": [_chart(each, timeline) for each in series_of(progress.evidence)],
        "notes": [_note(each) for each in progress.evidence.notes if each.date <= progress.today],
    }


def _row(check: Check) -> dict[str, object]:
    said = [check.figure + (f" · {day(check.measured_on)}" if check.measured_on else "")]
    said += [f"Ticked by {check.ticked_by} on {day(check.ticked_on)}"] if check.ticked_on else []
    return {
        "title": check.title,
        "state": check.state.words,
        "is_outstanding": check.is_outstanding,
        "evidence": ". ".join(filter(None, said)),
    }


def _chart(series: Series, timeline: Timeline) -> dict[str, object]:
    return timeline.chart(
        f"{series.title} ({series.unit})",
        [Point(each.date, each.value, interval=each.interval) for each in series.samples],
        covering=series.limits,
        margin=series.margin,
    )


def _note(note: RehabNote) -> list[str]:
    confidence = "" if note.confidence is None else f"Confidence {note.confidence} of 10. "
    return [day(note.date), f"{confidence}{note.text}", str(note.made_by or "")]
