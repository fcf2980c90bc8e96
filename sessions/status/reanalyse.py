"""Analysing old sessions and assessments again, after an upgrade has brought new models."""

from importlib.metadata import version
from typing import TypeVar

from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet

from analysis.nn.versions import shipped_version
from clubapp.accounts.models import Club
from sessions.drillbook.fine_tunes import version_in_use
from sessions.jobs.queue import queue_analysis
from sessions.models import Assessment, AssessmentTraining, Job, Session

F = TypeVar("F", Session, Assessment)

_SHIPPED = ("detector", "denoiser", "labeller", "classifier")


def versions_in_use(club: Club) -> dict[str, str]:
    """What a result made now would name. `Networks.versions` says the same, but needs torch."""
    return {name: shipped_version(name) for name in _SHIPPED} | {"encoder": version_in_use(club)}


def idle(model: type[F], club: Club) -> QuerySet[F]:
    """Oldest first, so that a baseline or a calibration is renewed before what rests on it."""
    under_way = Job.objects.filter(
        state__in=Job.PENDING,
        **{str(model._meta.model_name): OuterRef("pk")},
    )
    return (
        model.objects.filter(~Exists(under_way), athlete__club=club)
        .exclude(status=model.Status.NEEDS_INPUT)
        .filter(athlete__consent_withdrawn_on=None)
        .select_related("athlete__club")
        .defer("survey_json")
        .order_by("date", "created_at")
    )


def stale_sessions(club: Club) -> list[Session]:
    current = versions_in_use(club)
    made_by = dict(idle(Session, club).values_list("pk", "result__outline_json__models"))
    return [each for each in idle(Session, club) if made_by.get(each.pk) not in (None, current)]


def stale_assessments(club: Club) -> list[Assessment]:
    """Those that another release analysed, or another model than the club's present one."""
    in_use = club.assessment_trainings.filter(status=AssessmentTraining.Status.IN_USE)
    own, release = dict(in_use.values_list("kind", "version")), version("touchline")
    analysed = idle(Assessment, club).filter(result__isnull=False)
    rows = analysed.values_list("pk", "kind", "result__version", "result__model_version")
    stale = {pk for pk, kind, *made_by in rows if made_by != [release, own.get(kind, "")]}
    return [each for each in analysed if each.pk in stale]


def queue_behind_uploads(filing: F) -> bool:
    """False if it has been corrected or erased since it was chosen."""
    club = filing.athlete.club
    with transaction.atomic():
        club.lock()
        if still_idle := idle(type(filing), club).filter(pk=filing.pk).first():
            queue_analysis(still_idle, Job.Priority.BACKLOG)
    return still_idle is not None
