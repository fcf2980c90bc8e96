"""What staff have confirmed of an athlete's drills and of the club's order. Workers only."""

from collections import defaultdict
from uuid import UUID

from django.db.models import Q, QuerySet

from analysis.classify.routine import Routine, usual_order
from analysis.pipeline import routine_of
from sessions.models import DrillResult, Session

_OWN_DRILLS = 60  # the athlete's latest: five or more of each drill
_CLUB_DRILLS = 300  # the club's latest, so that a new order takes over within a few mornings


def routine_for(session: Session) -> Routine:
    """From earlier sessions only, so that a later one changes nothing on re-analysis."""
    confirmed = _confirmed_before(session)
    own = confirmed.filter(result__session__athlete=session.athlete)[:_OWN_DRILLS]
    names: dict[UUID, list[str]] = defaultdict(list)
    for result, name in confirmed.values_list("result", "name")[:_CLUB_DRILLS]:
        names[result].insert(0, name)
    return routine_of([row.drill for row in own][::-1], usual_order(names.values()))


def _confirmed_before(session: Session) -> QuerySet[DrillResult]:
    """The club's confirmed drills, the latest first."""
    sessions = Session.objects.filter(
        Q(date__lt=session.date) | Q(date=session.date, created_at__lt=session.created_at),
        athlete__club=session.athlete.club,
    )
    return DrillResult.objects.filter(confirmed=True, result__session__in=sessions).order_by(
        "-result__session__date", "-result__session__created_at", "-position"
    )
