"""Issuing flags from stored results. No recording is read again."""

import datetime
from collections.abc import Sequence

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

import analysis
from athletes.models import Athlete
from clubapp.accounts.models import Club
from sessions.flags.baseline import Baselines
from sessions.jobs.lease import Lease
from sessions.jobs.queue import enqueue
from sessions.models import IssuedFlag, Job, Session
from sessions.models.fields import as_json
from sessions.models.flags import flags_in_force


def result_changed(session: Session) -> None:
    """Flags the session and the athlete's later ones now, and leaves the teammates' to a job."""
    athlete = session.athlete
    _reflag(athlete, athlete.sessions.filter(date__gte=session.date))
    if session.kind == Session.Kind.MD1:
        queue_reflag(athlete.club, since=session.date + datetime.timedelta(days=1))


@transaction.atomic
def queue_reflag(club: Club, since: datetime.date) -> None:
    """Has the club's flags from that day on recomputed. Many requests share one waiting job."""
    club.lock()
    if not IssuedFlag.objects.filter(
        session__athlete__club=club, session__date__gte=since
    ).exists():
        return
    waiting = club.jobs.filter(kind=Job.Kind.REFLAG, state=Job.State.QUEUED)
    if job := waiting.select_for_update().first():
        job.arguments["since"] = min(job.arguments["since"], since.isoformat())
        job.save(update_fields=["arguments"])
    else:
        enqueue(Job.Kind.REFLAG, club, since=since.isoformat())


def reflag_club(lease: Lease) -> None:
    since = lease.job.arguments["since"]
    for athlete in lease.job.club.athletes.all():
        with lease.writing():
            _reflag(athlete, athlete.sessions.filter(date__gte=since))
    with lease.writing(then=Job.State.DONE):
        pass


def _reflag(athlete: Athlete, chosen: QuerySet[Session]) -> None:
    sessions: Sequence[Session] = list(
        chosen.select_related("result")
        .prefetch_related("result__drills", flags_in_force())
        .order_by("date")
    )
    if not sessions:
        return
    baselines = Baselines(athlete, sessions[0].date, sessions[-1].date)
    for session in sessions:
        risk = None
        if hasattr(session, "result") and (screening := session.result.screening()).drills:
            history, squad = baselines.history(session.date), baselines.squad(session.date)
            risk = analysis.assess(screening, history=history, squad=squad)
        _issue(session, risk)


def _issue(session: Session, risk: analysis.Risk | None) -> None:
    if current := session.flag:
        if current.risk_json == as_json(risk):
            return
        current.superseded_at = timezone.now()
        current.save(update_fields=["superseded_at"])
    if risk:
        IssuedFlag.objects.create(session=session, level=risk.level, risk_json=as_json(risk))
