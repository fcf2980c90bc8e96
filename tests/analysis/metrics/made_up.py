"""Signals whose metrics are known beforehand."""

import numpy as np

from analysis.anatomy import MONTAGE, Muscle, Side
from analysis.drill_set import DrillSet
from analysis.recording import Span
from analysis.signals import RATE_HZ, Sensor, Signals, samples_in

AL, BF, ST, SO = MONTAGE
HAMSTRINGS = (Muscle.BICEPS_FEMORIS, Muscle.SEMITENDINOSUS)
SENSORS = tuple(
    Sensor(f"{side} {muscle}", muscle, side, "mV") for muscle in MONTAGE for side in Side
)


def signals_of(samples, sensors=None):
    samples = np.atleast_2d(samples).astype(np.float32)
    sensors = sensors or [Sensor(f"EMG {row}", None, None, "mV") for row in range(len(samples))]
    return Signals(tuple(sensors), samples, samples, ((),) * len(samples))


def sine(hz, seconds):
    return np.sin(2 * np.pi * hz * np.arange(round(seconds * RATE_HZ)) / RATE_HZ + 0.3)


def whole(seconds, side=None):
    return DrillSet(side, 0, seconds, ())


def repeated(side, start_s, count, hold_s=1.0, pause_s=0.5):
    starts = start_s + (hold_s + pause_s) * np.arange(count)
    spans = tuple(Span(start, start + hold_s) for start in starts.tolist())
    return DrillSet(side, start_s, spans[-1].end_s, spans)


def performed(sets, levels_mv, rng, sensors=SENSORS, activity=1.0):
    """Noise at each sensor's level during its own leg's repetitions, and at 2% of it otherwise.

    `activity` scales each muscle's work, and leaves its rest as it was.
    """
    work = np.hypot(np.broadcast_to(activity, len(sensors)) * np.sqrt(1 - 0.02**2), 0.02)
    drive = np.full((len(sensors), round((sets[-1].end_s + 0.5) * RATE_HZ)), 0.02)
    for row, sensor in enumerate(sensors):
        for each in sets:
            if None in (each.side, sensor.side) or each.side is sensor.side:
                for span in each.repetitions:
                    drive[row, samples_in(*span)] = work[row]
    noise = rng.standard_normal(drive.shape, np.float32)
    return signals_of(noise * drive * np.asarray(levels_mv)[:, None], sensors)


def hamstring_levels(left=1.0):
    return np.array([0.04, 0.04, 0.2 * left, 0.2, 0.2 * left, 0.2, 0.03, 0.03])
