"""Follow-ups: who is to be screened again, and on which day."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

import msgspec
from django.db.models import Q

from analysis.risk.results import ALARMS
from athletes.matches import matches_from
from athletes.models import Athlete, Injury, Match
from clubapp.accounts.access import Access
from sessions.flags.decisions import decisions_on
from sessions.flags.history import LAPSES_AFTER
from sessions.models import Decision, IssuedFlag, Routine, Session
from sessions.models.flags import flags_in_force
from sessions.models.routine import ROUTINE_DAYS
from sessions.models.verdict import Glimpse

DAY = datetime.timedelta(days=1)


@dataclass(frozen=True)
class FollowUp:
    session: Session  # that called for it
    date: datetime.date  # on which it is due: never a match day, and past if it is overdue
    match: Match | None  # the athlete's first since that session

    @property
    def athlete(self) -> Athlete:
        return self.session.athlete

    @property
    def kind(self) -> Session.Kind:
        """MD+3 only where that is its day."""
        day = ROUTINE_DAYS.get(self.session.kind)
        is_md3 = day is not None and self.date == self.session.date + (3 - day) * DAY
        return Session.Kind.MD3 if is_md3 else Session.Kind.FOLLOW_UP

    @property
    def is_after_match(self) -> bool:
        """Whether the athlete's next match comes first, as no day was left before it."""
        return self.match is not None and self.match.date < self.date


def follow_ups(access: Access, today: datetime.date) -> list[FollowUp]:
    """Those that are outstanding: one an athlete at most, the oldest first."""
    sessions = _outstanding(access, today)
    if not sessions:
        return []
    matches = matches_from([each.athlete for each in sessions], sessions[0].date)
    routine = Routine.of(access.club)
    return [_scheduled(each, routine, matches[each.athlete_id], today) for each in sessions]


def _scheduled(
    session: Session, routine: Routine, matches: Sequence[Match], today: datetime.date
) -> FollowUp:
    """On the club's follow-up day, or the eve of a match that would come first."""
    match = next((each for each in matches if each.date > session.date), None)
    day = ROUTINE_DAYS.get(session.kind) or routine.day_on(session.date)
    date = session.date + max(routine.follow_up_day - day, 1) * DAY
    if match and match.date <= date:
        date = max(match.date - DAY, session.date + DAY)
    match_days = {each.date for each in matches}
    if today in match_days:
        date = max(date, today)  # one that is overdue waits too
    while date in match_days:
        date += DAY
    return FollowUp(session, date, match)


def _outstanding(access: Access, today: datetime.date) -> list[Session]:
    """The sessions that still call for a follow-up.

    An amber or red MD+1 or MD+2 calls for one, as does a decision to re-screen. It is met by later
    screenings that answer each flagged group, and dropped if the athlete is injured first.
    """
    since = today - LAPSES_AFTER
    recent = Session.objects.visible_to(access).filter(date__range=(since, today))
    calling = recent.filter(
        Q(flags__level__in=ALARMS) | Q(flags__decisions__action=Decision.Action.RESCREEN)
    )
    athletes = Athlete.objects.filter(pk__in=calling.values("athlete")).current(today)
    sessions = (
        recent.filter(athlete__in=athletes)
        .select_related("athlete", "exclusion")
        .defer("survey_json")
        .prefetch_related(flags_in_force())
        .order_by("date", "created_at")
    )
    flags: dict[UUID, list[IssuedFlag]] = defaultdict(list)
    for session in sessions:
        if session.flag:
            flags[session.athlete_id].append(session.flag)
    decisions = decisions_on(session.pk for session in sessions)
    injuries = Injury.objects.visible_to(access).filter(date__range=(since, today))
    injuries = injuries.exclude(other_kind=Injury.OtherKind.ILLNESS)  # a cold answers no flag
    last_hurt = dict(injuries.order_by("date").values_list("athlete", "date"))
    due = {
        athlete: flag.session
        for athlete, own in flags.items()
        for at, flag in enumerate(own)
        if _is_outstanding(flag, own[at + 1 :], decisions[flag.session_id])
        and last_hurt.get(athlete, datetime.date.min) < flag.session.date
    }
    return sorted(due.values(), key=lambda session: (session.date, session.athlete.pseudonym))


def _is_outstanding(
    flag: IssuedFlag, later: Sequence[IssuedFlag], decisions: Sequence[Decision]
) -> bool:
    risk, session = flag.risk, flag.session
    later = [each for each in later if not hasattr(each.session, "exclusion")]
    deciding = (Decision.Action.RESCREEN, Decision.Action.TRAIN)  # to rest calls off no re-screen
    last = next((each.action for each in decisions if each.action in deciding), None)
    if last == Decision.Action.RESCREEN:
        repeats = list(later)  # which may be on the same day
    elif risk.is_alarm and session.kind in ROUTINE_DAYS:
        repeats = [each for each in later if each.session.date > session.date]
    else:
        return False
    own, *since = (msgspec.convert(each.risk_json, Glimpse).groups for each in (flag, *repeats))
    return not repeats or any(
        group.level in ALARMS and not any(each[at].answers(group) for each in since)
        for at, group in enumerate(own)
    )
