"""Starting a training of a club's own assessment model, and retiring the model."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from analysis.assessments.kind import Kind
from analysis.errors import InputError
from clubapp.accounts.access import Access
from clubapp.accounts.models import Club
from sessions.common.training import consenting, queue_training
from sessions.jobs.queue import queue_analysis
from sessions.models import Assessment, AssessmentTraining, Job

Status = AssessmentTraining.Status


def in_use(club: Club, kind: str) -> AssessmentTraining | None:
    return club.assessment_trainings.filter(kind=kind, status=Status.IN_USE).first()


def teachable(club: Club, kind: str) -> QuerySet[Assessment]:
    """What a training may learn from."""
    done = Assessment.objects.filter(kind=kind, status=Assessment.Status.DONE)
    return done.filter(athlete__in=consenting(club))


@transaction.atomic
def start(access: Access, kind: Kind[Any]) -> AssessmentTraining:
    club = access.club
    if kind.training is None:
        raise InputError(f"{kind.title} has no model to train.")
    training = AssessmentTraining(club=club, kind=kind.key, started_by=access.membership.user)
    pending = club.assessment_trainings.filter(kind=kind.key, status=Status.PENDING)
    queue_training(club, Job.Kind.TRAIN_KIND, pending, training=str(training.pk))
    if not teachable(club, kind.key).exists():
        raise InputError(f"There is no recording to learn from yet. {kind.training.summary}")
    training.save()
    return training


@transaction.atomic
def retire(training: AssessmentTraining) -> None:
    """The results that were made with it are worked out again, without it."""
    training.club.lock()
    if training != in_use(training.club, training.kind):
        raise InputError("That model is not the one in use, so there is nothing to retire.")
    training.status, training.weights = Status.RETIRED, b""
    training.save(update_fields=["status", "weights"])
    renew_made_with_models(training.club, kind=training.kind)


def renew_made_with_models(club: Club, **only: str) -> None:
    """Behind new uploads, save for a run under way, which may have loaded a model that has gone."""
    own = Assessment.objects.filter(athlete__club=club, **only).select_related("athlete__club")
    for each in own.filter(status=Assessment.Status.RUNNING):
        queue_analysis(each)
    for each in own.filter(result__model_version__gt="").order_by("date", "created_at"):
        queue_analysis(each, Job.Priority.BACKLOG)


def discard_all(club: Club) -> None:
    """A training under way goes too, since it has read the records already."""
    club.jobs.filter(kind=Job.Kind.TRAIN_KIND).delete()
    club.assessment_trainings.all().delete()
    renew_made_with_models(club)
