"""Each muscle's strides, on the common scale of the gait cycle."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from analysis.arrays import Floats, Ints, Mask, runs
from analysis.assessments.curves import CYCLE, over_cycle
from analysis.assessments.emg import Emg
from analysis.assessments.gait import activity
from analysis.assessments.gait.settings import Settings
from analysis.assessments.gait.strides import Stride
from analysis.assessments.inputs import Trace
from analysis.errors import InputError
from analysis.io.formats.on_off import POINTS
from analysis.quality import Use
from analysis.signals import RATE_HZ, samples_in

LEAST_SNR_DB = 10
_RMS_S = 0.05
_MOST_STRIDES = 10**6  # of one recording, to number those of several apart


class Pattern(NamedTuple):
    """The strides in which a muscle came on the same number of times."""

    activations: int
    rows: Ints
    share: float
    edges_pct: Floats  # strides x activations x (on, off)


@dataclass(frozen=True, eq=False)
class Cycles:
    """One channel's, a row a stride."""

    trace: Trace
    numbers: Ints  # the same for two muscles in the same stride
    on: Mask  # at `POINTS` points
    envelopes: Floats  # at each point of `CYCLE`; no rows if the size of the signal is unknown
    cvs: Floats  # likewise
    snr_db: float = np.nan

    @cached_property
    def activations(self) -> list[list[tuple[int, int]]]:
        """One that spans a heel strike counts at both ends of a stride, as it is published."""
        return [runs(row) for row in self.on]

    @cached_property
    def patterns(self) -> list[Pattern]:
        """The commonest first."""
        counts = np.array(list(map(len, self.activations)))
        patterns = []
        for count in np.unique(counts).tolist():
            rows = np.flatnonzero(counts == count)
            edges = np.array([self.activations[row] for row in rows]).reshape(len(rows), count, 2)
            patterns.append(Pattern(count, rows, len(rows) / len(counts), edges * 100 / POINTS))
        return sorted(patterns, key=lambda each: -each.share)

    @property
    def cv(self) -> float:
        return float(self.cvs.mean()) if len(self.cvs) else np.nan


def from_emg(emg: Emg, strides: Sequence[Stride], walk: int, settings: Settings) -> Cycles | str:
    """The channel's strides, or why it has none."""
    spans = {at: samples_in(each.start_s, each.end_s) for at, each in enumerate(strides)}
    spans = {
        at: span
        for at, span in spans.items()
        if span.start >= 0 and span.stop <= len(emg.samples) and not emg.lost[span].any()
    }
    if not spans:
        return "No whole stride lies within its signal."
    rms = emg.rms(_RMS_S)
    on, snr_db = activity.detect(emg.samples, rms, list(spans.values()), settings)
    if snr_db == np.inf:
        return "It is silent between bursts, so it has no noise to set a threshold by."
    if not snr_db >= LEAST_SNR_DB:
        rise = f"only {np.floor(10 * snr_db) / 10:g} dB" if snr_db > 0 else "too seldom"
        return f"It rises {rise} above its noise, and timing needs {LEAST_SNR_DB} dB."
    middles = (np.arange(POINTS) + 0.5) / POINTS
    rows = [on[x][(middles * (x.stop - x.start)).astype(int)] for x in spans.values()]
    sized = spans if emg.quality.allows(Use.AMPLITUDE) else {}
    envelopes = [over_cycle(rms, RATE_HZ, *strides[at][:2]) for at in sized]
    return Cycles(
        emg.trace,
        walk * _MOST_STRIDES + np.array(list(spans)),
        np.array(rows),
        np.reshape(envelopes, (-1, len(CYCLE))),
        np.array([rms[span].std() / rms[span].mean() for span in sized.values()]),
        snr_db,
    )


def from_on_off(curve: Trace, walk: int) -> Cycles | str:
    values = curve.samples
    if len(values) % POINTS or not np.isin(values[np.isfinite(values)], (0, 1)).all():
        raise InputError(
            f"“{curve.label}” is not an on/off curve, which has only 0 and 1, at {POINTS:,} points "
            "a stride. Give it another role."
        )
    rows = values.reshape(-1, POINTS)
    whole = np.flatnonzero(np.isfinite(rows).all(axis=1))
    if not np.any(rows[whole]):
        return "It is never on."
    nothing = np.empty((0, len(CYCLE)))
    return Cycles(curve, walk * _MOST_STRIDES + whole, rows[whole] > 0, nothing, np.empty(0))


def pooled(found: Sequence[Cycles]) -> list[Cycles]:
    """One for each channel, over all the walks that have it."""
    channels: dict[tuple[str, str], list[Cycles]] = {}
    for each in found:
        channels.setdefault((each.trace.label, each.trace.words), []).append(each)
    return [
        replace(
            walks[0],
            numbers=np.concatenate([each.numbers for each in walks]),
            on=np.concatenate([each.on for each in walks]),
            envelopes=np.concatenate([each.envelopes for each in walks]),
            cvs=np.concatenate([each.cvs for each in walks]),
            snr_db=min(each.snr_db for each in walks),
        )
        for walks in channels.values()
    ]
