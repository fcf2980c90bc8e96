"""Training a club's own risk model, as a job."""

import datetime
from contextlib import suppress
from dataclasses import asdict, replace
from uuid import UUID
from zoneinfo import ZoneInfo

from django.db import transaction
from django.db.models import Min
from django.utils import timezone

from analysis import Group, InputError
from analysis.risk.dml.club import Contest, train_for_club
from analysis.risk.dml.model import Dml
from analysis.risk.labelled import Labelled
from clubapp.accounts.access import Access
from clubapp.accounts.models import Club
from sessions.common.training import consenting, queue_training, run_training
from sessions.flags.issue import queue_reflag
from sessions.flags.records import (
    RISK_WINDOW,
    Record,
    injuries_after,
    injuries_during,
    is_hasi,
    records_of,
)
from sessions.flags.safety import flaw_of
from sessions.jobs.lease import Lease
from sessions.models import Job, RiskTraining, Routine, Session


@transaction.atomic
def start_training(access: Access) -> None:
    """Does nothing while another is under way."""
    club = access.club
    pending = club.risk_trainings.filter(job__state__in=Job.PENDING)
    with suppress(InputError):
        job = queue_training(club, Job.Kind.TRAIN_RISK, pending)
        club.risk_trainings.create(job=job, made_by=access.membership.user)


def train_risk(lease: Lease) -> None:
    training = RiskTraining.objects.get(job=lease.job)
    today = timezone.localdate(timezone=ZoneInfo(training.club.time_zone))

    def learn() -> tuple[tuple[Dml, Contest], set[UUID]]:
        records = labelled_screenings(training.club, today)
        return train_for_club(records), {UUID(each.athlete) for each in records}

    def store(trained: tuple[Dml, Contest]) -> None:
        model, contest = trained
        training.weights, training.applies_from = model.to_bytes(), today
        training.contest, training.won = asdict(contest), contest.won
        training.save()

    run_training(lease, learn, store, _refuse)


def _refuse(job: Job, message: str) -> None:
    RiskTraining.objects.filter(job=job).update(refusal=message)


def labelled_screenings(club: Club, today: datetime.date) -> list[Labelled]:
    """The consenting athletes' screenings whose outcome is known by `today`, the oldest first."""
    records = records_of(Session.objects.filter(athlete__in=consenting(club), date__lt=today))
    routine = Routine.of(club)
    return [labelled for each in records if (labelled := _labelled(each, routine, today))]


def _labelled(record: Record, routine: Routine, today: datetime.date) -> Labelled | None:
    drills = tuple(each for each in record.screening.drills if not flaw_of(each))
    if not drills or record.exclusion or record.restart_by(today):
        return None
    example = Labelled(str(record.session.athlete_id), replace(record.screening, drills=drills))
    current = injuries_during(record.date, record.injuries)
    if record.session.kind == Session.Kind.REHAB:
        injured = frozenset(Group(each.group) for each in current if is_hasi(each))
        return replace(example, injured=injured) if injured else None
    if current or not routine.includes(record.session):
        return None
    if coming := injuries_after(record.date, record.injuries):
        return replace(example, risky=frozenset(Group(each.group) for each in coming))
    return None if record.rested or record.date + RISK_WINDOW >= today else example


def discard_all(club: Club) -> None:
    """A training under way goes too, since it has read the records already."""
    club.jobs.filter(kind=Job.Kind.TRAIN_RISK).delete()
    if in_use_from := club.risk_trainings.aggregate(day=Min("applies_from"))["day"]:
        queue_reflag(club, since=in_use_from)
    club.risk_trainings.all().delete()
