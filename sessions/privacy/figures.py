"""An athlete's results as spreadsheets. In their own rows they are nested, or have no date."""

from athletes.models import Athlete
from sessions.assessments.display.readings import FIGURE_HEADINGS, figure_rows, table_rows
from sessions.common.spreadsheet import as_csv
from sessions.models import AssessmentResult
from sessions.screenings.findings.rows import force_rows, pain_rows, with_forces, with_pain


def assessment_sheets(athlete: Athlete) -> dict[str, bytes]:
    """By file name: every figure in one sheet, and each table in its own."""
    results = AssessmentResult.objects.filter(assessment__athlete=athlete)
    figures, sheets = [], {}
    for result in results.select_related("assessment").order_by("assessment__date", "created_at"):
        test, outcome = result.assessment, result.outcome
        about = (test.pk, test.date, test.kind, outcome.condition)
        figures += [(*about, *row) for row in figure_rows(outcome)]
        for table in outcome.tables:
            name = f"assessment-tables/{test.date}-{test.kind}-{test.pk.hex[:8]}-{table.key}.csv"
            sheets[name] = as_csv(table_rows(table))
    if figures:
        headings = ("Assessment", "Date", "Kind", "Condition", *FIGURE_HEADINGS)
        sheets["assessment-figures.csv"] = as_csv([headings, *figures])
    return sheets


def finding_sheets(athlete: Athlete) -> dict[str, bytes]:
    sessions = athlete.sessions.reverse()
    tables = {
        "forces-by-day.csv": list(force_rows(with_forces(sessions))),
        "pain-by-day.csv": list(pain_rows(with_pain(sessions))),
    }
    return {
        name: as_csv([list(rows[0]), *(list(row.values()) for row in rows)])
        for name, rows in tables.items()
        if rows
    }
