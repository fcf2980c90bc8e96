"""The jobs that fine-tune a club's encoder and embed its book again. They load torch."""

from functools import partial
from typing import TYPE_CHECKING
from uuid import UUID

from django.db.models import F

from clubapp.accounts.models import Club
from sessions.common.training import BROKE_OFF, run_training
from sessions.drillbook.drills import ATHLETE
from sessions.drillbook.examples import embed_again, excerpt_of
from sessions.drillbook.fine_tunes import in_use, queue_embedding, teachable, version_in_use
from sessions.jobs.lease import Lease
from sessions.models import FineTune, Job

if TYPE_CHECKING:
    from analysis.classify.tuning import Tuning
    from analysis.networks import Networks


def networks_of(club: Club) -> "Networks":
    from analysis.networks import Networks

    return Networks.shipped().with_encoder(_own_weights(club))


def tune_encoder(lease: Lease) -> None:
    from analysis.classify.tuning import Lesson, fine_tune

    club = lease.job.club

    def learn() -> tuple["Tuning", set[UUID]]:
        examples = list(teachable(club).annotate(athlete=F(ATHLETE)))
        lessons = [Lesson(str(each.athlete), each.name, excerpt_of(each)) for each in examples]
        return fine_tune(lessons, _own_weights(club)), {each.athlete for each in examples}

    run_training(lease, learn, partial(_store, lease.job), give_up)


def _store(job: Job, tuning: "Tuning") -> None:
    club, compared_with = job.club, version_in_use(job.club)
    if tuning.wins:
        club.fine_tunes.filter(status=FineTune.Status.IN_USE).update(
            status=FineTune.Status.REPLACED
        )
    FineTune.objects.filter(job=job).update(
        status=FineTune.Status.IN_USE if tuning.wins else FineTune.Status.NO_BETTER,
        version=tuning.version,
        weights=tuning.weights,
        compared_with=compared_with,
        athletes=tuning.athletes,
        drills=tuning.drills,
        right_before=tuning.right_before,
        right_after=tuning.right_after,
    )
    queue_embedding(club)


def give_up(job: Job, message: str = BROKE_OFF) -> None:
    FineTune.objects.filter(job=job).update(status=FineTune.Status.FAILED, message=message)


def embed_book(lease: Lease) -> None:
    club = lease.job.club
    wanted, encoder = version_in_use(club), networks_of(club).encoder
    for example in club.examples.exclude(encoder=encoder.version).defer("windows"):
        embed_again(example, encoder)
    with lease.writing(then=Job.State.DONE):
        if version_in_use(club) != wanted:  # it changed again meanwhile
            queue_embedding(club)


def _own_weights(club: Club) -> bytes | None:
    own = in_use(club)
    return bytes(own.weights) if own else None
