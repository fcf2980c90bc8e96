"""Issuing flags from stored results. No recording is read again.

A flag that an earlier release judged stands until something changes in its own athlete's record,
or for the whole club. So an upgrade changes no flag, even by way of a teammate's upload.
"""

import datetime
import time
from functools import partial
from typing import Any

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.db.models.functions import Now
from django.utils import timezone

from analysis.risk.results import MODEL
from athletes.models import Athlete
from clubapp.accounts.models import Club
from sessions.flags.alerts import alert_if_newly_red
from sessions.flags.baseline import Baselines
from sessions.flags.judge import TREND_WINDOW, Judge
from sessions.jobs.lease import Lease
from sessions.jobs.queue import enqueue, wake
from sessions.models import IssuedFlag, Job, Session
from sessions.models.fields import as_json
from sessions.models.flags import flags_in_force
from sessions.models.verdict import Verdict

EVER = datetime.date(1990, 1, 1)  # no session is older

UNDER_WAY = "Flags are being brought up to date after a change, so some may be about to differ."
BROKE_OFF = (
    "Some flags may be out of date, because bringing them up to date after a change broke off. "
    "If that happens again, ask whoever runs the server to check its log."
)

# An import can bring years of screenings. Neither the lock nor the worker is kept for all of them.
DAYS_A_LOCK = 12  # of one athlete's screening days
TURN_S = 15
_GAP_S = 0.12  # a writer that waits for SQLite looks every 0.1 s

_WHOLE_CLUB = "club"
_WORDING = ("reasons", "notes")


def reflag_from(athlete: Athlete, date: datetime.date) -> None:
    """Flags the athlete's sessions from that day on now, and leaves the teammates' to a job."""
    _reflag(athlete, date, renew_from=date)
    queue_reflag_teammates(athlete.club, since=date + datetime.timedelta(days=1))


def queue_reflag(club: Club, since: datetime.date = EVER) -> None:
    """Has all of the club's flags from that day on judged again."""
    _queue(club, since, _WHOLE_CLUB)


def queue_reflag_athlete(athlete: Athlete, since: datetime.date = EVER) -> None:
    """For a change in one athlete's record, which their teammates' flags also rest on."""
    _queue(athlete.club, since, str(athlete.pk))


def queue_reflag_teammates(club: Club, since: datetime.date) -> None:
    """For a change in the squad's range alone."""
    _queue(club, since, None)


@transaction.atomic
def _queue(club: Club, since: datetime.date, whose: str | None) -> None:
    """Many requests share one waiting job, whose `renew` says whose outdated flags go too."""
    club.lock()
    sessions = Session.objects.filter(athlete__club=club, date__gte=since)
    if not sessions.filter(Q(flags__isnull=False) | Q(status=Session.Status.DONE)).exists():
        return
    resume_reflagging(club)
    day = since.isoformat()
    _ask(club, day, {whose: day} if whose else {})


def hold_reflagging(club: Club, at_most: datetime.timedelta | None) -> None:
    """Keeps the waiting job back while more changes are on their way. None lets it go."""
    waiting = club.jobs.filter(kind=Job.Kind.REFLAG, state=Job.State.QUEUED)
    if waiting.update(not_before=at_most and Now() + at_most) and not at_most:
        transaction.on_commit(partial(wake, Job.Queue.UPLOADS))


@transaction.atomic
def resume_reflagging(club: Club) -> None:
    """Asks again for what jobs that were given up left undone."""
    club.lock()
    for job in given_up().filter(club=club):
        _ask(club, job.arguments["since"], _renewals(job))
        job.delete()


def _ask(club: Club, since: str, renew: dict[str, str]) -> None:
    waiting = club.jobs.filter(kind=Job.Kind.REFLAG, state=Job.State.QUEUED)
    # One that is part of the way through would have to start again.
    if job := waiting.exclude(arguments__has_key="after").select_for_update().first():
        asked = _renewals(job)
        asked |= {whose: min(asked.get(whose, day), day) for whose, day in renew.items()}
        job.arguments = {"since": min(job.arguments["since"], since), "renew": asked}
        job.save(update_fields=["arguments"])
    else:
        enqueue(Job.Kind.REFLAG, club, since=since, renew=renew)


def _renewals(job: Job) -> dict[str, str]:
    """A job that release 0.1.0 left waiting has none, and so changes no outdated flag."""
    return dict(job.arguments.get("renew", {}))


