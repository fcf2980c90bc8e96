"""The time and frequency features of one sensor (thesis 2.2.3)."""

from collections.abc import Sequence

import numpy as np

from analysis.metrics import spectrum
from analysis.metrics.peaks import Peak
from analysis.metrics.readings import Reading
from analysis.metrics.work import Work
from analysis.quality import Use
from analysis.signals import RATE_HZ

_SPECTRAL = ("mean_frequency_hz", "median_frequency_hz", "fatigue_hz_per_s")


def amplitudes(work: Work, peaks: Sequence[Peak]) -> dict[str, Reading]:
    if obstacle := work.obstacle(Use.AMPLITUDE):
        return dict.fromkeys(("rms", "mav", "peak"), obstacle)
    heights = [peak.height for peak in peaks]
    return {
        "rms": rms(work),
        "mav": float(np.abs(work.joined).mean()),
        "peak": float(np.median(heights)) if heights else "No repetition was recorded whole.",
    }


def rms(work: Work) -> float:
    return float(np.sqrt(np.square(work.joined).mean()))


def waveform(work: Work) -> dict[str, Reading]:
    if obstacle := work.obstacle(Use.WAVEFORM):
        return dict.fromkeys(("waveform_length_per_s", "zero_crossings_per_s"), obstacle)
    pieces = [work.samples[each] for each in work.stretches]
    seconds = sum(len(piece) - 1 for piece in pieces) / RATE_HZ
    length = sum(float(np.abs(np.diff(piece)).sum(dtype=np.float64)) for piece in pieces)
    crossings = sum(int(np.count_nonzero(np.diff(piece > 0))) for piece in pieces)
    return {
        "waveform_length_per_s": work.obstacle(Use.AMPLITUDE) or length / seconds,
        "zero_crossings_per_s": crossings / seconds,
    }


def frequencies(work: Work) -> dict[str, Reading]:
    if obstacle := work.obstacle(Use.WAVEFORM):
        return dict.fromkeys(_SPECTRAL, obstacle)
    power = np.abs(spectrum.spectra(work.samples, work.stretches)) ** 2
    if not power.any():
        return dict.fromkeys(_SPECTRAL, "The signal has no power between 20 and 450 Hz.")
    times_s = spectrum.frame_times_s(work.stretches)
    # A muscle recovers between sets, so each set has a slope of its own.
    in_sets = [(each.start_s <= times_s) & (times_s < each.end_s) for each in work.sets]
    fits = [spectrum.fatigue_hz_per_s(power[own], times_s[own]) for own in in_sets if own.any()]
    slopes = [slope for slope in fits if slope is not None]
    too_short = f"Fatigue needs a set with {spectrum.SHORTEST_FATIGUE_S:g} s of work or more."
    overall = power.sum(axis=0)
    return {
        "mean_frequency_hz": spectrum.mean_frequency_hz(overall),
        "median_frequency_hz": float(spectrum.median_frequency_hz(overall[None])[0]),
        "fatigue_hz_per_s": float(np.mean(slopes)) if slopes else too_short,
    }
