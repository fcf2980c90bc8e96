"""The one view of an athlete on a date, which every page, report, table and API route shows.

It takes a fixed number of queries for a squad, and reads no drill.
"""

import datetime
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar
from uuid import UUID

from django.db.models import QuerySet

from analysis import Group, Level
from analysis.risk.reasons import listed
from athletes.models import Appearance, Athlete, Injury, Match
from sessions.common.pdf import day as in_words
from sessions.flags.availability import AFTER, Availability, Status, horizon, statuses_of
from sessions.flags.decisions import decisions_on
from sessions.flags.history import RECENT_FLAGS, Outline, outlines_of, unanswered
from sessions.models import Decision, ForceReading, ForceTest, IssuedFlag, PainReport, Session
from sessions.models.session import EXAMINE_FROM
from sessions.models.verdict import Glimpse, GroupVerdict, Standing, Verdict, worst

CURRENT_FOR = datetime.timedelta(days=7)
NOT_CLEARED = "The last screening raised no flag, but that clears nobody who is injured or ill."

Finding = TypeVar("Finding", ForceReading, PainReport)


@dataclass(frozen=True)
class Shown:
    """A flag that speaks for the athlete, with what was decided about it."""

    flag: IssuedFlag
    risk: Verdict  # of an earlier day's flag, only the alarms that nothing has answered
    decisions: Sequence[Decision]  # the newest first

    @property
    def date(self) -> datetime.date:
        return self.flag.session.date

    @property
    def ruling(self) -> Decision | None:
        """The last word on training."""
        return next((each for each in self.decisions if each.action in AFTER), None)

    @property
    def rescreen(self) -> Decision | None:
        """To rest calls off no re-screen, and to train does."""
        deciding = (Decision.Action.RESCREEN, Decision.Action.TRAIN)
        last = next((each for each in self.decisions if each.action in deciding), None)
        return last if last and last.action == Decision.Action.RESCREEN else None


