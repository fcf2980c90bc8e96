"""Writing an assessment's outcome. Call these under the club's lock, in a transaction."""

from importlib.metadata import version

from django.db.models import Q, QuerySet

from analysis.assessments.inputs import Earlier
from analysis.assessments.outcome import Outcome
from sessions.jobs.queue import queue_analysis
from sessions.models import Assessment, AssessmentResult


def earlier_than(assessment: Assessment) -> list[Earlier]:
    """What the athlete's earlier results kept for this one, oldest first."""
    keeping = _own(assessment).exclude(_after(assessment)).exclude(result__kept={})
    rows = keeping.filter(result__isnull=False).order_by("date", "created_at")
    return [
        Earlier(date, Outcome((), kept=kept))
        for date, kept in rows.values_list("date", "result__kept")
    ]


def store(assessment: Assessment, outcome: Outcome, model_version: str = "") -> None:
    kept_before = _delete(assessment)
    result = AssessmentResult(
        assessment=assessment,
        condition=outcome.condition,
        warnings=list(outcome.warnings),
        version=version("touchline"),
        model_version=model_version,
    )
    result.outcome, result.metrics = outcome, outcome.metrics
    result.kept = result.outcome_json["kept"]
    result.save()
    assessment.set_status(Assessment.Status.DONE)
    if result.kept != kept_before:
        _renew_later(assessment)


def withdraw(assessment: Assessment) -> None:
    """Removes an earlier run's result, which must not pass for that of a run that gave none."""
    if _delete(assessment):
        _renew_later(assessment)


def fail(assessment: Assessment, message: str) -> None:
    withdraw(assessment)
    assessment.set_status(Assessment.Status.FAILED, message)


def _delete(assessment: Assessment) -> object:
    """Gives what the result had kept."""
    row = AssessmentResult.objects.filter(assessment=assessment)
    kept = row.values_list("kept", flat=True).first()
    row.delete()
    return kept or {}


def _renew_later(assessment: Assessment) -> None:
    """They may rest on a calibration that has just come, changed or gone."""
    later = _own(assessment).filter(_after(assessment)).order_by("date", "created_at")
    later = later.select_related("athlete__club").defer("survey_json")
    for each in later.exclude(status=Assessment.Status.NEEDS_INPUT):
        queue_analysis(each)


def _own(assessment: Assessment) -> QuerySet[Assessment]:
    return assessment.of_same_sort().filter(athlete=assessment.athlete_id).exclude(pk=assessment.pk)


def _after(assessment: Assessment) -> Q:
    same_day = Q(date=assessment.date, created_at__gt=assessment.created_at)
    return Q(date__gt=assessment.date) | same_day
