"""Each athlete's force imbalance beside the same day's recruitment anomaly, for one group."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

from analysis import Group
from athletes.models import Athlete, Injury
from sessions.flags.records import Record, is_hasi, records_of
from sessions.models import IssuedFlag, Session
from sessions.screenings.findings.readings import Reading, readings_in

WITHIN = datetime.timedelta(weeks=4)
FOLLOWED_FOR = datetime.timedelta(days=91)  # the thesis's three months

Day = tuple[UUID, datetime.date]


@dataclass(frozen=True)
class Pair:
    athlete: Athlete
    session: Session | None = None  # None for an athlete with neither measure
    reading: Reading | None = None
    anomaly: float | None = None  # in %
    flag: IssuedFlag | None = None
    injury: Injury | None = None  # the first to that group in the months after

    @property
    def imbalance(self) -> float | None:
        signed = self.reading.imbalance if self.reading else None
        return None if signed is None else abs(signed)

    @property
    def is_whole(self) -> bool:
        return self.imbalance is not None and self.anomaly is not None

    @property
    def has_suspect_sensor(self) -> bool:
        """The flag leaves such a sensor out, but the anomaly was measured with it."""
        notes = self.flag.risk.note_codes if self.flag and self.anomaly is not None else ()
        return any(each.suspect_sensor is not None for each in notes)


class Measures:
    """What a squad has of one group in the weeks up to a date, by test and by drill."""

    def __init__(self, athletes: Sequence[Athlete], group: Group, date: datetime.date) -> None:
        self._athletes, self._group = athletes, group
        sessions = Session.objects.filter(
            athlete__in=athletes, date__gt=date - WITHIN, date__lte=date, exclusion=None
        )
        records = [each for each in records_of(sessions) if not each.repeats]
        self._forces: dict[str, dict[Day, Reading]] = defaultdict(dict)
        self._anomalies: dict[str, dict[Day, tuple[Record, float]]] = defaultdict(dict)
        for each in readings_in([record.session for record in records]):
            if each.force and each.group is group and each.imbalance is not None:
                self._forces[each.force.name][each.session.athlete_id, each.session.date] = each
        for record in records:
            for drill in record.screening.drills:
                anomaly = drill.metrics.recruitment_anomaly
                if drill.name and group in drill.groups and anomaly is not None:
                    day = record.session.athlete_id, record.date
                    self._anomalies[drill.name][day] = record, anomaly

    @property
    def tests(self) -> list[str]:
        """That of the most athletes first, as with the drills."""
        return _commonest_first({name: [*days] for name, days in self._forces.items()})

    @property
    def drills(self) -> list[str]:
        return _commonest_first({name: [*days] for name, days in self._anomalies.items()})

    def pairs(self, test: str, drill: str) -> list[Pair]:
        """Each athlete's last day with both, or else with either. The highest anomaly is first."""
        forces, anomalies = self._forces.get(test, {}), self._anomalies.get(drill, {})
        days = sorted({*forces, *anomalies}, key=lambda x: (x in forces and x in anomalies, x[1]))
        chosen = {day[0]: day for day in days}
        sessions = {
            whose: anomalies[day][0].session if day in anomalies else forces[day].session
            for whose, day in chosen.items()
        }
        in_force = IssuedFlag.objects.filter(session__in=sessions.values(), superseded_at=None)
        flags = {each.session_id: each for each in in_force}
        injuries = Injury.objects.filter(athlete__in=chosen, group=self._group).order_by("date")

        def pair(athlete: Athlete) -> Pair:
            if (day := chosen.get(athlete.pk)) is None:
                return Pair(athlete)
            own = (x for x in injuries if x.athlete_id == athlete.pk and is_hasi(x))
            injury = next((x for x in own if day[1] <= x.date <= day[1] + FOLLOWED_FOR), None)
            session, anomaly = sessions[athlete.pk], anomalies.get(day, (None, None))[1]
            return Pair(athlete, session, forces.get(day), anomaly, flags.get(session.pk), injury)

        return sorted(
            map(pair, self._athletes),
            key=lambda x: (not x.session, not x.is_whole, -(x.anomaly or 0), -(x.imbalance or 0)),
        )


def _commonest_first(days: dict[str, list[Day]]) -> list[str]:
    athletes = Counter({name: len({whose for whose, _ in days[name]}) for name in sorted(days)})
    return [name for name, _ in athletes.most_common()]