@dataclass(frozen=True)
class AthleteDay:
    athlete: Athlete
    date: datetime.date
    shown: Sequence[Shown]  # the worst first
    latest: Sequence[Outline]  # the sessions of the last day with a flag, and any since
    recent: Sequence[tuple[datetime.date, Glimpse]]  # for a trend line, the oldest first
    status: Status
    played: Appearance | None  # in the last match of the past week
    is_old: bool
    is_injured: bool  # or ill
    forces: Sequence[ForceReading]  # of the `latest` sessions, as are the pains
    pains: Sequence[PainReport]  # the worst first

    @cached_property
    def risk(self) -> Verdict | None:
        """Each group's worst flag, as one verdict. No screening clears an injured athlete."""
        if not self.shown:
            return None
        risk = _combined([each.risk for each in self.shown])
        return _not_cleared(risk, self.status.injuries) if self.is_injured else risk

    @property
    def session(self) -> Session | None:
        """That of the worst flag."""
        return self.shown[0].flag.session if self.shown else None

    @property
    def screened_on(self) -> datetime.date | None:
        return max((each.date for each in self.shown), default=None)

    @property
    def unflagged(self) -> list[Outline]:
        """The recordings that are waiting, or have failed."""
        return [each for each in self.latest if each.status != Session.Status.DONE]

    @property
    def soreness(self) -> int | None:
        return max((x.soreness for x in self.latest if x.soreness is not None), default=None)

    @property
    def missed_screening(self) -> bool:
        last = self.screened_on or datetime.date.min
        return bool(self.played and last <= self.played.match.date)

    @cached_property
    def standing(self) -> Standing | None:
        """What the athlete is counted as, or None for not screened.

        Only an alarm outlasts a match, and only an undecided one outlasts a week.
        """
        if self.risk is None or (self.is_old and not self.undecided):
            return None
        return self.risk.standing if self.risk.is_alarm or not self.missed_screening else None

    @property
    def is_unscreened(self) -> bool:
        return self.standing is None and not self.is_injured

    @property
    def availability(self) -> Availability:
        return self.status.availability

    @cached_property
    def undecided(self) -> Shown | None:
        """The worst flag that awaits a decision: amber, red, or of a very sore athlete."""
        return next((each for each in self.shown if not self._is_settled(each)), None)

    @property
    def is_sore(self) -> bool:
        """Whether the athlete is to be examined, whatever the flag."""
        return (self.soreness or 0) >= EXAMINE_FROM and not self.is_old

    @property
    def needs_decision(self) -> bool:
        return self.undecided is not None

    @property
    def looks_cleared(self) -> bool:
        """Whether a coach sees "available" only because nobody has decided yet."""
        return self.needs_decision and self.availability is Availability.AVAILABLE

    @cached_property
    def decisions(self) -> list[Decision]:
        """Those that stand: the one on training, from any screening, and a re-screen."""
        ruling = self.status.decision if self.status.decision == self.status.word else None
        if ruling and ruling.action == Decision.Action.TRAIN:
            # It restricts nothing, so it is worth showing only as the answer to these flags.
            answers = any(ruling == each.ruling for each in self.shown) and not self.undecided
            ruling = ruling if answers else None
        rescreen = next((each.rescreen for each in self.shown if each.rescreen), None)
        return [each for each in (ruling, rescreen) if each]

    @property
    def rank(self) -> tuple[float, float]:
        if self.risk is None:
            return len(Standing), -(self.played.minutes if self.played else 0)
        standing = self.standing or Standing.UNKNOWN
        if self.is_sore and standing.rank > Standing.AMBER.rank:
            return Standing.AMBER.rank, 1 / (self.soreness or 1)  # just under the ambers
        if self.standing is None:
            return standing.rank, self.risk.standing.rank  # by the flag that no longer counts
        # Without an alarm the score says little, and the alphabet is easier to search.
        return standing.rank, -(self.risk.score or 0) if self.risk.is_alarm else 0

    @property
    def remarks(self) -> list[str]:
        """What the flag alone would hide."""
        found = [
            f"Ill since {since}." if each.is_illness else f"Injured since {since}: {each}."
            for each in self.status.injuries
            for since in [in_words(each.date)]
        ]
        if self.status.review_on and self.status.needs_review:
            found.append(f"The status was due for review on {in_words(self.status.review_on)}.")
        if self.played and self.missed_screening:
            found.append(
                f"No flag since playing {self.played} on {in_words(self.played.match.date)}."
            )
        if self.is_sore:
            found.append(f"Soreness {self.soreness} of 10: to be examined.")
        for each in self.unflagged:
            date = in_words(each.date)
            found.append(
                f"The recording of {date} has not been judged."
                if each.flag
                else f"A screening of {date} has no flag."
            )
        return [*found, *self.caveats]

    @property
    def caveats(self) -> Iterator[str]:
        """Which screenings the flag rests on, where that is not simply the latest."""
        for each in self.latest:
            if each.risk and each.exclusion is not None:
                words = each.risk.standing.words.lower()
                yield (
                    f"The {words} screening of {in_words(each.date)} was excluded, and is not "
                    f"counted: {each.exclusion}"
                )
        for one in self.shown:
            if one.date < self.latest[0].date:
                groups = listed(one.risk.flagged_groups)
                yield f"The {groups} flag is from {in_words(one.date)}, with no repeat since."

    def _is_settled(self, alarm: Shown) -> bool:
        """A re-screen says nothing of training, so by itself it leaves no red athlete available."""
        is_sore = self.is_sore and alarm.flag.session.is_sore
        if not (alarm.risk.is_alarm or is_sore) or self._is_overtaken(alarm):
            return True
        waits = alarm.risk.level is not Level.RED or self.availability is not Availability.AVAILABLE
        return any(
            decision and decision.covers(alarm.risk) and not self._is_undone(decision, alarm)
            for each in self.shown
            if each.date >= alarm.date
            for decision in (each.ruling, each.rescreen if waits else None)
        )

    def _is_overtaken(self, alarm: Shown) -> bool:
        """Whether an open injury is to the very group and leg that it flags, so staff know."""
        injured = {(each.group, each.side) for each in self.status.injuries if self.is_injured}
        flagged = [alarm.risk.of_group(each) for each in alarm.risk.flagged_groups]
        return bool(flagged) and all({(x.group, x.side), (x.group, "")} & injured for x in flagged)

    def _is_undone(self, decision: Decision, alarm: Shown) -> bool:
        """Whether it held the athlete back, until a Train on a flag that lacks this alarm."""
        last, train = self.status.decision, Decision.Action.TRAIN
        restricts = decision.action in AFTER and decision.action != train
        return bool(restricts and last and last.action == train and not last.covers(alarm.risk))


