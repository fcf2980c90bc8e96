"""Each routine screening's flag as it was issued, with the injury that followed it, if any."""

import datetime
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from uuid import UUID

from django.db.models import F, Q, QuerySet

from analysis import Group, Level
from analysis.risk.results import ALARMS, Flag, GroupFlag, Source
from athletes.models import Injury
from sessions.flags.decisions import alarms_met_with
from sessions.flags.display import raisers_of, sources_of
from sessions.flags.records import RISK_WINDOW, injuries_after, injuries_by_athlete, injuries_during
from sessions.models import Decision, IssuedFlag, Routine, Session
from sessions.models.routine import ROUTINE_DAYS

# Drills are named and sensors put right in the hours after an upload.
SETTLING = datetime.timedelta(hours=12)


@dataclass(frozen=True)
class Outcome:
    athlete_id: UUID
    date: datetime.date
    level: str
    flagged_groups: frozenset[str]
    score: float | None  # None unless it stands on a full baseline
    issued_on: datetime.date
    held_back: bool  # rested or on modified training, because of the flag
    injuries: Sequence[Injury]  # in the window after
    unknown_groups: frozenset[str] = frozenset()
    measured: Mapping[Source, frozenset[str]] = field(default_factory=dict)  # the groups, by kind
    raised: Mapping[Source, frozenset[str]] = field(default_factory=dict)

    def by(self, source: Source) -> "Outcome":
        """As far as one kind of evidence goes. It cannot miss a group that it did not measure."""
        flagged = self.raised.get(source, frozenset())
        # No entry for pain means none, so pain speaks for every group.
        seen = set(Group) if source is Source.PAIN else self.measured.get(source, frozenset())
        return replace(
            self,
            level=self.level if flagged else Level.UNKNOWN,
            flagged_groups=flagged,
            injuries=[each for each in self.injuries if each.group in seen],
        )

    @property
    def is_alarm(self) -> bool:
        return self.level in ALARMS

    def foresaw(self, injury: Injury) -> bool:
        return injury in self.injuries and injury.group in self.flagged_groups

    def is_known_by(self, today: datetime.date) -> bool:
        return self.date + RISK_WINDOW < today


def outcomes_as_issued(sessions: QuerySet[Session]) -> list[Outcome]:
    """By the flag that stood once it had settled, unless staff decided on one before that."""
    of_this_athlete = Q(session__moved_at=None) | Q(created_at__gte=F("session__moved_at"))
    flags = IssuedFlag.objects.filter(of_this_athlete, session__in=sessions).order_by("created_at")
    decided = set(Decision.objects.filter(flag__in=flags).values_list("flag", flat=True))
    versions = defaultdict(list)
    for pk, session, issued_at in flags.values_list("pk", "session", "created_at"):
        versions[session].append((pk, issued_at))
    chosen = set()
    for own in versions.values():
        early = [pk for pk, issued_at in own if issued_at <= own[0][1] + SETTLING]
        chosen.add(next((pk for pk in early if pk in decided), early[-1]))
    return _outcomes(sessions, flags.filter(pk__in=chosen))


def outcomes_in_force(sessions: QuerySet[Session]) -> list[Outcome]:
    return _outcomes(sessions, IssuedFlag.objects.filter(session__in=sessions, superseded_at=None))


def _outcomes(sessions: QuerySet[Session], flags: QuerySet[IssuedFlag]) -> list[Outcome]:
    injuries = injuries_by_athlete(Injury.objects.filter(athlete__in=sessions.values("athlete")))
    held_back = alarms_met_with(
        Decision.objects.filter(flag__session__in=sessions),
        Decision.Action.REST,
        Decision.Action.MODIFY,
    )
    routine = Routine.objects.filter(club__in=sessions.values("athlete__club")).first() or Routine()
    after_matches = (
        flags.filter(session__kind__in=ROUTINE_DAYS)
        .filter(session__in=Session.objects.flagged())
        .select_related("session")
        .defer("session__survey_json")
    )
    outcomes = []
    for flag in after_matches:
        session, risk, own = flag.session, flag.risk, injuries[flag.session.athlete_id]
        if routine.includes(session) and not injuries_during(session.date, own):
            outcome = Outcome(
                athlete_id=session.athlete_id,
                date=session.date,
                level=risk.level,
                flagged_groups=frozenset(risk.flagged_groups),
                score=None if risk.provisional else risk.score,
                issued_on=flag.created_at.date(),
                held_back=session.pk in held_back,
                injuries=injuries_after(session.date, own),
                unknown_groups=frozenset(risk.unknown_groups),
                measured=_groups_by_source(risk.groups, sources_of),
                raised=_groups_by_source(risk.groups, raisers_of),
            )
            outcomes.append(outcome)
    return outcomes


def _groups_by_source(
    groups: Sequence[GroupFlag], sources: Callable[[Flag], Sequence[Source]]
) -> dict[Source, frozenset[str]]:
    return {x: frozenset(each.group for each in groups if x in sources(each)) for x in Source}
