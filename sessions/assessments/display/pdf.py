"""An assessment's PDF, and its kind's part in the athlete's."""

import datetime
from collections.abc import Sequence

from django.http import Http404, HttpResponse

from analysis.assessments.outcome import Table
from athletes.models import Injury
from clubapp.accounts.access import Access
from clubapp.web.responses import attachment
from sessions.assessments.display import readings
from sessions.assessments.display.plots import plot_rows
from sessions.assessments.display.readings import Measured, Reading
from sessions.assessments.history import History
from sessions.common.pdf import day, typeset
from sessions.common.pdf_charts import Point, Timeline
from sessions.models import Assessment

MOST_ROWS = 60  # of one table; its CSV has them all
MOST_CONDITIONS = 4  # of one kind, in the athlete's report


def assessment_pdf(access: Access, assessment: Assessment) -> HttpResponse:
    if assessment.status != Assessment.Status.DONE:
        raise Http404("The assessment has no result.")
    pdf = typeset("assessment", access.club, assessment_report(access, assessment))
    return attachment(pdf, "application/pdf", f"{file_stem(assessment)}.pdf")


def file_stem(assessment: Assessment) -> str:
    return f"{assessment.athlete}-{assessment.kind}-{assessment.date}"


def assessment_report(access: Access, assessment: Assessment) -> dict[str, object]:
    athlete, kind, result = assessment.athlete, assessment.declared, assessment.result
    outcome, history = result.outcome, readings.history_behind(access, assessment)
    return {
        "title": f"{kind.title}: {athlete}",
        "date": day(assessment.date),
        "facts": [str(x) for x in (outcome.condition, athlete.external_id, athlete.squad) if x],
        "note": assessment.note,
        "caution": kind.caution,
        "warnings": [*assessment.upload_warnings, *outcome.warnings],
        "headlines": _headlines(assessment, history, list(athlete.injuries.all())),
        "missing": readings.missing_by_reason(outcome.metrics),
        "figures": [
            (each.words, Measured(assessment, each).words, each.meaning)
            for each in outcome.metrics
            if each.value is not None
        ],
        "plots": plot_rows(outcome.plots),
        "tables": [_table(each) for each in outcome.tables],
        "signals": readings.signals_used(assessment),
        "settings": readings.settings_used(assessment),
        "version": result.version,
        "model": result.model_version,
    }


def latest_assessments(
    histories: Sequence[History], injuries: Sequence[Injury], today: datetime.date
) -> list[dict[str, object]]:
    return [
        {
            "title": ", ".join(filter(None, [history.kind.title, each.result.condition])),
            "date": day(each.date),
            "headlines": _headlines(each, history, injuries),
            "warnings": each.result.warnings,
            "caution": history.kind.caution if each == latest[-1] else "",
        }
        for history in histories
        if (latest := readings.latest_of_each_condition(history, today)[:MOST_CONDITIONS])
        for each in latest
    ]


def _headlines(
    assessment: Assessment, history: History, injuries: Sequence[Injury]
) -> list[dict[str, object]]:
    found = readings.readings(assessment, history, injuries)
    dates = (each.assessment.date for reading in found for each, _ in reading.charted)
    timeline = Timeline.up_to(assessment.date, dates, (each.date for each in injuries))
    return [_headline(each, timeline) for each in found]


def _headline(reading: Reading, timeline: Timeline) -> dict[str, object]:
    metric, previous, sound = reading.metric, reading.previous, reading.before_injury
    points = [Point(each.assessment.date, value) for each, value in reading.charted]
    remarks = []
    if previous and reading.change:
        remarks.append(f"{reading.change} from {previous.words} on {day(previous.assessment.date)}")
    if sound:
        remarks.append(f"Before the last injury: {sound.words}")
    chart = None
    if points:
        chart = timeline.chart("", points, covering=reading.scale, decimals=reading.decimals)
    return {
        "title": metric.words,
        "value": "Missing" if metric.value is None else reading.now.words,
        "remarks": remarks,
        "chart": chart,
    }


def _table(table: Table) -> dict[str, object]:
    left_off = len(table.rows) - MOST_ROWS
    more = f"The first {MOST_ROWS} rows of {len(table.rows)}. The page has them all."
    return {
        "title": table.title,
        "headings": list(map(readings.heading, table.columns)),
        "numeric": readings.numeric_columns(table),
        "rows": readings.cells(table)[:MOST_ROWS],
        "note": " ".join(filter(None, [more if left_off > 0 else "", table.note])),
    }