def reflag_club(lease: Lease) -> None:
    since = datetime.date.fromisoformat(lease.job.arguments["since"])
    renew = {key: datetime.date.fromisoformat(day) for key, day in _renewals(lease.job).items()}
    athletes = lease.job.club.athletes.order_by("pk")
    if after := lease.job.arguments.get("after"):
        athletes = athletes.filter(pk__gt=after)
    turn_ends = time.monotonic() + TURN_S
    for athlete in athletes:
        days = (renew.get(key, datetime.date.max) for key in (_WHOLE_CLUB, str(athlete.pk)))
        _reflag_in_stretches(lease, athlete, since, renew_from=min(days))
        if time.monotonic() > turn_ends:
            _give_way(lease, after=athlete)
            return
    with lease.writing(then=Job.State.DONE):
        # A finished job must not outlive an erasure with the athlete's id in it.
        Job.objects.filter(pk=lease.job.pk).update(arguments={"since": since.isoformat()})


def _reflag_in_stretches(
    lease: Lease, athlete: Athlete, since: datetime.date, renew_from: datetime.date
) -> None:
    days = athlete.sessions.filter(date__gte=since).dates("date", "day", order="DESC")
    # Counted from the newest, so that the last stretch has all that may call for an alert.
    for until in reversed(list(days)[DAYS_A_LOCK::DAYS_A_LOCK]):
        with lease.writing():
            _reflag(athlete, since, renew_from, until)
        since = until + datetime.timedelta(days=1)
        time.sleep(_GAP_S)
    with lease.writing():
        _reflag(athlete, since, renew_from)


def _give_way(lease: Lease, after: Athlete) -> None:
    """Puts the rest of the job behind those that have come since."""
    with lease.writing(then=Job.State.QUEUED):
        Job.objects.filter(pk=lease.job.pk).update(
            arguments=lease.job.arguments | {"after": str(after.pk)},
            created_at=timezone.now(),
            excused=F("excused") + 1,
        )
        transaction.on_commit(partial(wake, lease.job.queue))


def outdated_flags(club: Club) -> int:
    """How many flags in force were judged by an earlier release's tests."""
    flags = IssuedFlag.objects.filter(session__athlete__club=club, superseded_at=None)
    return flags.count() - flags.filter(risk_json__method=MODEL).count()


def is_reflagging(club: Club) -> bool:
    return club.jobs.filter(kind=Job.Kind.REFLAG, state__in=Job.PENDING).exists()


def given_up() -> QuerySet[Job]:
    """The jobs that broke off for good. Each stays until its work has been asked for again."""
    return Job.objects.filter(kind=Job.Kind.REFLAG, state=Job.State.FAILED)


def staleness(club: Club) -> str:
    """What to tell anyone who reads the club's flags while they may be out of date."""
    if given_up().filter(club=club).exists():
        return BROKE_OFF
    return UNDER_WAY if is_reflagging(club) else ""


def _reflag(
    athlete: Athlete,
    since: datetime.date,
    renew_from: datetime.date,
    until: datetime.date = datetime.date.max,
) -> None:
    sessions = list(
        athlete.sessions.filter(date__range=(since - TREND_WINDOW, until))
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
    issued = []
    for session in stale:
        if session.date < renew_from and session.flag and session.flag.risk.is_outdated:
            verdicts.append((session.date, session.flag.risk))
            continue
        verdict = None
        if screening := screenings.get(session.pk):
            verdict = judge.verdict(screening, session.date, verdicts)
            verdicts.append((session.date, verdict))
        issued.append(_issue(session, verdict))
    if until == datetime.date.max:
        for flag in filter(None, issued):
            alert_if_newly_red(flag)


def _issue(session: Session, verdict: Verdict | None) -> IssuedFlag | None:
    """The new flag, if there is one."""
    if current := session.flag:
        if _substance(current.risk_json) == _substance(as_json(verdict)):
            return None
        current.superseded_at = timezone.now()
        current.save(update_fields=["superseded_at"])
    if verdict is None:
        return None
    return session.flags.create(level=verdict.level, risk_json=as_json(verdict))


def _substance(stored: Any) -> Any:
    """A stored verdict without its sentences, or the last digits that machines differ in."""
    if isinstance(stored, dict):
        return {key: _substance(each) for key, each in stored.items() if key not in _WORDING}
    if isinstance(stored, list):
        return [_substance(each) for each in stored]
    return round(stored, 6) if isinstance(stored, float) else stored
