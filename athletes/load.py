"""Running load for each day. It is context for a flag, and never raises one."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from athletes.models import Athlete, Load


@dataclass(frozen=True)
class DayLoad:
    """A day's sessions together. A measure that none of them has is None."""

    date: datetime.date
    sessions: int
    minutes: float | None
    distance_m: float | None
    high_speed_m: float | None
    sprint_m: float | None
    top_speed_m_s: float | None
    partial: frozenset[str]  # the measures that only some of the sessions have


def daily_load(athlete: Athlete, first: datetime.date, last: datetime.date) -> list[DayLoad]:
    """Oldest first, both ends included. A day with no record is left out: it may not be rest."""
    loads = athlete.loads.filter(date__range=(first, last)).order_by("date")
    return [_day(date, list(each)) for date, each in groupby(loads, lambda load: load.date)]


def _day(date: datetime.date, loads: Sequence[Load]) -> DayLoad:
    totals: dict[str, float | None] = {}
    partial = set()
    for name in Load.MEASURES:
        values = [value for load in loads if (value := getattr(load, name)) is not None]
        combine = max if name == "top_speed_m_s" else sum
        totals[name] = combine(values) if values else None
        if 0 < len(values) < len(loads):
            partial.add(name)
    return DayLoad(date, len(loads), partial=frozenset(partial), **totals)
