"""Mailing the medical leads about a red flag. Mail is not private, so it holds only a link.

Each lead's message is a job of its own, so that one refused address holds up nobody else's.
"""

import logging
from datetime import timedelta

from django.conf import settings
from django.core.mail import get_connection, send_mail
from django.db.models import F, Q, QuerySet
from django.db.models.functions import Now

from analysis import Level
from analysis.risk.results import Source
from athletes.models import Athlete
from clubapp.accounts.models import Membership, Role
from sessions.flags.history import shown_with
from sessions.jobs.lease import Lease
from sessions.jobs.queue import enqueue
from sessions.models import IssuedFlag, Job, Session

logger = logging.getLogger(__name__)
SUBJECT = "Touchline: a screening is waiting for you"
TIMEOUT_S = 10
FIRST_PAUSE, LONGEST_PAUSE = timedelta(seconds=5), timedelta(minutes=15)
MOST_TRIES = 30  # nearly six hours
NEWS_FOR = timedelta(days=2)  # a day that is imported later than this is history


def alert_if_newly_red(flag: IssuedFlag) -> None:
    """Only if the board shows it: old news wakes nobody.

    Issue the athlete's later flags first, since they may answer this one.
    """
    session, athlete = flag.session, flag.session.athlete
    if (
        flag.level != Level.RED
        or not _is_news(flag)
        or not Athlete.objects.current().filter(pk=athlete.pk).exists()
        or not shown_with(session)
        or session.forces.filter(imported_on__gt=session.date + NEWS_FOR).exists()
    ):
        return
    for lead in _leads_of(athlete):
        # Not as the job's own session, whose status would then follow the job's.
        enqueue(Job.Kind.ALERT, athlete.club, about=str(session.pk), to=str(lead.pk))


def _is_news(red: IssuedFlag) -> bool:
    """Whether the session has turned red for a new cause.

    So a mistyped force that was put right does not use up the mail for a red recording.
    """
    # A flag from before the session was moved here raised the alarm for someone else.
    earlier = list(red.session.flags.filter(misfiling=None).exclude(pk=red.pk))
    if earlier and earlier[0].level == Level.RED:
        return False
    told = {cause for each in earlier if each.level == Level.RED for cause in _causes(each)}
    return not _causes(red) <= told


def _causes(red: IssuedFlag) -> set[Source]:
    """A flag of release 0.1.0 names no evidence, and had sEMG."""
    return set(red.risk.raised_by or [Source.SEMG])


def send_alert(lease: Lease) -> None:
    """Sends nothing if the session has gone, or the lead may no longer see it."""
    job, then = lease.job, Job.State.DONE
    session = Session.objects.filter(pk=job.arguments["about"]).first()
    if session and (lead := _leads_of(session.athlete).filter(pk=job.arguments["to"]).first()):
        link = f"{settings.PUBLIC_ORIGIN}{session.get_absolute_url()}"
        body = f"A screening needs your attention. Sign in to see it:\n\n{link}\n"
        try:
            connection = get_connection(timeout=TIMEOUT_S)
            send_mail(SUBJECT, body, None, [lead.user.email], connection=connection)
        except OSError as error:  # smtplib's and ssl's errors are among these
            logger.error("Could not send an alert: %s", type(error).__name__)
            then = Job.State.QUEUED if job.attempts < MOST_TRIES else Job.State.FAILED
    with lease.writing(then=then):
        row = Job.objects.filter(pk=job.pk)
        if then == Job.State.QUEUED:
            pause = min(FIRST_PAUSE * 2 ** (job.attempts - 1), LONGEST_PAUSE)
            row.update(not_before=Now() + pause, excused=F("excused") + 1)
        else:
            row.update(arguments={})  # nothing of a session may outlive its erasure


def _leads_of(athlete: Athlete) -> QuerySet[Membership]:
    return athlete.club.memberships.filter(
        Q(all_squads=True) | Q(squads__athletes=athlete),
        role=Role.MEDICAL_LEAD,
        user__is_active=True,
    ).distinct()
