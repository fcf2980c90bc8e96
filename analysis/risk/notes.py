"""Advice that goes with a verdict without being a reason for it."""

from collections.abc import Iterator, Sequence
from math import copysign, log
from statistics import fmean, median

from analysis.risk import wording
from analysis.risk.baseline import Comparison, Site
from analysis.risk.variation import peak_sd

_OFF_SDS = 2.5
_ALIKE = 0.6  # of the mean change, which every drill must show
_WHOLE_DAY = log(1.7)


def notes(comparisons: Sequence[Comparison], spread: float) -> Iterator[str]:
    settled = [each for each in comparisons if each.settled and each.changes]
    yield from _unmeasured(comparisons)
    if settled:
        yield from _sensors(settled, spread)
        if building := [each for each in comparisons if not each.settled]:
            yield wording.short_baseline(building)
    if guessed := [each.words for each in comparisons if each.size and not each.drill.name]:
        yield (
            f"The {wording.listed(guessed)} was matched with earlier screenings by likeness alone. "
            "Name it to be sure of the baseline."
        )


def _unmeasured(drills: Sequence[Comparison]) -> Iterator[str]:
    sites = (site for each in drills for site in each.watched if site not in each.peaks)
    for site in dict.fromkeys(sites):
        lacking = [each for each in drills if site in each.watched and site not in each.peaks]
        channel = next(x for x in lacking[0].drill.metrics.channels if Site.of(x) == site)
        cause = channel.missing.get("peak", "")
        yield f"The {site.words} was not measured {wording.in_drills(lacking)}. {cause}".strip()


def _sensors(drills: Sequence[Comparison], spread: float) -> Iterator[str]:
    changes = [change for each in drills for change in each.changes.values()]
    gain = median(changes)
    if abs(gain) > _WHOLE_DAY and all(change * gain > 0 for change in changes):
        yield (
            f"Every sensor has moved the same way, typically to {wording.against_usual(gain)}. "
            "Check the amplifier's gain, the file's unit and the athlete's effort."
        )
    for site in dict.fromkeys(site for each in drills for site in each.changes):
        own = [each.changes[site] for each in drills if site in each.changes]
        apart = fmean(own) - gain
        least = min(copysign(1, apart) * (change - gain) for change in own)
        off = abs(apart) > _OFF_SDS * spread * peak_sd(site.muscle)
        if off and len(own) > 1 and least > _ALIKE * abs(apart):
            yield (
                f"Check the {site.words} sensor too: it reads about "
                f"{wording.against_usual(fmean(own))} in all {len(own)} drills alike, "
                "as a misplaced sensor would."
            )
