"""How often a healthy day looks this odd: the one scale on which all evidence is weighed."""

from math import expm1, log, log1p

from analysis.risk.results import FALSE_ALARM_RATE, Level

LOWEST_RATE, HIGHEST_RATE = 0.001, 0.5  # the false-alarm rates that can be asked for
RED_SHARE = 0.2  # of the false-alarm rate

_POWER = log(0.5) / log(FALSE_ALARM_RATE)  # puts the default threshold at a score of 0.5


def among(chance: float, share: float) -> float:
    """For one of several independent tests, which may raise this share of the alarms (Šidák)."""
    return -expm1(log1p(-chance) / share) if chance < 1 else 1.0


def level_of(chance: float, false_alarm_rate: float) -> Level:
    if chance <= RED_SHARE * false_alarm_rate:
        return Level.RED
    return Level.AMBER if chance <= false_alarm_rate else Level.GREEN


def score_of(chance: float) -> float:
    return float(1 - chance**_POWER)


def chance_of(score: float) -> float:
    return float((1 - score) ** (1 / _POWER))
