"""How much each metric varies between an athlete's healthy days, before their own are known."""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import acos, atanh, cos, exp, log, log1p, sqrt, tanh
from statistics import fmean
from typing import Any, Self

from analysis.anatomy import Muscle
from analysis.risk.carry_over import CarryOver
from analysis.screening import Drill

# Table 7.1 of the thesis, both legs averaged.
PEAK_CV = {
    Muscle.ADDUCTOR_LONGUS: 0.48,
    Muscle.BICEPS_FEMORIS: 0.25,
    Muscle.SEMITENDINOSUS: 0.28,
    Muscle.SOLEUS: 0.24,
}
OTHER_CV = 0.35  # muscles that the table lacks
EFFORT_SD = 0.08  # the part of a log peak that a leg's target muscles share in one set
PLACEMENT_SHARE = 0.7  # of table 7.1's variance, which does not say; a club learns its own

_TINY = 1e-12


@dataclass(frozen=True)
class Variation:
    """How a squad's healthy days vary."""

    spread: float = 1.0  # the SD of a muscle's log amplitude, as a multiple of table 7.1's
    placement_share: float = PLACEMENT_SHARE  # of that variance: what all of a day's drills share
    carry_over: CarryOver = field(default_factory=CarryOver)
    variances: dict[str, float] = field(default_factory=dict)  # of the components that were learnt

    @classmethod
    def of(cls, spread: float) -> "Variation":
        return spread.variation if isinstance(spread, Spread) else cls(spread)


class Spread(float):
    """A squad's spread. It is a number, and brings the rest of what was learnt to `assess`."""

    variation: Variation

    def __new__(cls, variation: Variation) -> Self:
        spread = super().__new__(cls, variation.spread)
        spread.variation = variation
        return spread

    def __getnewargs__(self) -> tuple[Any, ...]:
        return (self.variation,)


def peak_sd(muscle: Muscle | None) -> float:
    """The SD of the log of a peak."""
    return sqrt(log1p((PEAK_CV.get(muscle, OTHER_CV) if muscle else OTHER_CV) ** 2))


def target_sd(drill: Drill) -> float:
    """The SD of the log amplitude of one leg's target muscles, taken together."""
    variances = [peak_sd(muscle) ** 2 for muscle in drill.targets or [None]]
    return sqrt((fmean(variances) - EFFORT_SD**2) / len(variances) + EFFORT_SD**2)


@dataclass(frozen=True)
class Scale:
    """A rising transform under which a metric's healthy days are roughly Gaussian."""

    forward: Callable[[float], float]
    back: Callable[[float], float]
    sd: float
    by_amplitude: bool = False  # `sd` is then a multiple of the SD of the muscle's log amplitude

    def expected_sd(self, drill: Drill) -> float:
        """For a metric of the whole drill."""
        return self.sd * (target_sd(drill) if self.by_amplitude else 1)

    def sd_of(self, muscle: Muscle | None) -> float:
        """For a metric of one sensor."""
        return self.sd * (peak_sd(muscle) if self.by_amplitude else 1)


def _logarithmic(sd: float, *, by_amplitude: bool = False) -> Scale:
    return Scale(lambda value: log(max(value, _TINY)), exp, sd, by_amplitude)


def _root(sd: float, top: float) -> Scale:
    return Scale(sqrt, lambda root: min(max(root, 0) ** 2, top), sd)


def _log_ratio(sd: float) -> Scale:
    """An imbalance, as the log of left over right."""
    return Scale(
        lambda percent: 2 * atanh(min(max(percent / 100, -0.999), 0.999)),
        lambda ratio: 100 * tanh(ratio / 2),
        sd,
        by_amplitude=True,
    )


_ANGLE = Scale(
    lambda similarity: -sqrt(acos(min(similarity / 100, 1))),
    lambda root: 100 * cos(min(root, 0) ** 2),
    sd=0.13,
)
_AMPLITUDE = _logarithmic(1, by_amplitude=True)
_FREQUENCY = _logarithmic(0.1)

SCALES = {
    "compensation": _root(1.0, top=100),
    "bilateral_similarity": _ANGLE,
    "recruitment_anomaly": _root(0.35, top=100),
    "target_imbalance": _log_ratio(1.0),
    "amplitude_imbalance": _log_ratio(sqrt(2)),
    "explosiveness_left": _logarithmic(1.4, by_amplitude=True),
    "explosiveness_right": _logarithmic(1.4, by_amplitude=True),
    "coherence_left": _root(0.12, top=1),
    "coherence_right": _root(0.12, top=1),
    "recruitment": _root(0.4, top=100),
    "leg_recruitment": _root(0.5, top=100),
    "rms": _AMPLITUDE,
    "mav": _AMPLITUDE,
    "peak": _AMPLITUDE,
    "waveform_length_per_s": _AMPLITUDE,
    "zero_crossings_per_s": _FREQUENCY,
    "mean_frequency_hz": _FREQUENCY,
    "median_frequency_hz": _FREQUENCY,
    "fatigue_hz_per_s": Scale(float, float, sd=0.7),
}
