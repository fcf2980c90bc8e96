"""Where each metric and each force falls on an athlete's healthy days, for pages to draw."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import exp

import numpy as np

from analysis.anatomy import Side
from analysis.findings import Force
from analysis.metrics.dictionary import CHANNEL_METRICS, DRILL_METRICS
from analysis.metrics.results import ChannelMetrics
from analysis.risk.baseline import Comparison, Site, compare
from analysis.risk.predictive import predict
from analysis.risk.results import FULL_BASELINE
from analysis.risk.sensors import without_suspects
from analysis.risk.series import Change
from analysis.risk.strength import strengths
from analysis.risk.variation import SCALES, Scale, Variation
from analysis.screening import History, Screening

COVERAGE = 0.95


@dataclass(frozen=True)
class Range:
    low: float
    usual: float
    high: float

    def __contains__(self, value: float) -> bool:
        return self.low <= value <= self.high

    def outside(self, value: float, decimals: int) -> str:
        """Whether the value is "above" or "below", if it still is once both are rounded."""
        shown, low, high = (round(each, decimals) for each in (value, self.low, self.high))
        return "above" if shown > high else "below" if shown < low else ""


@dataclass(frozen=True)
class UsualRanges:
    """By metric key. A metric with no scale, or fewer than five earlier values, has no range."""

    drill: dict[str, Range]
    channels: tuple[dict[str, Range], ...]  # in the order of the drill's channels


@dataclass(frozen=True)
class UsualForce:
    """One leg in one test, in the test's unit."""

    usual: float
    band: Range | None  # None until the leg has a full baseline
    baseline_size: int

    def change_percent(self, value: float) -> float:
        return 100 * (value / self.usual - 1)


def usual_ranges(
    screening: Screening, history: History, *, spread: float = 1.0
) -> tuple[UsualRanges, ...]:
    """For each drill, where 95% of healthy values should fall. One value outside is no flag."""
    history = without_suspects(screening, history).history
    return tuple(
        UsualRanges(
            _of_drill(each, spread),
            tuple(_of_channel(each, channel, spread) for channel in each.drill.metrics.channels),
        )
        for each in compare(screening, history)
    )


def drill_ranges(
    screening: Screening, history: History, *, spread: float = 1.0
) -> tuple[dict[str, Range], ...]:
    """As `usual_ranges`, but of the whole drills only, which is far quicker."""
    history = without_suspects(screening, history).history
    return tuple(_of_drill(each, spread) for each in compare(screening, history))


def force_ranges(
    screening: Screening, history: History, *, spread: float = 1.0, apart: bool = False
) -> dict[Force, dict[Side, UsualForce]]:
    """For each of the screening's forces, the legs that have a safe earlier value of that test.

    The usual is the one that a flag's reason quotes for a single day. Today's values play no part,
    so a leg that is yet to be tested has one too. The flag also sets each leg against the other,
    and looks at runs of days: a value outside its band is no flag, and one inside clears nobody.
    `apart` is for a rehab day, which is too long after the baseline to resemble its last days.
    """
    found, last = {}, np.array([len(history)])
    for force in screening.forces:
        # At 1 N the log is 0, so the change from the usual is the usual itself.
        today = Screening.from_findings([replace(force, left_n=1, right_n=1)])
        (test,) = strengths(today, history, Variation.of(spread))
        found[force] = {
            side: _usual_force(change)
            for side, own in zip(Side, np.eye(2), strict=True)
            if (change := test.series.change(np.where(own, -1, np.nan), last, apart=apart))
        }
    return found


def _usual_force(change: Change) -> UsualForce:
    usual = exp(change.loss)
    low, high = (usual * exp(end) for end in change.healthy.interval(COVERAGE))
    band = Range(low, usual, high) if change.baseline_size >= FULL_BASELINE else None
    return UsualForce(usual, band, change.baseline_size)


def _of_drill(comparison: Comparison, spread: float) -> dict[str, Range]:
    return {
        key: _range(values, SCALES[key], spread * SCALES[key].expected_sd(comparison.drill))
        for key in DRILL_METRICS
        if key in SCALES and len(values := comparison.past_values(key)) >= FULL_BASELINE
    }


def _of_channel(comparison: Comparison, channel: ChannelMetrics, spread: float) -> dict[str, Range]:
    site = Site.of(channel)
    channels = (each for drill in comparison.past for each in drill.metrics.channels)
    past = [each for each in channels if Site.of(each) == site]
    ranges = {}
    for key in CHANNEL_METRICS:
        values = [value for each in past if (value := getattr(each, key)) is not None]
        if key in SCALES and len(values) >= FULL_BASELINE:
            ranges[key] = _range(values, SCALES[key], spread * SCALES[key].sd_of(site.muscle))
    return ranges


def _range(values: Sequence[float], scale: Scale, expected_sd: float) -> Range:
    healthy = predict([scale.forward(value) for value in values], expected_sd)
    low, high = healthy.interval(COVERAGE)
    return Range(scale.back(low), scale.back(healthy.centre), scale.back(high))
