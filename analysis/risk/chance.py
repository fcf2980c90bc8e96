"""How often a healthy day looks this odd: the one scale on which all evidence is weighed."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from math import expm1, log, log1p

from analysis.anatomy import Side
from analysis.risk.results import FALSE_ALARM_RATE, Level

LOWEST_RATE, HIGHEST_RATE = 0.001, 0.5  # the false-alarm rates that can be asked for
RED_SHARE = 0.2  # of the false-alarm rate

_POWER = log(0.5) / log(FALSE_ALARM_RATE)  # puts the default threshold at a score of 0.5


@dataclass(frozen=True)
class Concern:
    """What one test found."""

    chance: float
    reasons: tuple[str, ...] = ()
    side: Side | None = None

    def given(self, share: float) -> "Concern":
        """As one test among several, which may raise this share of the false alarms (Šidák)."""
        if self.chance >= 1:
            return self
        return replace(self, chance=-expm1(log1p(-self.chance) / share))


def weightiest_first(concerns: Iterable[Concern]) -> list[Concern]:
    return sorted(concerns, key=lambda concern: concern.chance)


def evenly(concerns: Sequence[Concern], share: float = 1.0) -> list[Concern]:
    """Tests that split a share of the false alarms equally."""
    return [concern.given(share / len(concerns)) for concern in concerns]


def level_of(chance: float, false_alarm_rate: float) -> Level:
    if chance <= RED_SHARE * false_alarm_rate:
        return Level.RED
    return Level.AMBER if chance <= false_alarm_rate else Level.GREEN


def score_of(chance: float) -> float:
    return float(1 - chance**_POWER)


def chance_of(score: float) -> float:
    return float((1 - score) ** (1 / _POWER))