def days_of(athletes: Sequence[Athlete], date: datetime.date) -> list[AthleteDay]:
    """Each athlete as of that date, by their last screening day. The worst comes first."""
    return _days(athletes, date, horizon(date), (date - CURRENT_FOR, date))


def days_after_match(
    athletes: Sequence[Athlete], match: datetime.date, until: datetime.date
) -> list[AthleteDay]:
    """As `days_of`, but by all the screenings after that match, whenever they were decided on."""
    return _days(athletes, until, until, (match, match), after=match)


def tally_of(days: Sequence[AthleteDay]) -> list[tuple[Standing, int]]:
    """How many have each standing. The injured are counted apart, whatever their flags."""
    counts = Counter(each.standing for each in days if not each.is_injured)
    return [(each, counts[each]) for each in Standing]


def _days(
    athletes: Sequence[Athlete],
    date: datetime.date,
    until: datetime.date,
    match_dates: tuple[datetime.date, datetime.date],
    after: datetime.date | None = None,
) -> list[AthleteDay]:
    outlines = outlines_of(athletes, until)
    latest = {each.pk: _latest(outlines[each.pk], after) for each in athletes}
    carried = {
        pk: {} if after or not own else unanswered(outlines[pk], own[0].date)
        for pk, own in latest.items()
    }
    counted = [x.flag for own in latest.values() for x in own if x.flag and x.exclusion is None]
    flags = (
        IssuedFlag.objects.filter(pk__in=[*counted, *(x for own in carried.values() for x in own)])
        .select_related("session")
        .defer("session__survey_json", "session__setup_json")
        .order_by("-session__date", "-session__created_at")
    )
    decisions = decisions_on(flag.session_id for flag in flags)
    shown: dict[UUID, list[Shown]] = {each.pk: [] for each in athletes}
    for flag in flags:
        whose, risk = flag.session.athlete_id, flag.risk
        if whose in shown:  # unless it has just been moved
            groups = carried[whose].get(flag.pk)
            made = [each for each in decisions[flag.session_id] if after or each.date <= until]
            shown[whose].append(Shown(flag, _only(risk, groups) if groups else risk, made))
    statuses, played = statuses_of(athletes, date), _played(athletes, match_dates)
    sessions = {each.session: pk for pk, own in latest.items() for each in own}
    readings = ForceReading.objects.exclude(test__use=ForceTest.Use.IGNORED).select_related("test")
    forces, pains = _by_athlete(readings, sessions), _by_athlete(PainReport.objects.all(), sessions)
    days = [
        AthleteDay(
            athlete=athlete,
            date=date,
            shown=sorted(own, key=lambda each: (each.risk.standing.rank, -(each.risk.score or 0))),
            latest=latest[athlete.pk],
            recent=[
                (x.date, x.risk) for x in outlines[athlete.pk] if x.risk and x.exclusion is None
            ][-RECENT_FLAGS:],
            status=statuses[athlete.pk],
            played=played.get(athlete.pk),
            is_old=bool(own) and date - own[0].date > CURRENT_FOR,
            # An injury that followed a past match day must not hide what its flags had said.
            is_injured=any(x.date <= (after or date) for x in statuses[athlete.pk].injuries),
            forces=forces[athlete.pk],
            pains=pains[athlete.pk],
        )
        for athlete in athletes
        for own in [shown[athlete.pk]]
    ]
    return sorted(days, key=lambda each: each.rank)


