"""Lifting: the count on a real squat, the measures on simulated sets, and the intervals."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np
from scipy import stats

from analysis.arrays import Floats
from analysis.assessments.lifting import KIND, posterior, simulation
from analysis.assessments.lifting.bar import track_in
from analysis.assessments.lifting.motion import motion_in
from analysis.assessments.lifting.repetitions import count
from analysis.assessments.lifting.roles import PELVIS
from analysis.assessments.lifting.sets import Set
from analysis.assessments.lifting.settings import Settings
from analysis.assessments.lifting.vertical import up_for
from analysis.assessments.running import sort_signals
from analysis.evaluation.figure import Figure
from analysis.io.all_signals import read_signals
from analysis.io.export import Export, Signal
from analysis.io.units import split_unit

SQUAT = "assessments/squat/squats1_videoAndMocap.mot"
LOWEST_S = (0.9, 2.4, 4.0, 5.6, 7.2)  # model-labelled
# The axis along which each walker's or runner's markers stand above the floor.
UPRIGHT = {
    "assessments/gait/test_small.c3d": "z",
    "assessments/gait/treadmill_events.c3d": "z",
    "exports/c3d/bts_gait.c3d": "y",
    "exports/c3d/vicon_sprint.c3d": "z",
}
_SETS = 200
_SAMPLES = 2000


def figures(data: Path) -> Iterator[Figure]:
    yield from _real(data)
    yield from _simulated()
    yield from _intervals()


def export_of(columns: Mapping[str, Floats], rate_hz: float | None) -> Export:
    pairs = ((*split_unit(heading), samples) for heading, samples in columns.items())
    return Export("array", tuple(Signal(label, x, rate_hz, unit) for label, unit, x in pairs))


def set_in(export: Export) -> Set:
    motion = motion_in(sort_signals(KIND, [export]).parts[0])
    return Set(1, None, motion, track_in(motion, Settings()))


def coverage(random: np.random.Generator, size: int, samples: int, *, two_sets: bool) -> float:
    """The share of intervals that hold the truth. A second set is twice as spread as the first."""
    held = 0
    for first, second in random.normal(0, 1, (samples, 2, size)):
        one, other = posterior.posterior_of(first), posterior.posterior_of(2 * second)
        assert one is not None
        assert other is not None
        low, high = (one.less(other) if two_sets else one).hdi()
        held += low < 0 < high
    return held / samples


def closed_form_error(size: int) -> float:
    """With both priors flat, the mean is Student's t with two degrees of freedom lost."""
    grid = posterior.Posterior(0, 1, posterior.standardised(size, np.inf, np.inf))
    exact = stats.t.ppf((1 + posterior.MASS) / 2, size - 2) * np.sqrt((size - 1) / (size - 2))
    return float(abs(grid.hdi().high / exact - 1))


def _real(data: Path) -> Iterator[Figure]:
    squat, about = set_in(read_signals([data / SQUAT])[0]), "OpenCap squat, one person"
    rate_hz, height = squat.motion.rate_hz, squat.track.height
    yield Figure(about, True, "Repetitions found, of 5", len(squat.repetitions))
    starts_s = np.array([each.up.first for each in squat.repetitions]) / rate_hz
    error_s = np.abs(starts_s[:, None] - LOWEST_S).min(axis=0).max()
    yield Figure(about, True, "Greatest error of a lowest point's time (s)", error_s, count=5)
    # Cut at a lowest point, or halfway up from one.
    cuts = [(a, b) for a in range(5) for b in range(a + 1, 5)]
    right = [
        len(count(height[round(LOWEST_S[a] * rate_hz) : round(end_s * rate_hz)]).repetitions)
        == b - a
        for a, b in cuts
        for end_s in (LOWEST_S[b], LOWEST_S[b] + 0.3)
    ]
    measure = "Counts right when cut to start at the bottom and end in mid-repetition"
    yield Figure(about, True, measure, 100 * float(np.mean(right)), "%", len(right))
    found = []
    for path, axis in UPRIGHT.items():
        motion = motion_in(sort_signals(KIND, read_signals([data / path])).parts[0])
        pelvis = motion.point(PELVIS.key)
        found.append(pelvis is not None and up_for(pelvis, motion, Settings()).axis == axis)
    about = "C3D walks and a sprint"
    yield Figure(about, True, "Vertical axis found", 100 * float(np.mean(found)), "%", len(found))


def _simulated() -> Iterator[Figure]:
    random = np.random.default_rng(9)
    right, errors, stalls = [], list[float](), {True: list[bool](), False: list[bool]()}
    for _ in range(_SETS):
        repetitions, stalled = int(random.integers(1, 11)), bool(random.random() < 0.5)
        depth_m, rise_s, rest_s, walk_m = random.uniform((0.25, 0.6, 0, 0), (0.7, 2, 3, 1.2))
        rate_hz = random.choice([30, 60, 100, 200])
        lift = simulation.lift(random, repetitions, depth_m, rise_s, 0.7 * stalled, rest_s, rate_hz)
        columns = simulation.squat(random, lift, walk_m=walk_m, noise_m=0.001)
        found = set_in(export_of(columns, rate_hz))
        up = found.track.up
        right.append(len(found.repetitions) == repetitions and up is not None and up.axis == "z")
        if right[-1]:
            errors += list(100 * (found.velocity() / (lift.rises_m / lift.rises_s) - 1))
            stalls[stalled] += [bool(each.stalls) for each in found.sticking]
    about = "Squats with walk-outs and 1 mm of noise"
    yield Figure(about, False, "Sets counted right", 100 * float(np.mean(right)), "%", _SETS)
    for measure, value in (
        ("Bias of a repetition's power", np.mean(errors)),
        ("95th percentile of its error", np.percentile(np.abs(errors), 95)),
    ):
        yield Figure(about, False, measure, float(value), "%", len(errors))
    for stalled, measure in ((True, "Stalls found"), (False, "Stalls found where there is none")):
        share = 100 * float(np.mean(stalls[stalled]))
        yield Figure(about, False, measure, share, "%", len(stalls[stalled]))


def _intervals() -> Iterator[Figure]:
    random, about = np.random.default_rng(9), "Normal samples"
    error = 100 * max(map(closed_form_error, (4, 5, 10, 50)))
    yield Figure(about, False, "Greatest error of the grid against Student's t", error, "%", 4)
    for two_sets, samples in ((False, 10 * _SAMPLES), (True, _SAMPLES // 2)):
        for size in (3, 5, 10):
            of = "two sets' difference" if two_sets else "a mean"
            share = 100 * coverage(random, size, samples, two_sets=two_sets)
            measure = f"Coverage of the 94% interval of {of}, {size} repetitions"
            yield Figure(about, False, measure, share, "%", samples)
