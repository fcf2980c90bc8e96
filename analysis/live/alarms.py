"""When readings become alarms. Time here is the ECG's own, so a replay at any speed agrees."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple


class Cause(StrEnum):
    HEART_RATE_HIGH = "heart_rate_high"
    HEART_RATE_LOW = "heart_rate_low"
    ST_HIGH = "st_high"
    ST_LOW = "st_low"
    UNREADABLE = "unreadable"
    FEED_STOPPED = "feed_stopped"
    FEED_BEHIND = "feed_behind"


# How long a state must last to raise its alarm, or to end it.
HOLD_S = {
    Cause.HEART_RATE_HIGH: 3.0,
    Cause.HEART_RATE_LOW: 3.0,
    Cause.ST_HIGH: 10.0,
    Cause.ST_LOW: 10.0,
    Cause.UNREADABLE: 5.0,
}
# How far back inside its limit a value must come, so that one on the limit is one alarm.
MARGIN_BPM, MARGIN_MV = 5.0, 0.03
LONGEST_STEP_S = 2.0  # a gap in the feed is evidence of nothing


@dataclass(frozen=True)
class Limits:
    heart_rate_low_bpm: float = 40
    heart_rate_high_bpm: float = 195
    st_low_mv: float = -0.2
    st_high_mv: float = 0.2


@dataclass(frozen=True)
class Reading:
    at_s: float = 0.0
    heart_rate_bpm: float | None = None
    st_mv: dict[str, float] = field(default_factory=dict)  # of the leads where it can be measured


class Breach(NamedTuple):
    excess: float  # how far past the limit; negative inside it
    value: float | None = None
    limit: float | None = None
    lead: str = ""


@dataclass(frozen=True)
class Watch:
    """All that must be remembered from one chunk to the next."""

    reading: Reading = field(default_factory=Reading)
    raised: dict[Cause, str] = field(default_factory=dict)  # with the lead that raised it, if any
    contrary_s: dict[Cause, float] = field(default_factory=dict)  # readings that say otherwise

    def after(self, reading: Reading, limits: Limits) -> "Watch":
        """What cannot be measured neither raises its alarm nor ends it."""
        step_s = min(reading.at_s - self.reading.at_s, LONGEST_STEP_S)
        raised, contrary_s = dict(self.raised), dict(self.contrary_s)
        for cause, breach in breaches(reading, limits).items():
            is_raised = cause in raised
            is_breached = breach.excess > (-_margin(cause) if is_raised else 0)
            if not is_breached and raised.get(cause) and raised[cause] not in reading.st_mv:
                continue  # a lead that has come off has not recovered
            # Counted down and not reset, so that a breach which comes and goes still adds up.
            change_s = -step_s if is_breached == is_raised else step_s
            lasted_s = max(0, contrary_s.pop(cause, 0) + change_s)
            if lasted_s < HOLD_S[cause]:
                contrary_s[cause] = lasted_s
            elif is_breached:
                raised[cause] = breach.lead
            else:
                del raised[cause]
        return Watch(reading, raised, contrary_s)


def breaches(reading: Reading, limits: Limits) -> dict[Cause, Breach]:
    """Where the reading stands against each limit that it can be held to."""
    rate, st = reading.heart_rate_bpm, reading.st_mv
    found = {Cause.UNREADABLE: Breach(1 if rate is None else -1)}
    if rate is not None:
        low, high = limits.heart_rate_low_bpm, limits.heart_rate_high_bpm
        found[Cause.HEART_RATE_HIGH] = Breach(rate - high, rate, high)
        found[Cause.HEART_RATE_LOW] = Breach(low - rate, rate, low)
    if st:
        low, high = limits.st_low_mv, limits.st_high_mv
        found[Cause.ST_HIGH] = max(Breach(mv - high, mv, high, lead) for lead, mv in st.items())
        found[Cause.ST_LOW] = max(Breach(low - mv, mv, low, lead) for lead, mv in st.items())
    return found


def _margin(cause: Cause) -> float:
    if cause is Cause.UNREADABLE:
        return 0
    return MARGIN_MV if cause in (Cause.ST_HIGH, Cause.ST_LOW) else MARGIN_BPM
