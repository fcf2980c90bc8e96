"""The odds that a sensor is at fault, and not its muscle.

A sensor that reads several times too low or too high is weighed by Bayes' rule. The size of the
change sets the odds, and five signs move them: the resting noise, the spectrum, the partner
muscle, the day's other drills and force.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import copysign, exp, isnan, log

import numpy as np

from analysis.risk.baseline import Site
from analysis.risk.reasons import Reason, reason

# The log odds of a fault before any sign is read, by the size of the log change. Real faults read
# 3 to 22 times too low, and a muscle seldom loses that much by itself.
_LOW_ODDS = ((0.9, 1.4, 2.0), (-4.5, -1.3, 1.4))
_HIGH_ODDS = ((0.6, 1.1, 1.6), (-4.0, -0.5, 2.0))
_STEADIEST_SD, _UNLOADED_SD = 0.28, 0.7  # a sensor that varies more must move further
_NOISE_MOVED = 0.5  # a log change, from which the noise counts as a sign
_BOTH_AT_ONCE = -3.5  # log odds: two sensors of one group seldom fail on the same day
_FORCE_LOSS = log(0.85)


@dataclass(frozen=True)
class Reading:
    """One sensor on one day: logs over the usual, and NaN for what is not known."""

    change: float
    sd: float  # of its healthy days under load
    loaded: bool  # by some drill of that day
    own_usual: bool  # False when the other leg and the other sensors stand in for the usual
    noise: float
    noise_sd: float
    spectrum: float
    unloaded: float  # the change in the drills that do not load it
    among_targets: float  # its level over that of the drill's targets; NaN with too few
    force: float

    @property
    def noise_odds(self) -> float:
        if isnan(self.noise):
            return 0.0
        at, sd = self.noise, self.noise_sd
        sound = 0.97 * _normal(at, 0, sd) + 0.03 * _normal(at, 0, 2 * sd)
        # The amplifier's own noise may be left over; an electrode that has lifted picks up more.
        faulty = 0.72 * _normal(at, self.change, sd) + 0.2 * _normal(at, 0.6 * self.change, sd)
        faulty += 0.08 * _normal(at, 2, 1)
        if self.change > 0:  # motion swamps a sensor only while the leg moves
            faulty = 0.7 * faulty + 0.3 * sound
        return log(faulty / sound)

    @property
    def spectrum_odds(self) -> float:
        # A muscle that works less has lower frequencies too, so only a rise speaks against it.
        if isnan(self.spectrum) or max(self.change, self.spectrum) < 0:
            return 0.0
        sd = 0.12 if self.own_usual else 0.17
        sound = 0.98 * _normal(self.spectrum, 0, sd) + 0.02 * _normal(self.spectrum, 0, 3 * sd)
        return log(0.7 + 0.3 * _normal(self.spectrum, 0, 0.7) / sound)

    @property
    def other_drills_odds(self) -> float:
        """A sensor is as far off in every drill. A muscle may be too, but mostly less so."""
        if isnan(self.unloaded):
            return 0.0
        alike = _normal(self.unloaded, self.change, 0.4)
        milder = _normal(self.unloaded, 0.2 * self.change, 0.5)
        return log(0.1 + alike / (0.25 * alike + 0.75 * milder))

    @property
    def signs(self) -> tuple[str, ...]:
        """What points to the sensor, besides the size of the change."""
        followed = self.noise * copysign(1, self.change) > _NOISE_MOVED
        noise = "noise_fell" if self.noise < 0 else "noise_rose"
        found = {noise: followed or self.noise_odds > 1, "spectrum": self.spectrum_odds > 1}
        return tuple(sign for sign, seen in found.items() if seen)

    def odds(self, partners: Sequence["Reading"], *, partner_silent: bool = False) -> float:
        """The log odds that the sensor is at fault. A silent partner is one that fell furthest."""
        size = abs(self.change) - 1.5 * max(
            (self.sd if self.loaded else _UNLOADED_SD) - _STEADIEST_SD, 0
        )
        sizes, odds = _LOW_ODDS if self.change < 0 else _HIGH_ODDS
        if size < sizes[0]:
            return -np.inf
        # Size alone never excuses a loss, or the worst of them would pass for a sensor.
        if not self.signs and (self.change < 0 or not self.own_usual):
            return -np.inf
        total = float(np.interp(size, sizes, odds))
        total += self.noise_odds + self.spectrum_odds + self.other_drills_odds
        if not (self.own_usual or isnan(self.among_targets)):  # which of the two legs' is odd
            total += 1 if self.among_targets / self.change > 0.55 else -3
        for partner in partners:
            if partner.change / self.change > 0.4:
                total += float(np.logaddexp(partner.noise_odds - 4, _BOTH_AT_ONCE))
        if partner_silent and self.change < 0:
            total += _BOTH_AT_ONCE
        return total - 2.5 * (self.change < 0 and self.force < _FORCE_LOSS)

    def reason(self, site: Site) -> Reason:
        return reason(
            "sensor_suspect" if self.own_usual else "sensor_unlike_twin",
            **site.values,
            times=round(exp(self.change), 2),
            signs=self.signs or ("alone",),
        )


def _normal(value: float, mean: float, sd: float) -> float:
    """The density, but for its constant. It never quite reaches zero."""
    return exp(-min(((value - mean) / sd) ** 2, 200) / 2) / sd
