"""The life cycle of a model that a club trains: an encoder, a risk model or an assessment's.

One training of a kind runs at a time. It learns only from athletes who consent, and its model is
thrown away if one of them withdraws, or is erased, before it is stored.
"""

from collections.abc import Callable, Collection
from typing import Any, TypeVar
from uuid import UUID

from django.db.models import QuerySet

from analysis import InputError
from athletes.models import Athlete
from clubapp.accounts.models import Club
from sessions.jobs.lease import Lease
from sessions.jobs.queue import enqueue
from sessions.models import Job

UNDER_WAY = "A training is under way. Wait until it has finished."
BROKE_OFF = "The training broke off. Ask whoever runs the server to check its log, then try again."
CONSENT_CHANGED = (
    "An athlete withdrew consent, or was erased, while the model was learning from them. "
    "It was thrown away. Train again."
)

Model = TypeVar("Model")


def consenting(club: Club) -> QuerySet[Athlete]:
    """Those whom a model may learn from."""
    return club.athletes.filter(consent_withdrawn_on=None)


def queue_training(club: Club, kind: Job.Kind, pending: QuerySet[Any], **arguments: str) -> Job:
    """In the caller's transaction. `pending` finds the trainings that this one would overlap."""
    club.lock()
    if pending.exists():
        raise InputError(UNDER_WAY)
    return enqueue(kind, club, None, **arguments)


def run_training(
    lease: Lease,
    learn: Callable[[], tuple[Model, Collection[UUID]]],
    store: Callable[[Model], None],
    refuse: Callable[[Job, str], None],
) -> None:
    """`learn` gives the model and the athletes that it learnt from, or raises InputError."""
    with lease.on_bad_input(lambda error: refuse(lease.job, str(error))):
        model, athletes = learn()
        with lease.writing(then=Job.State.DONE):
            if consenting(lease.job.club).filter(pk__in=athletes).count() == len(set(athletes)):
                store(model)
            else:
                refuse(lease.job, CONSENT_CHANGED)
