"""Findings in a clinician's words."""

from collections.abc import Iterable, Sequence
from math import expm1
from statistics import fmean

from analysis.risk.baseline import Comparison, Site
from analysis.risk.results import FULL_BASELINE


def listed(words: Iterable[str]) -> str:
    *first, last = dict.fromkeys(words)
    return f"{', '.join(first)} and {last}" if first else last


def in_drills(comparisons: Iterable[Comparison]) -> str:
    return f"in the {listed(each.words for each in comparisons)}"


def sentence(words: str) -> str:
    return f"{words[:1].upper()}{words[1:]}."


def against_usual(log_change: float) -> str:
    return f"{abs(expm1(log_change)):.0%} {'under' if log_change < 0 else 'over'} the usual"


def peak_change(site: Site, comparisons: Sequence[Comparison]) -> str:
    """As in "Left biceps femoris 38% under the usual in the glute bridge and prone squeeze"."""
    change = fmean(each.changes[site] for each in comparisons)
    return sentence(f"{site.words} {against_usual(change)} {in_drills(comparisons)}")


def short_baseline(comparisons: Sequence[Comparison]) -> str:
    """Why these drills cannot be judged against the athlete's own usual."""
    size = max(each.size for each in comparisons)
    count = f"baseline {size} of {FULL_BASELINE}"
    if size:
        fullest = listed(each.words for each in comparisons if each.size == size)
        return f"The baseline is still being built: {count} for the {fullest}."
    if not any(each.drill.name for each in comparisons):
        which = "the drill" if len(comparisons) == 1 else "each drill"
        return f"There is no baseline yet ({count}): {which} must be named before it can have one."
    named = listed(each.words for each in comparisons if each.drill.name)
    return f"There is no baseline yet ({count}) for the {named}."
