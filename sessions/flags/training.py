"""Training a club's own risk model, as a job."""

import datetime
from dataclasses import asdict, replace
from zoneinfo import ZoneInfo

from django.db import transaction
from django.utils import timezone

from analysis import Group, InputError
from analysis.risk.dml.club import train_for_club
from analysis.risk.labelled import Labelled
from clubapp.accounts.access import Access
from clubapp.accounts.models import Club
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
from sessions.jobs.queue import enqueue
from sessions.models import Job, Session
from sessions.models.risk import RiskTraining


@transaction.atomic
def start_training(access: Access) -> None:
    """Does nothing while another is under way."""
    club = access.club
    club.lock()
    under_way = (Job.State.QUEUED, Job.State.RUNNING)
    if not club.jobs.filter(kind=Job.Kind.TRAIN_RISK, state__in=under_way).exists():
        job = enqueue(Job.Kind.TRAIN_RISK, club)
        club.risk_trainings.create(job=job, made_by=access.membership.user)


def train_risk(lease: Lease) -> None:
    training = RiskTraining.objects.get(job=lease.job)
    today = timezone.localdate(timezone=ZoneInfo(training.club.time_zone))
    try:
        model, contest = train_for_club(labelled_screenings(training.club, today))
    except InputError as error:
        training.refusal = str(error)
    else:
        training.weights, training.applies_from = model.to_bytes(), today
        training.contest, training.won = asdict(contest), contest.won
    with lease.writing(then=Job.State.DONE):
        training.save()


def labelled_screenings(club: Club, today: datetime.date) -> list[Labelled]:
    """The club's screenings whose outcome is known by `today`, the oldest first."""
    records = records_of(Session.objects.filter(athlete__club=club, date__lt=today))
    return [labelled for each in records if (labelled := _labelled(each, today))]


def _labelled(record: Record, today: datetime.date) -> Labelled | None:
    drills = tuple(each for each in record.screening.drills if not flaw_of(each))
    if not drills or record.exclusion or record.restart_by(today):
        return None
    example = Labelled(str(record.session.athlete_id), replace(record.screening, drills=drills))
    current = injuries_during(record.date, record.injuries)
    if record.session.kind == Session.Kind.REHAB:
        injured = frozenset(Group(each.group) for each in current if is_hasi(each))
        return replace(example, injured=injured) if injured else None
    if current or record.session.kind != Session.Kind.MD1:
        return None
    if coming := injuries_after(record.date, record.injuries):
        return replace(example, risky=frozenset(Group(each.group) for each in coming))
    return None if record.rested or record.date + RISK_WINDOW >= today else example
