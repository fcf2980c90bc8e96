"""An athlete's day in their own words: no jargon, no score, and nothing like a diagnosis."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass

from django.utils.dateformat import format as format_date

from analysis import Group, Level
from analysis.risk.reasons import listed
from analysis.risk.results import ALARMS, Source
from sessions.flags.availability import Availability
from sessions.flags.day import AthleteDay
from sessions.flags.display import sources_of
from sessions.flags.squads import caution_for
from sessions.models.verdict import GroupVerdict

PLACES = {
    Group.HAMSTRING: "Back of the thigh",
    Group.ADDUCTOR: "Inner thigh and groin",
    Group.SOLEUS: "Lower calf",
}
_TRAINING = {
    Availability.AVAILABLE: "You can train as usual.",
    Availability.MODIFIED: "Your training is changed for now. Do only what the staff have agreed.",
    Availability.RESTING: "You are resting from training for now.",
}


@dataclass(frozen=True)
class Finding:
    place: str
    words: str
    stands_out: bool = False


@dataclass(frozen=True)
class Handout:
    day: AthleteDay
    follow_up: datetime.date | None

    @property
    def measured(self) -> Iterator[str]:
        day = self.day
        flags = [flag for each in day.shown for flag in (each.risk, *each.risk.groups)]
        if any(Source.SEMG in sources_of(each) for each in flags):
            yield (
                "How your leg muscles switch on. Small sensors on your skin listened to them while "
                "you did a few exercises."
            )
        if day.forces:
            yield "How strong your legs were. We measured how hard you could push, pull or jump."
        if day.pains or day.soreness is not None:
            yield "How you felt. You told us whether anything was sore or painful."

    @property
    def findings(self) -> list[Finding]:
        """Empty once the screening no longer counts, so that an old one reassures nobody."""
        risk = self.day.risk
        if not risk or not self.day.standing:
            return []
        found = [self._finding(each) for each in risk.groups]
        if risk.is_alarm and not risk.flagged_groups:
            found.append(Finding("Another exercise", "One of your exercises stood out.", True))
        return found

    @property
    def remarks(self) -> Iterator[str]:
        day = self.day
        if day.risk and not day.standing:
            why = "You have played since" if day.missed_screening else "It was over a week ago"
            yield f"{why}, so this check does not tell us how you are now."
        if places := dict.fromkeys(f"{x.side} {x.region}".strip() for x in day.pains if x.pain):
            yield f"You told us about pain here: {listed(list(places))}."
        if day.is_sore:
            yield "You told us that you were very sore."
        if day.unflagged:
            yield "One of your recordings has no result yet."
        if caution_for(day.athlete):
            yield "This check has been studied only in adult men, so it may be less sure for you."

    @property
    def steps(self) -> Iterator[str]:
        day, status = self.day, self.day.status
        if day.needs_decision:
            yield "See the medical staff before you train. They will agree the next step with you."
        if not day.looks_cleared:
            yield _TRAINING[day.availability]
            if status.for_coach:
                yield f"Your coach has been told: “{status.for_coach}”"
            if status.minutes_cap:
                yield f"Play no more than {status.minutes_cap} minutes."
        if (back := status.expected_return) and not status.is_overdue:
            yield f"We hope to have you back in full training around {_on(back)}. That may change."
        if review := status.review_on:
            yield f"We will look at this plan again {self._when(review)}."
        if self.follow_up:
            yield f"We will repeat the check {self._when(self.follow_up)}."

    def _finding(self, group: GroupVerdict) -> Finding:
        place = PLACES[group.group]
        if group.level in ALARMS:
            place += f", {group.side} leg" if group.side else ""
            words = " ".join(_what_stood_out(group, each) for each in _causes(group))
            return Finding(place, words, stands_out=True)
        if any(each.group == group.group for each in self.day.status.injuries):
            return Finding(place, "You are recovering here. One check cannot say you are ready.")
        if group.level is Level.UNKNOWN:
            is_early = group.provisional
            why = "We are still learning what is usual for you." if is_early else ""
            return Finding(place, f"We could not tell from this check. {why}".strip())
        if group.provisional:
            return Finding(place, "Nothing stood out. We are still learning what is usual for you.")
        return Finding(place, "Nothing stood out from what is usual for you.")

    def _when(self, date: datetime.date) -> str:
        if date > self.day.date:
            return f"on {_on(date)}"
        return "today" if date == self.day.date else "as soon as we can"


def _causes(group: GroupVerdict) -> tuple[Source, ...]:
    return group.raised_by or (Source.SEMG,)  # a flag of release 0.1.0 had nothing else


def _what_stood_out(group: GroupVerdict, source: Source) -> str:
    expected = "we would expect" if group.provisional else "is usual for you"
    return {
        Source.SEMG: f"The way these muscles worked was different from what {expected}.",
        Source.FORCE: f"Your strength was lower, or less even between legs, than {expected}.",
        Source.PAIN: "You told us that it hurt here.",
    }[source]


def _on(date: datetime.date) -> str:
    return format_date(date, "l j F")
