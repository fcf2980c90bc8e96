"""What has been measured since an injury, up to a date."""

import datetime
from dataclasses import dataclass
from functools import cached_property

from django.db.models import Q, QuerySet

from analysis import Group, Muscle, Side
from analysis.risk.results import Source
from athletes.load import daily_load
from athletes.load_summary import FEWEST_WEEKS, USUAL_WEEKS
from athletes.models import Injury
from sessions.flags.records import injuries_during, records_of
from sessions.models import PainReport, RehabNote, Session
from sessions.rehab.screenings import Step

DAY = datetime.timedelta(days=1)

# Where pain is reported for an injury, if not under the name of its kind.
_PLACES: dict[str, set[str]] = {
    Injury.OtherKind.THIGH: {"thigh", "quadriceps", Group.HAMSTRING},
    Injury.OtherKind.CALF: {Group.SOLEUS},
    Injury.OtherKind.GROIN: {Group.ADDUCTOR},
    Injury.OtherKind.ACL: {"knee"},
    Injury.OtherKind.CONCUSSION: {"head"},
    Muscle.ILIOPSOAS: {"hip"},
    Muscle.GLUTEALS: {"hip"},
    Muscle.TIBIALIS_ANTERIOR: {"shin"},
    Muscle.PERONEUS: {"shin"},
    **{each: {Group.SOLEUS} for each in Muscle if each.startswith("gastrocnemius")},
    **{
        each: {"thigh", "quadriceps"}
        for each in Muscle
        if each.startswith(("vastus", "rectus_femoris", "quadriceps", "sartorius"))
    },
}


@dataclass(frozen=True)
class Evidence:
    injury: Injury
    date: datetime.date
    screenings: list[Step]  # all of the injury's, the oldest first

    @property
    def group(self) -> Group | None:
        return Group(self.injury.group) if self.injury.group in list(Group) else None

    @property
    def legs(self) -> list[Side]:
        """Both, if the log does not say."""
        return [each for each in Side if self.injury.side in (each, "")]

    @cached_property
    def steps(self) -> list[Step]:
        return [each for each in self.screenings if each.counts and each.session.date <= self.date]

    @cached_property
    def sources(self) -> set[Source]:
        """What the injured group has ever been measured by, before the injury or since."""
        found = set()
        for each in records_of(self.injury.athlete.sessions.filter(date__lte=self.date)):
            if any(force.group is self.group for force in each.screening.forces):
                found.add(Source.FORCE)
            if any(self.group in drill.groups for drill in each.screening.drills):
                found.add(Source.SEMG)
        return found

    @cached_property
    def pains(self) -> list[PainReport]:
        """In the injured place, the oldest first, and a day's worst last."""
        injury = self.injury
        keys = [self.group] if self.group else filter(None, (injury.other_kind, injury.muscle))
        places = {place for key in keys for place in _PLACES.get(key, {key})}
        reports = PainReport.objects.filter(
            session__in=self._sessions, side__in=[*self.legs, ""]
        ).select_related("session")
        return [
            each
            for each in reports.order_by("session__date", "pain")
            if (each.symptom.group or each.region) in places
        ]

    @cached_property
    def speeds(self) -> dict[datetime.date, float]:
        """From the day after the injury, since that day's fastest run came before it."""
        return self._speeds(self.injury.date + DAY, self.date)

    @cached_property
    def usual_speed(self) -> float | None:
        """The best of the weeks before the injury, as on the athlete's page."""
        hurt, injuries = self.injury.date, list(self.injury.athlete.injuries.all())
        speeds = self._speeds(hurt - datetime.timedelta(weeks=USUAL_WEEKS), hurt - DAY)
        fit = {date: x for date, x in speeds.items() if not injuries_during(date, injuries)}
        weeks = {(hurt - DAY - date).days // 7 for date in fit}
        return max(fit.values()) if len(weeks) >= FEWEST_WEEKS else None

    @cached_property
    def confidences(self) -> dict[datetime.date, int]:
        """Each day's last word, the oldest first."""
        notes = self.injury.notes.filter(date__range=(self.injury.date, self.date)).reverse()
        return {each.date: each.confidence for each in notes if each.confidence is not None}

    @cached_property
    def notes(self) -> list[RehabNote]:
        return list(self.injury.notes.select_related("made_by"))

    @cached_property
    def left_out(self) -> list[Session]:
        """Sessions whose force and sEMG count for nothing yet, and may say otherwise."""
        unseen = ~Q(kind=Session.Kind.REHAB) | ~Q(status=Session.Status.DONE)
        return list(self._sessions.filter(unseen).order_by("date")) if self.group else []

    @property
    def _sessions(self) -> QuerySet[Session]:
        """Any other screening on the day of the injury is taken to come before it."""
        hurt = self.injury.date
        since = Q(date__gt=hurt) | Q(date=hurt, kind=Session.Kind.REHAB)
        return self.injury.athlete.sessions.filter(since, date__lte=self.date, exclusion=None)

    def _speeds(self, first: datetime.date, last: datetime.date) -> dict[datetime.date, float]:
        days = daily_load(self.injury.athlete, first, last)
        return {each.date: each.top_speed_m_s for each in days if each.top_speed_m_s}
