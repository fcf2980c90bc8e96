"""Flexion-relaxation ratios against known answers. There is no real recording of this test."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.ndimage import uniform_filter1d

from analysis.arrays import Floats
from analysis.assessments import trunk
from analysis.assessments.outcome import Outcome
from analysis.assessments.running import sort_signals
from analysis.assessments.trunk import simulate
from analysis.assessments.trunk.settings import THRESHOLD
from analysis.datasets.folder import files
from analysis.datasets.takes import Take, takes
from analysis.evaluation.figure import Figure
from analysis.filters import band_pass
from analysis.io.all_signals import read_signals
from analysis.io.export import Export, Signal
from analysis.io.resample import resample
from analysis.signals import RATE_HZ

_FIRST_SEED = 1000  # lower seeds were looked at while the method was written
_Texture = Callable[[np.random.Generator, Floats], Floats]


class _Stress(NamedTuple):
    """Extension is 0.04 to 0.1 mV RMS."""

    heart_mv: float = 0.0  # peak to peak, in the first channel
    hiss_mv: float = 0.003
    rumble_mv: float = 0.0  # noise with a muscle's spectrum


_STRESSES = {
    "3 µV of hiss": _Stress(),
    "a real ECG at 0.5 mV": _Stress(heart_mv=0.5),
    "a real ECG at 1.5 mV": _Stress(heart_mv=1.5),
    "12 µV of hiss": _Stress(hiss_mv=0.012),
    "12 µV of noise with a muscle's spectrum": _Stress(rumble_mv=0.012),
}


def figures(data_dir: Path, tests: int = 21) -> Iterator[Figure]:
    hearts = [_ecg(path) for path in files(data_dir, "assessments/ecg-[mq]*/*.hea")[:tests]]
    seeds = range(_FIRST_SEED, _FIRST_SEED + tests)
    simulated = {seed: _bends(seed) for seed in seeds}
    for words, stress in _STRESSES.items():
        yield from _ratios(words, simulated, stress, hearts)
    real = partial(_real_texture, [x for x in takes(data_dir, "leg-holds") if x.live_channels])
    with_real = {seed: _bends(seed, real) for seed in seeds}
    yield from _ratios("real leg EMG for the muscle", with_real, _Stress(), hearts)
    yield from _phases(simulated)


def _ratios(
    words: str, tests: Mapping[int, simulate.Bends], stress: _Stress, hearts: Sequence[Floats]
) -> Iterator[Figure]:
    rows = []
    for seed, test in tests.items():
        random, count = np.random.default_rng([seed, 1]), len(test.degrees)
        emg = test.emg + random.normal(0, stress.hiss_mv, test.emg.shape)
        emg += stress.heart_mv * np.outer([1, 0.8, 0.6, 0.5], hearts[seed % len(hearts)][:count])
        for channel in emg if stress.rumble_mv else ():
            channel += stress.rumble_mv * simulate.muscle_noise(random, np.ones(count))
        pairs = zip(simulate.MUSCLES, emg, strict=True)
        signals = [Signal(name, samples, RATE_HZ, "mV") for name, samples in pairs]
        rows += _assessed([*signals, _pitch(test)]).table("ratios").records()
    judged = np.array([not str(row["verdict"]).startswith("No verdict") for row in rows])
    true = np.concatenate([test.ratios.ravel() for test in tests.values()])[judged]
    data = f"simulated bends with {words}"
    yield Figure(data, False, "given a verdict", 100 * judged.mean(), "%", len(rows))
    for key, name in (("ratio", "corrected"), ("plain_ratio", "uncorrected")):
        ratios = np.array([row[key] for row in rows], float)[judged]
        error = float(np.abs(ratios - true).mean())
        right = 100 * np.mean((ratios < THRESHOLD) == (true < THRESHOLD))
        yield Figure(data, False, f"{name} ratio's mean error", error, "", len(true))
        yield Figure(data, False, f"{name} verdicts right", right, "%", len(true))


def _phases(tests: Mapping[int, simulate.Bends]) -> Iterator[Figure]:
    names = [f"{sensor} {axis}" for sensor in ("Acc", "Gyro") for axis in "XYZ"]
    keys = ("start_s", "flexion_s", "full_flexion_s", "extension_s")
    for words, count in (("pitch", 0), ("accelerometer and gyroscope", 6), ("accelerometer", 3)):
        errors = []
        for seed, test in tests.items():
            axes = np.hstack(simulate.motion_sensor(seed, test.degrees)).T[:count, ::8]
            signals = [Signal(name, x, RATE_HZ / 8) for name, x in zip(names, axes, strict=False)]
            rows = _assessed(signals or [_pitch(test)]).table("cycles").records()
            edges = np.array([[row[key] for key in keys] for row in rows], float).cumsum(axis=1)
            errors += np.abs(edges - test.edges_s).ravel().tolist()
        data, mean_ms = f"simulated bends, from the {words}", 1000 * float(np.mean(errors))
        yield Figure(data, False, "mean error of a phase's edge, in ms", mean_ms, "", len(errors))


def _assessed(signals: Sequence[Signal]) -> Outcome:
    return sort_signals(trunk.KIND, [Export("array", tuple(signals))]).assess({})


def _pitch(test: simulate.Bends) -> Signal:
    return Signal("Pitch", test.degrees, RATE_HZ, "deg")


def _bends(seed: int, texture: _Texture | None = None) -> simulate.Bends:
    random = np.random.default_rng(seed)
    depth_deg, move_s = random.uniform([55, 1.8], [95, 3.5])
    held = random.uniform(0.05, 0.8, 4).tolist()
    return simulate.bends(seed, held, depth_deg=depth_deg, move_s=move_s, texture=texture)


def _real_texture(holds: Sequence[Take], random: np.random.Generator, effort: Floats) -> Floats:
    """The loudest muscle of a real hold, levelled and repeated."""
    hold = holds[int(random.integers(len(holds)))]
    samples = band_pass(max(hold.live_channels, key=np.std), 20, None).astype(float)
    return np.resize(samples / np.sqrt(uniform_filter1d(samples**2, RATE_HZ)), len(effort))


def _ecg(path: Path) -> Floats:
    """The first lead's first 90 s, scaled so that its beats span about 1."""
    lead = read_signals([path])[0].signals[0]
    rate_hz = lead.rate_hz or RATE_HZ
    samples = np.nan_to_num(lead.samples[: round(90 * rate_hz)])
    samples = resample(samples - np.median(samples), rate_hz, RATE_HZ)
    seconds = samples[: len(samples) // RATE_HZ * RATE_HZ].reshape(-1, RATE_HZ)
    scaled: Floats = samples / np.median(np.ptp(seconds, axis=1))
    return scaled
