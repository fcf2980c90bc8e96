"""A rehab's measures over time, for the page and the PDF to draw."""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from analysis.findings import WORST_PAIN
from analysis.risk.recovery import MARGIN
from analysis.risk.results import Source
from sessions.models.rehab import FULL_CONFIDENCE
from sessions.rehab.evidence import Evidence


@dataclass(frozen=True)
class Sample:
    date: datetime.date
    value: float
    words: str
    interval: tuple[float, float] | None = None
    address: str = ""


@dataclass(frozen=True)
class Series:
    title: str
    unit: str
    samples: Sequence[Sample]  # the oldest first
    covering: tuple[float, float]  # what the scale takes in at least
    before: float | None = None  # the level from before the injury
    margin: float | None = None  # the loss that an interval must stay clear of

    @property
    def limits(self) -> tuple[float, float]:
        ends = [end for each in self.samples for end in each.interval or [each.value]]
        return min(*ends, *self.covering), max(*ends, *self.covering)


def series_of(evidence: Evidence) -> list[Series]:
    """Those with something to draw."""
    worst = {each.session.date: each.pain for each in evidence.pains}
    usual = evidence.usual_speed
    speeds = [
        Sample(date, 100 * speed / usual, f"{speed:.1f} of {usual:.1f} m/s")
        for date, speed in evidence.speeds.items()
        if usual
    ]
    found = [
        *_deficits(evidence),
        Series("Top speed", "% of before", speeds, (50, 100), before=100),
        Series("Pain", "worst of the day", _scores(worst), (0, WORST_PAIN)),
        Series("Confidence", "the athlete's", _scores(evidence.confidences), (0, FULL_CONFIDENCE)),
    ]
    return [each for each in found if each.samples]


def _scores(by_date: dict[datetime.date, float] | dict[datetime.date, int]) -> list[Sample]:
    return [Sample(date, score, f"{score:g} of 10") for date, score in by_date.items()]


def _deficits(evidence: Evidence) -> Iterator[Series]:
    samples = defaultdict(list)
    for step in evidence.steps if evidence.group else ():
        for each in (each for each in step.recovery.deficits if each.current):
            measure = "sEMG" if each.source is Source.SEMG else f"force, {each.tests[0]}"
            leg = f"{each.side or ''} {each.group}".strip().capitalize()
            change, low, high = each.change_percent, each.low_percent, each.high_percent
            pooled = f", over {each.days} days" if each.days > 1 else ""
            words = f"{change:+z.0f}% ({low:+z.0f} to {high:+z.0f}){pooled}"
            samples[f"{leg} {measure.replace('_', ' ')}"].append(
                Sample(
                    step.session.date, change, words, (low, high), step.session.get_absolute_url()
                )
            )
    for title in sorted(samples):
        yield Series(title, "% from before", samples[title], (-30, 10), 0, -100 * MARGIN)
