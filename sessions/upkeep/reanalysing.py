"""Analysing old sessions again, after an upgrade has brought new models."""

from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet

from analysis.nn.versions import shipped_version
from clubapp.accounts.models import Club
from sessions.book.versions import version_in_use
from sessions.jobs.queue import queue_analysis
from sessions.models import Job, Session

_SHIPPED = ("detector", "denoiser", "labeller", "classifier")


def versions_in_use(club: Club) -> dict[str, str]:
    """What a result made now would name. `Networks.versions` says the same, but needs torch."""
    return {name: shipped_version(name) for name in _SHIPPED} | {"encoder": version_in_use(club)}


def idle_sessions(club: Club) -> QuerySet[Session]:
    """Oldest first, so that a baseline is renewed before the screenings that it judges."""
    under_way = Job.objects.filter(
        session=OuterRef("pk"), state__in=[Job.State.QUEUED, Job.State.RUNNING]
    )
    return (
        Session.objects.filter(~Exists(under_way), athlete__club=club)
        .exclude(status=Session.Status.NEEDS_INPUT)
        .filter(athlete__consent_withdrawn_on=None)
        .select_related("athlete__club")
        .defer("survey_json")
        .order_by("date", "created_at")
    )


def stale_sessions(club: Club) -> list[Session]:
    current = versions_in_use(club)
    made_by = dict(idle_sessions(club).values_list("pk", "result__outline_json__models"))
    return [each for each in idle_sessions(club) if made_by.get(each.pk) not in (None, current)]


def queue_behind_uploads(session: Session) -> bool:
    """False if it has been corrected or erased since it was chosen."""
    club = session.athlete.club
    with transaction.atomic():
        club.lock()
        if still_idle := idle_sessions(club).filter(pk=session.pk).first():
            queue_analysis(still_idle, Job.Priority.BACKLOG)
    return still_idle is not None