def _latest(own: Sequence[Outline], after: datetime.date | None) -> list[Outline]:
    if after:
        return [each for each in own if each.date > after]
    last = max((each.date for each in own if each.flag), default=datetime.date.min)
    return [each for each in own if each.date >= last]


def _by_athlete(found: QuerySet[Finding], sessions: dict[UUID, UUID]) -> dict[UUID, list[Finding]]:
    own = defaultdict(list)
    for each in found.filter(session__in=sessions):
        own[sessions[each.session_id]].append(each)
    return own


def _played(
    athletes: Sequence[Athlete], dates: tuple[datetime.date, datetime.date]
) -> dict[UUID, Appearance]:
    # By match, or SQLite would walk each athlete's every appearance.
    matches = Match.objects.filter(club__in={each.club_id for each in athletes}, date__range=dates)
    found = Appearance.objects.filter(match__in=matches, minutes__gt=0).select_related("match")
    return {each.athlete_id: each for each in found.order_by("match__date")}


def _only(risk: Verdict, kept: Sequence[Group]) -> Verdict:
    """The verdict with its other groups unknown: they have been judged since, or are too old."""
    groups = tuple(each if each.group in kept else _unknown(each.group) for each in risk.groups)
    top = min((risk.of_group(each) for each in kept), key=lambda each: Standing(each.level).rank)
    reasons = tuple(dict.fromkeys(reason for each in groups for reason in each.reasons))
    risk = replace(risk, notes=(), note_codes=())
    return replace(risk, groups=groups, level=top.level, score=top.score, reasons=reasons)


def _not_cleared(risk: Verdict, injuries: Sequence[Injury]) -> Verdict:
    """Within the usual range is no proof of recovery, so what was green becomes unknown."""
    hurt = {each.group for each in injuries}
    groups = tuple(
        _unknown(each.group) if each.group in hurt and each.level is Level.GREEN else each
        for each in risk.groups
    )
    if risk.level is Level.GREEN:
        risk = replace(risk, level=Level.UNKNOWN, score=None, trend=None, reasons=(NOT_CLEARED,))
    return replace(risk, groups=groups)


def _unknown(group: Group) -> GroupVerdict:
    return GroupVerdict(
        group=group,
        side=None,
        level=Level.UNKNOWN,
        score=None,
        provisional=False,
        baseline_size=0,
        reasons=(),
    )


def _combined(risks: Sequence[Verdict]) -> Verdict:
    """`risks` has the worst first."""
    if len(risks) == 1:
        return risks[0]
    groups = []
    for each in zip(*(risk.groups for risk in risks), strict=True):
        level = worst(one.level for one in each)
        alike = [one for one in each if one.level is level]
        top = max(alike, key=lambda one: (one.score or 0, one.provisional, bool(one.reasons)))
        # Where two screenings name different legs, neither leg is cleared.
        groups.append(top if all(x.side == top.side for x in alike) else replace(top, side=None))
    level = worst(each.level for each in risks)
    telling = [x for x in risks if x.level is level or x.is_alarm]
    return replace(
        telling[0],
        groups=tuple(groups),
        reasons=tuple(dict.fromkeys(reason for each in telling for reason in each.reasons)),
        notes=tuple(dict.fromkeys(note for each in risks for note in each.notes)),
        note_codes=tuple(dict.fromkeys(note for each in risks for note in each.note_codes)),
    )
