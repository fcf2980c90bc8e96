"""One athlete's double product (heart rate x systolic pressure / 100) as a function of JT."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats, Mask

LIGHT_W = 50  # up to here the relation is a line, and above it a hyperbola
LEAST_SPREAD_S = 0.01  # of JT among a curve's readings
_LIGHT_MARGIN_W = 2.5  # a measured 50 W stage wavers about its setting
_NEAR_S, _TOO_FAR_S = 0.01, 0.04  # beyond the JT that a curve was fitted on
POSSIBLE_MMHG = (60, 300)


@dataclass(frozen=True)
class Curve:
    """The paper's a / JT - b or -k JT + m, with JT in seconds."""

    slope: float  # a, or -k
    intercept: float  # -b, or m
    shortest_s: float
    longest_s: float

    def beyond_s(self, jt_s: Floats) -> Floats:
        return np.asarray(np.maximum(self.shortest_s - jt_s, jt_s - self.longest_s))


@dataclass(frozen=True)
class Calibration:
    lead_set: str
    light: Curve | None
    heavy: Curve | None
    by_load: bool  # False if the test had no load, so that `heavy` was fitted to every reading

    def systolic_mmhg(self, jt_s: Floats, rate_bpm: Floats, watts: Floats) -> tuple[Floats, Mask]:
        """The estimates, and which are extrapolated. NaN far beyond the calibration."""
        product, beyond_s = np.full((2, 2, len(jt_s)), np.inf)
        for at, (curve, x) in enumerate(((self.light, jt_s), (self.heavy, 1 / jt_s))):
            if curve:
                product[at], beyond_s[at] = curve.slope * x + curve.intercept, curve.beyond_s(jt_s)
        nearer = beyond_s[1] <= beyond_s[0]
        heavy = np.where(np.isfinite(watts) & self.by_load, _is_heavy(watts), nearer)
        systolic = 100 * np.where(heavy, product[1], product[0]) / rate_bpm
        distance_s = np.where(heavy, beyond_s[1], beyond_s[0])
        low, high = POSSIBLE_MMHG
        known = (distance_s <= _TOO_FAR_S) & (systolic >= low) & (systolic <= high)
        return np.where(known, systolic, np.nan), known & (distance_s > _NEAR_S)


def calibrate(
    lead_set: str, jt_s: Floats, rate_bpm: Floats, systolic_mmhg: Floats, watts: Floats
) -> Calibration | None:
    """By least squares. None if the readings give neither curve."""
    product = rate_bpm * systolic_mmhg / 100
    by_load = bool(np.isfinite(watts).all())
    heavy = _is_heavy(watts) | (not by_load)
    line = _fitted(jt_s[~heavy], jt_s[~heavy], product[~heavy], least=2)
    hyperbola = _fitted(jt_s[heavy], 1 / jt_s[heavy], product[heavy], least=3)
    return Calibration(lead_set, line, hyperbola, by_load) if line or hyperbola else None


def _is_heavy(watts: Floats) -> Mask:
    return watts > LIGHT_W + _LIGHT_MARGIN_W


def _fitted(jt_s: Floats, x: Floats, product: Floats, least: int) -> Curve | None:
    if len(jt_s) < least or np.ptp(jt_s) < LEAST_SPREAD_S:
        return None
    slope, intercept = np.polyfit(x, product, 1).tolist()
    if slope * (x[jt_s.argmin()] - x[jt_s.argmax()]) <= 0:  # more work must go with a shorter JT
        return None
    return Curve(slope, intercept, float(jt_s.min()), float(jt_s.max()))
