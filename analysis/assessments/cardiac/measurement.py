"""From an ECG's samples to its beats, and to ST and JT along it. The live page uses this too."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats, Ints, Mask
from analysis.assessments.cardiac import filters, waves
from analysis.assessments.cardiac.beats import find_beats, qrs_strength
from analysis.assessments.cardiac.filters import RATE_HZ, around, in_band, samples_in
from analysis.assessments.cardiac.median_beat import (
    AFTER,
    BEFORE,
    LEAST_BEATS,
    levelled,
    median_of,
    usual_family,
)
from analysis.assessments.cardiac.quality import detail_of, trusted

STRETCH_S = 15
LONGEST_RR_S = 3.0  # a longer silence is taken as a break in the signal
_PR_BEFORE_QRS = samples_in(0.016)
_ST_AFTER_J, _SLOPE_SPAN = samples_in(0.06), samples_in(0.04)


@dataclass(frozen=True, eq=False)
class Stretch:
    """About `STRETCH_S` of the recording, by its median beat."""

    time_s: float  # of its middle
    rr_s: float  # the mean
    usual: Ints  # which of the recording's beats made the median beat
    beat: Floats  # (lead, time) at the working rate; NaN for a lead that is noisy or flat
    onset: int  # places in `beat`
    j_point: int
    t_end: float  # NaN if there is no clear T wave
    st_mv: Floats  # (lead, usual beat)
    st_slope_mv_s: Floats

    @property
    def jt_s(self) -> float:
        return (self.t_end - self.j_point) / RATE_HZ


@dataclass(frozen=True, eq=False)
class Reading:
    leads: Floats  # at the working rate
    beats_s: Floats  # only those that can be trusted
    rr_s: Floats  # the interval before each beat; NaN after a break
    stretches: tuple[Stretch, ...]

    @property
    def duration_s(self) -> float:
        return float(self.leads.shape[1] / RATE_HZ)

    @property
    def readable_s(self) -> float:
        return float(np.nansum(self.rr_s))

    @property
    def heart_rate_bpm(self) -> float:
        return 60 / float(np.nanmean(self.rr_s)) if self.readable_s else np.nan

    @property
    def st_mv(self) -> Floats:
        """(lead, beat), 60 ms after the J point. NaN for an unusual beat or a noisy lead."""
        return self._by_beat([each.st_mv for each in self.stretches])

    @property
    def st_slope_mv_s(self) -> Floats:
        return self._by_beat([each.st_slope_mv_s for each in self.stretches])

    def _by_beat(self, values: list[Floats]) -> Floats:
        table = np.full((len(self.leads), len(self.beats_s)), np.nan)
        for stretch, each in zip(self.stretches, values, strict=True):
            table[:, stretch.usual] = each
        return table


def read_ecg(samples: Floats, rate_hz: float) -> Reading:
    """`samples` has a row a lead. Noise, a flat line or too little signal gives no beats."""
    rows = np.atleast_2d(np.asarray(samples, float))
    leads = np.array([filters.at_working_rate(row, rate_hz) for row in rows])
    if leads.shape[1] < 2 * RATE_HZ:
        return Reading(leads, np.empty(0), np.empty(0), ())
    leads = filters.without_hum(leads)
    detail, strength = detail_of(leads), qrs_strength(leads)
    found = find_beats(leads, detail, strength)
    good = trusted(leads, detail, strength, found)
    rr_s = np.diff(found, prepend=0) / RATE_HZ
    rr_s[_after_a_break(found, good, rows, rate_hz) | (rr_s > LONGEST_RR_S)] = np.nan
    beats, rr_s = found[good], rr_s[good]
    count = max(1, round(leads.shape[1] / RATE_HZ / STRETCH_S))
    edges = np.searchsorted(beats, np.linspace(0, leads.shape[1], count + 1)[1:-1])
    groups, steady = np.split(np.arange(len(beats)), edges), in_band(leads, 0.7, 50)
    stretches = (_stretch(leads, steady, beats, rr_s, which) for which in groups)
    return Reading(leads, beats / RATE_HZ, rr_s, tuple(each for each in stretches if each))


def _after_a_break(beats: Ints, good: Mask, rows: Floats, rate_hz: float) -> Mask:
    """Beats that follow an untrusted one, or enough missing samples to have hidden one."""
    missing = np.flatnonzero(~np.isfinite(rows).any(axis=0))
    lost_s = np.diff(np.searchsorted(missing, beats * rate_hz / RATE_HZ), prepend=0) / rate_hz
    return np.asarray(~np.append(False, good)[:-1] | (lost_s > 0.04))


def _stretch(
    leads: Floats, steady: Floats, beats: Ints, rr_s: Floats, which: Ints
) -> Stretch | None:
    if np.isfinite(rr_s[which]).sum() < LEAST_BEATS - 1:
        return None
    span = slice(max(0, beats[which[0]] - BEFORE - RATE_HZ // 10), beats[which[-1]] + AFTER)
    family = usual_family(steady[:, span], beats[which] - span.start, rr_s[which])
    if family is None:
        return None
    onset, j_point = waves.qrs_limits(median_of(steady[family.clean, span], family.beats))
    local = levelled(leads[:, span], family.beats + onset - BEFORE - _PR_BEFORE_QRS)
    local[~family.clean] = np.nan
    mean_rr_s = float(np.nanmean(rr_s[which]))
    # A beat that comes early falls on the T wave before it.
    whole = np.diff(beats[which], append=0)[family.members] > 0.85 * mean_rr_s * RATE_HZ
    beat = median_of(local, family.beats[whole] if whole.sum() >= LEAST_BEATS else family.beats)
    st_points = family.beats + j_point - BEFORE + _ST_AFTER_J
    segments = around(local, st_points, _SLOPE_SPAN + 2, 2)
    segments[:, -1] = np.nan  # no PR segment follows it, so its drift is not known
    level, earlier = segments[..., -5:].mean(axis=2), segments[..., :5].mean(axis=2)
    return Stretch(
        time_s=float(beats[which[[0, -1]]].mean() / RATE_HZ),
        rr_s=mean_rr_s,
        usual=which[family.members],
        beat=beat,
        onset=onset,
        j_point=j_point,
        t_end=waves.t_end(beat[family.clean], onset, j_point, mean_rr_s),
        st_mv=level,
        st_slope_mv_s=(level - earlier) * RATE_HZ / _SLOPE_SPAN,
    )
