"""Which earlier screenings a session is judged against.

Only days before the session's own count, so the order of uploads changes no flag.
"""

import datetime
from collections import defaultdict
from dataclasses import dataclass, replace
from uuid import UUID

from django.db.models import Q

from analysis import Screening
from athletes.models import Athlete, Injury
from sessions.models import Result, Session

# An injury this soon after a screening, by the end of the next match, shows it was not safe.
RISK_WINDOW = datetime.timedelta(days=8)
# How far back the teammates' screenings reach. It bounds the work of each flag.
SQUAD_WINDOW = datetime.timedelta(weeks=8)


@dataclass(frozen=True)
class _Routine:
    athlete_id: UUID
    date: datetime.date
    screening: Screening


class Baselines:
    """All that one athlete's sessions from `first` to `last` are judged against, loaded once."""

    def __init__(self, athlete: Athlete, first: datetime.date, last: datetime.date) -> None:
        self._athlete_id = athlete.pk
        teammates = Q(
            session__athlete__club=athlete.club_id,
            session__athlete__squad=athlete.squad_id,
            session__date__gte=first - SQUAD_WINDOW,
        )
        results = (
            Result.objects.filter(Q(session__athlete=athlete) | teammates)
            .filter(session__kind=Session.Kind.MD1, session__date__lt=last)
            .select_related("session")
            .defer("layout_json", "session__survey_json")
            .prefetch_related("drills")
            .order_by("session__date", "session__athlete", "session__created_at")
        )
        self._routines = [
            _Routine(each.session.athlete_id, each.session.date, each.screening())
            for each in results
        ]
        self._injuries: dict[UUID, list[Injury]] = defaultdict(list)
        for injury in Injury.objects.filter(athlete__club=athlete.club_id):
            self._injuries[injury.athlete_id].append(injury)

    def history(self, date: datetime.date) -> list[Screening]:
        """The athlete's own safe screenings before that day, oldest first."""
        own = [each for each in self._routines if each.athlete_id == self._athlete_id]
        return self._safe(own, date)

    def squad(self, date: datetime.date) -> list[Screening]:
        """The teammates' recent safe screenings before that day, oldest first."""
        recent = [each for each in self._routines if each.date >= date - SQUAD_WINDOW]
        return self._safe([each for each in recent if each.athlete_id != self._athlete_id], date)

    def _safe(self, routines: list[_Routine], today: datetime.date) -> list[Screening]:
        screenings = (self._safe_part(each, today) for each in routines if each.date < today)
        return [screening for screening in screenings if screening.drills]

    def _safe_part(self, routine: _Routine, today: datetime.date) -> Screening:
        """Leaves out the drills that load a group injured soon after, as far as `today` knew."""
        until = min(routine.date + RISK_WINDOW, today)
        injuries = self._injuries[routine.athlete_id]
        hurt = {injury.group for injury in injuries if routine.date <= injury.date <= until}
        drills = routine.screening.drills
        return replace(
            routine.screening, drills=tuple(each for each in drills if hurt.isdisjoint(each.groups))
        )
