"""What a club's own records can set: the squad's spread, and a threshold from its injuries."""

from collections.abc import Iterable, Sequence

import numpy as np

from analysis.errors import InputError
from analysis.risk import sparing
from analysis.risk.baseline import compare
from analysis.risk.chance import HIGHEST_RATE, LOWEST_RATE, chance_of
from analysis.risk.measures import best_f1_threshold
from analysis.risk.panel import Panel
from analysis.risk.predictive import shrunk
from analysis.screening import Screening

FEWEST_RISKY = 10

_TABLE_WEIGHT = 40  # table 7.1 counts for this many days: the squad outweighs it within weeks
_LEAST_SPREAD = 0.5  # some athletes vary more than their squad, and must not be flagged for it


def squad_spread(baselines: Iterable[Sequence[Screening]]) -> float:
    """The squad's day-to-day variation as a multiple of the thesis's, for `assess(spread=...)`.

    Each item is one athlete's safe screenings, oldest first.
    """
    squares = freedom = 0.0
    for screenings in baselines:
        if len(screenings) < 2:
            continue
        comparisons = compare(screenings[-1], screenings)
        scatters = []
        for group in dict.fromkeys(group for each in comparisons for group in each.drill.groups):
            loading = [each for each in comparisons if group in each.drill.groups]
            if not sparing.legs(loading):
                continue
            panel = Panel(loading)
            patterns = (
                sparing.pattern(panel, group, side, loading) for side in sparing.legs(loading)
            )
            scatters += [panel.scatter(pattern) for pattern in patterns]
        if scatters:  # the legs and groups of one day are far from independent, and count once
            own_squares, own_freedom = np.mean(scatters, axis=0)
            squares, freedom = squares + own_squares, freedom + own_freedom
    return max(shrunk(squares, freedom, 1.0, _TABLE_WEIGHT), _LEAST_SPREAD)


def best_f1_rate(scores: Sequence[float], risky: Sequence[bool]) -> float:
    """The `false_alarm_rate` that would have given the highest F1 on these labelled scores."""
    count = sum(risky)
    if min(count, len(risky) - count) < FEWEST_RISKY:
        raise InputError(
            f"A threshold needs {FEWEST_RISKY} screenings that were followed by an injury and as "
            f"many that were not; there are {count} and {len(risky) - count}. "
            "Set a false-alarm rate until there are more."
        )
    threshold = best_f1_threshold(scores, risky)
    next_down = max((score for score in scores if score < threshold), default=0)
    return min(max(chance_of((threshold + next_down) / 2), LOWEST_RATE), HIGHEST_RATE)
