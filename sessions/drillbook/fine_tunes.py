"""Starting a fine-tune of a club's encoder, and rolling one back."""

from collections import Counter

from django.db import transaction
from django.db.models import QuerySet

from analysis import InputError
from analysis.nn.versions import shipped_version
from clubapp.accounts.access import Access
from clubapp.accounts.models import Club
from sessions.common.training import UNDER_WAY, consenting, queue_training
from sessions.drillbook.drills import ATHLETE, tallies
from sessions.jobs.queue import enqueue
from sessions.models import BookExample, FineTune, Job

LEAST_ATHLETES = 6  # as in `analysis.classify.tuning`, which the web process cannot import


def in_use(club: Club) -> FineTune | None:
    """None while the club uses the shipped encoder."""
    return club.fine_tunes.filter(status=FineTune.Status.IN_USE).first()


def version_in_use(club: Club) -> str:
    own = in_use(club)
    return own.version if own else shipped_version("encoder")


def teachable(club: Club) -> QuerySet[BookExample]:
    """What a fine-tune may learn from."""
    return club.examples.filter(**{f"{ATHLETE}__in": consenting(club)})


def shortfall(club: Club) -> str | None:
    """Why there is too little to fine-tune on, with the counts. None when there is enough."""
    layouts = Counter(teachable(club).values_list("sensors", flat=True))
    usual = tallies(teachable(club).filter(sensors=layouts.most_common(1)[0][0])) if layouts else {}
    if sum(tally.athletes >= LEAST_ATHLETES for tally in usual.values()) >= 2:
        return None
    counts = ", ".join(f"{club.drill_title(name)} {usual[name].athletes}" for name in sorted(usual))
    return (
        f"Fine-tuning needs two drills that are each confirmed for {LEAST_ATHLETES} athletes, on "
        f"the same sensors. Athletes so far: {counts or 'none'}."
    )


@transaction.atomic
def start_fine_tune(access: Access) -> FineTune:
    club = access.club
    job = queue_training(club, Job.Kind.TUNE, _pending(club))
    if reason := shortfall(club):
        raise InputError(reason)
    return club.fine_tunes.create(job=job, started_by=access.membership.user)


@transaction.atomic
def roll_back(tune: FineTune) -> None:
    """Goes back to the encoder that this one replaced: an earlier fine-tune, or the shipped one."""
    club = tune.club
    club.lock()
    if _pending(club).exists():
        raise InputError(UNDER_WAY)
    if tune != in_use(club):
        raise InputError("That version is not the one in use, so there is nothing to roll back.")
    tune.status = FineTune.Status.ROLLED_BACK
    tune.save(update_fields=["status"])
    if earlier := club.fine_tunes.filter(status=FineTune.Status.REPLACED).first():
        earlier.status = FineTune.Status.IN_USE
        earlier.save(update_fields=["status"])
    queue_embedding(club)


def queue_embedding(club: Club) -> None:
    """Has the book embedded again, if another encoder than the one in use made any of it."""
    waiting = club.jobs.filter(kind=Job.Kind.EMBED, state=Job.State.QUEUED)
    if club.examples.exclude(encoder=version_in_use(club)).exists() and not waiting.exists():
        enqueue(Job.Kind.EMBED, club)


def queue_stale_books() -> None:
    """For when a release has brought a new encoder."""
    for club in Club.objects.filter(pk__in=BookExample.objects.values("club")):
        queue_embedding(club)


def _pending(club: Club) -> QuerySet[FineTune]:
    return club.fine_tunes.filter(status=FineTune.Status.PENDING)


def discard_all(club: Club) -> None:
    """A training under way goes too, since it has read the records already."""
    club.jobs.filter(kind=Job.Kind.TUNE).delete()
    club.fine_tunes.all().delete()
    queue_embedding(club)
