"""How often injuries happen in matches, and what they cost, for each 1,000 hours played."""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass

from django.db.models import QuerySet
from scipy.special import gammaincinv

from athletes.models import Appearance, Injury


@dataclass(frozen=True)
class Rates:
    title: str
    injuries: int
    days_lost: int
    match_injuries: int
    match_days_lost: int
    match_hours: float

    @property
    def incidence(self) -> float | None:
        return self._per_1000_hours(self.match_injuries)

    @property
    def interval(self) -> tuple[float | None, float | None]:
        """The exact 95% Poisson interval of the incidence."""
        count = self.match_injuries
        low = float(gammaincinv(count, 0.025)) if count else 0.0
        high = float(gammaincinv(count + 1, 0.975))
        return self._per_1000_hours(low), self._per_1000_hours(high)

    @property
    def burden(self) -> float | None:
        return self._per_1000_hours(self.match_days_lost)

    def _per_1000_hours(self, amount: float) -> float | None:
        return 1000 * amount / self.match_hours if self.match_hours else None


@dataclass(frozen=True)
class Incidence:
    rates: list[Rates]  # each muscle group's, then all together
    match_hours: float
    without_minutes: int  # match injuries that no rate counts
    without_setting: int


def incidence(
    injuries: Iterable[Injury], appearances: QuerySet[Appearance], today: datetime.date
) -> Incidence:
    """An injury counts toward a rate only if its match's minutes do, or the rate would be high."""
    played = list(
        appearances.filter(minutes__gt=0).values_list("athlete", "match__date", "minutes")
    )
    hours = sum(minutes for *_, minutes in played) / 60
    exposed = {(athlete, date) for athlete, date, _ in played}
    every = [each for each in injuries if each.other_kind != Injury.OtherKind.ILLNESS]
    in_matches = [each for each in every if each.setting == Injury.Setting.MATCH]
    counted = {each for each in in_matches if (each.athlete_id, each.date) in exposed}

    def rates(title: str, chosen: list[Injury]) -> Rates:
        days = [each.days_lost(today) for each in chosen]
        match_days = [each.days_lost(today) for each in chosen if each in counted]
        return Rates(title, len(days), sum(days), len(match_days), sum(match_days), hours)

    by_group = [
        rates(title, [each for each in every if each.group == group])
        for group, title in Injury.Group.choices
    ]
    return Incidence(
        [*by_group, rates("All", every)],
        hours,
        without_minutes=len(in_matches) - len(counted),
        without_setting=sum(not each.setting for each in every),
    )
