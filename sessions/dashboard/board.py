"""The squad board's lines, in the groups in which a meeting takes them."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from uuid import UUID

from django.db.models import Q, Sum
from django.urls import reverse
from django.utils.dateformat import format as format_date

from analysis import Level
from analysis.risk.reasons import listed
from analysis.risk.results import Source
from athletes.models import Appearance, Match
from sessions.flags.day import AthleteDay
from sessions.flags.display import baseline, not_measured, raised_by
from sessions.models import Session
from sessions.models.verdict import GroupVerdict, Verdict

WEEK = datetime.timedelta(weeks=1)


class Part(Enum):
    UNDECIDED = "Needs a decision"
    MANAGED = "Flagged or restricted"
    INJURED = "Injured or ill"
    REST = "Everyone else"


@dataclass(frozen=True)
class Minutes:
    week: int
    month: int  # 28 days


@dataclass(frozen=True)
class Action:
    words: str
    address: str
    weight: str  # "primary" while it is waited for, and "faint" if it only repeats the default


@dataclass(frozen=True)
class Line:
    day: AthleteDay
    minutes: Minutes | None  # played in matches
    is_past: bool  # of an earlier match day, whose statuses are no longer to be changed

    @cached_property
    def part(self) -> Part:
        day = self.day
        if day.needs_decision or self.is_up_for_review:
            return Part.UNDECIDED
        if day.is_injured:
            return Part.INJURED
        is_flagged = day.is_sore or (self.risk and self.risk.is_alarm)
        is_held = day.status.is_restricted or day.status.minutes_cap
        return Part.MANAGED if is_flagged or is_held else Part.REST

    @property
    def is_up_for_review(self) -> bool:
        return self.day.status.needs_review and not self.is_past

    @cached_property
    def action(self) -> Action | None:
        """A flag is answered by a decision, and anything else by a status."""
        day = self.day
        if day.undecided:
            return Action("Decide", _deciding(day.undecided.flag.session), "primary")
        if self.is_past:
            words = ", ".join(map(str, day.decisions))
            return Action(words, _deciding(day.session), "") if words and day.session else None
        address = reverse("athlete-status", args=[day.athlete.pk])
        if self.is_up_for_review:
            return Action("Review", address, "primary")
        if day.session and self.risk and self.risk.is_alarm and not day.is_injured:
            address = _deciding(day.session)
        cap = day.status.minutes_cap
        words = day.availability.capitalize() + (f", {cap}′" if cap is not None else "")
        return Action(words, address, "faint" if self.part is Part.REST else "")

    @property
    def risk(self) -> Verdict | None:
        """None once it no longer counts, so that an old green is never drawn."""
        return self.day.risk if self.day.standing else None

    @property
    def groups(self) -> Sequence[GroupVerdict]:
        """A green tick beside an injured athlete would read as cleared."""
        is_shown = self.risk and (self.risk.is_alarm or not self.day.is_injured)
        return self.risk.groups if self.risk and is_shown else ()

    @property
    def why(self) -> list[str]:
        """What a clinician must not miss, the weightiest first."""
        day, risk = self.day, self.risk
        injuries = day.status.injuries
        found = [
            f"{each} on {_brief(each.date)}."
            if self.is_past
            else f"{each}, day {(day.date - each.date).days}."
            for each in injuries
        ]
        if risk and risk.is_alarm and self.part is not Part.INJURED:
            found += risk.reasons[:1]
        if day.is_sore:
            found.append(f"Soreness {day.soreness} of 10: to be examined.")
        if (review := day.status.review_on) and self.is_up_for_review:
            found.append(f"The status was to be reviewed on {_brief(review)}.")
        if risk and (sensors := [x.suspect_sensor for x in risk.note_codes if x.suspect_sensor]):
            found.append(f"Suspect sensor on the {listed(sensors)}: record again.")
        return [*found, *day.caveats]

    @property
    def context(self) -> list[str]:
        """The rest, which a narrow line may cut short."""
        is_open = self.part is Part.UNDECIDED  # its evidence then matters more than any plan
        plans, findings = list(self._plans()), list(self._findings())
        parts = findings + plans if is_open else plans + findings
        return [each for each in parts if each]

    def _plans(self) -> Iterator[str]:
        day = self.day
        if day.decisions:
            decided = ", ".join(map(str, day.decisions)).lower()
            yield f"{'So far' if day.needs_decision else 'Decided'}: {decided}."
        if back := day.status.expected_return:
            yield f"Expected back on {_brief(back)}."
        if day.status.for_coach:
            yield f"For the coach: “{day.status.for_coach}”"

    def _findings(self) -> Iterator[str]:
        day, risk = self.day, self.risk
        if day.is_injured and not self.groups:
            return
        if day.missed_screening:
            yield f"{'Has played since:' if day.risk else 'Played'} {day.played}."
        elif day.is_old:
            yield "Out of date."
        if risk is None:
            yield f"The last flag was {day.risk.standing.words.lower()}." if day.risk else ""
            return
        if risk.is_alarm:
            yield from risk.reasons[:1] if self.part is Part.INJURED else ()
            yield raised_by(day)
        pains = [each for each in day.pains if each.pain]
        is_the_reason = risk.raised_by == (Source.PAIN,) and len(pains) == 1
        yield from () if is_the_reason else (f"{each}." for each in pains)
        if risk.provisional:
            yield f"Provisional, {baseline(risk)}."
        elif unjudged := [x.group for x in risk.groups if x.level is Level.UNKNOWN and x.evidence]:
            yield f"Not judged: {listed(unjudged)}."
        yield not_measured(day)


def parts_of(
    days: Sequence[AthleteDay], past_match: datetime.date | None = None
) -> list[tuple[Part, list[Line]]]:
    """`days` has the worst first, and so has each part."""
    minutes = _minutes(days, past_match or days[0].date) if days else {}
    lines = [Line(each, minutes.get(each.athlete.pk), past_match is not None) for each in days]
    parts = ((part, [line for line in lines if line.part is part]) for part in Part)
    return [(part, own) for part, own in parts if own]


def _minutes(days: Sequence[AthleteDay], date: datetime.date) -> dict[UUID, Minutes]:
    # By match, or SQLite would walk each athlete's every appearance.
    clubs = {each.athlete.club_id for each in days}
    matches = Match.objects.filter(club__in=clubs, date__gt=date - 4 * WEEK, date__lte=date)
    totals = (
        Appearance.objects.filter(match__in=matches)
        .values_list("athlete")
        .annotate(
            week=Sum("minutes", filter=Q(match__date__gt=date - WEEK), default=0),
            month=Sum("minutes"),
        )
    )
    return {athlete: Minutes(week, month) for athlete, week, month in totals}


def _deciding(session: Session) -> str:
    return reverse("session-decision", args=[session.pk])


def _brief(date: datetime.date) -> str:
    return format_date(date, "D j M")
