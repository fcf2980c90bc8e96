"""The squad board's rows, made in a fixed number of queries and without reading any drill."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple
from uuid import UUID

import msgspec
from django.db.models import OuterRef, Q, Subquery

from athletes.models import Appearance, Athlete, Match
from sessions.dashboard.match_days import LONGEST_WEEK, MatchDay
from sessions.flags.availability import Availability, availability_of
from sessions.flags.decisions import decisions_on
from sessions.flags.records import RISK_WINDOW
from sessions.models import Decision, IssuedFlag, Session
from sessions.models.fields import as_text
from sessions.models.verdict import Glimpse, Standing, Verdict

RECENT_FLAGS = 6


@dataclass(frozen=True)
class Row:
    athlete: Athlete
    flag: IssuedFlag | None
    risk: Verdict | None
    recent: list[tuple[datetime.date, Glimpse]]  # oldest first
    decision: Decision | None
    availability: Availability | None  # None on a past match day's board
    played: Appearance | None  # in the match that the board is about
    unflagged: Session | None  # a session no older than the flag's, which has none of its own yet
    is_old: bool

    @cached_property
    def session(self) -> Session | None:
        return self.flag.session if self.flag else None

    @property
    def missed_screening(self) -> bool:
        return bool(
            self.played and not (self.session and self.session.date > self.played.match.date)
        )

    @property
    def is_unscreened(self) -> bool:
        return self.flag is None or self.missed_screening

    @property
    def standing(self) -> Standing | None:
        """What the athlete is counted as. An alarm outlasts a match, but a green does not."""
        if self.risk and (self.risk.is_alarm or not self.missed_screening):
            return self.risk.standing
        return None

    @property
    def needs_decision(self) -> bool:
        if not (self.risk and self.risk.is_alarm):
            return False
        return not (self.decision and self.decision.covers(self.risk))

    @property
    def rank(self) -> tuple[float, float]:
        if self.risk is None:
            return len(Standing), -(self.played.minutes if self.played else 0)
        # Without an alarm the score says little, and the alphabet is easier to search.
        return (self.standing or Standing.UNKNOWN).rank, -(
            self.risk.score or 0
        ) * self.risk.is_alarm


def board_rows(
    athletes: Sequence[Athlete],
    day: MatchDay | None,
    today: datetime.date,
    unfinished: Sequence[Session],
) -> list[Row]:
    """The worst first: each athlete's worst flag of that match day, or their latest of all."""
    flags = _recent_flags(athletes, day.until if day else datetime.date.max)
    histories = {pk: _up_to_shown(own, day) for pk, own in flags.items()}
    shown = {
        flag.session.athlete_id: flag
        for flag in IssuedFlag.objects.filter(pk__in=[x[-1].pk for x in histories.values() if x])
        .select_related("session")
        .only("level", "session__athlete", "session__date", "session__kind")
    }
    decisions = decisions_on(flag.session_id for flag in shown.values())
    availability = {} if day else availability_of(athletes, today)
    dates = (day.date, day.date) if day else (today - LONGEST_WEEK, today - datetime.timedelta(1))
    # By match, or SQLite would walk each athlete's every appearance.
    matches = Match.objects.filter(club__in={x.club_id for x in athletes}, date__range=dates)
    appearances = Appearance.objects.filter(match__in=matches, minutes__gt=0).select_related(
        "match"
    )
    played = {each.athlete_id: each for each in appearances.order_by("match__date")}
    waiting = {
        each.athlete_id: each for each in unfinished if not day or day.date < each.date <= day.until
    }
    rows = []
    for athlete in athletes:
        flag, other = shown.get(athlete.pk), waiting.get(athlete.pk)
        if flag and other and other.date < flag.session.date:
            other = None
        history = histories[athlete.pk] if flag else []
        rows.append(
            Row(
                athlete=athlete,
                flag=flag,
                risk=msgspec.json.decode(history[-1].whole, type=Verdict) if history else None,
                recent=[(each.date, each.risk) for each in history],
                decision=next(iter(decisions[flag.session_id]), None) if flag else None,
                availability=availability.get(athlete.pk),
                played=played.get(athlete.pk),
                unflagged=other,
                is_old=bool(flag and not day and today - flag.session.date > RISK_WINDOW),
            )
        )
    return sorted(rows, key=lambda row: row.rank)


class _Past(NamedTuple):
    pk: UUID
    date: datetime.date
    risk: Glimpse
    whole: str  # as JSON


def _up_to_shown(own: list[_Past], day: MatchDay | None) -> list[_Past]:
    """The flags that lead up to the one on the board, which comes last."""
    if day is None:
        return own
    that_week = [each for each in own if each.date > day.date]
    worst = min(that_week, key=lambda each: each.risk.standing.rank, default=None)
    return own[: own.index(worst) + 1] if worst else []


def _recent_flags(athletes: Sequence[Athlete], until: datetime.date) -> dict[UUID, list[_Past]]:
    """Oldest first. Each athlete's first date is looked up, so that past seasons are not read."""
    in_force = IssuedFlag.objects.filter(session__date__lte=until, superseded_at=None)
    dates = in_force.filter(session__athlete=OuterRef("pk")).order_by("-session__date")
    first = Subquery(dates.values("session__date")[RECENT_FLAGS - 1 : RECENT_FLAGS])
    by_first = defaultdict(list)
    for pk, date in Athlete.objects.filter(pk__in=[x.pk for x in athletes]).values_list(
        "pk", first
    ):
        by_first[date or datetime.date.min].append(pk)
    wanted = Q(pk__in=[])
    for date, own in by_first.items():
        wanted |= Q(athlete__in=own, date__gte=date)
    rows = (
        in_force.filter(session__in=Session.objects.filter(wanted))
        .order_by("session__date", "session__created_at")
        .values_list("session__athlete", "pk", "session__date", as_text("risk_json"))
    )
    flags = defaultdict(list)
    for athlete, pk, date, risk in rows:
        flags[athlete].append(_Past(pk, date, msgspec.json.decode(risk, type=Glimpse), risk))
    return {athlete: own[-RECENT_FLAGS:] for athlete, own in flags.items()}
