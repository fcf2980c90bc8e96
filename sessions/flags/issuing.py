"""Issuing flags from stored results. No recording is read again."""

import datetime

from django.db import transaction
from django.utils import timezone

from athletes.models import Athlete
from clubapp.accounts.models import Club
from sessions.flags.alerts import alert_if_newly_red
from sessions.flags.baseline import Baselines
from sessions.flags.judging import TREND_WINDOW, Judge
from sessions.flags.verdict import Verdict
from sessions.jobs.lease import Lease
from sessions.jobs.queue import enqueue
from sessions.models import IssuedFlag, Job, Session
from sessions.models.fields import as_json
from sessions.models.flags import flags_in_force

EVER = datetime.date(1990, 1, 1)  # no session is older


def reflag_from(athlete: Athlete, date: datetime.date) -> None:
    """Flags the athlete's sessions from that day on now, and leaves the teammates' to a job."""
    _reflag(athlete, date)
    queue_reflag(athlete.club, since=date + datetime.timedelta(days=1))


@transaction.atomic
def queue_reflag(club: Club, since: datetime.date = EVER) -> None:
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
    since = datetime.date.fromisoformat(lease.job.arguments["since"])
    for athlete in lease.job.club.athletes.all():
        with lease.writing():
            _reflag(athlete, since)
    with lease.writing(then=Job.State.DONE):
        pass


def is_reflagging(club: Club) -> bool:
    states = (Job.State.QUEUED, Job.State.RUNNING)
    return club.jobs.filter(kind=Job.Kind.REFLAG, state__in=states).exists()


def _reflag(athlete: Athlete, since: datetime.date) -> None:
    sessions = list(
        athlete.sessions.filter(date__gte=since - TREND_WINDOW)
        .defer("survey_json")
        .prefetch_related(flags_in_force())
        .order_by("date")
    )
    if not sessions or sessions[-1].date < since:
        return
    verdicts = [(each.date, each.flag.risk) for each in sessions if each.flag and each.date < since]
    stale = [each for each in sessions if each.date >= since]
    baselines = Baselines(athlete, stale[0].date, stale[-1].date)
    judge = Judge(athlete.club, baselines)
    screenings = {record.session.pk: record.screening for record in baselines.own}
    for session in stale:
        verdict = None
        if screening := screenings.get(session.pk):
            verdict = judge.verdict(screening, session.date, verdicts)
            verdicts.append((session.date, verdict))
        _issue(session, verdict)


def _issue(session: Session, verdict: Verdict | None) -> None:
    if current := session.flag:
        if current.risk_json == as_json(verdict):
            return
        current.superseded_at = timezone.now()
        current.save(update_fields=["superseded_at"])
    if verdict:
        alert_if_newly_red(session.flags.create(level=verdict.level, risk_json=as_json(verdict)))
