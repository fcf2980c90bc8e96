"""Gait: published activation counts, events from the knee and plates, and the knee from EMG."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from analysis.arrays import Floats, runs
from analysis.assessments.emg import prepared
from analysis.assessments.gait import KIND, activity
from analysis.assessments.gait.contacts import lateness_s
from analysis.assessments.gait.knee_report import rule_errors_s
from analysis.assessments.gait.raw_channels import BAND_HZ
from analysis.assessments.gait.settings import Settings, Source
from analysis.assessments.gait.simulation import walk
from analysis.assessments.gait.training import train
from analysis.assessments.gait.walks import walk_of
from analysis.assessments.inputs import Inputs, Part, Trace
from analysis.assessments.kind import Lesson
from analysis.assessments.running import Sorted, sort_signals
from analysis.datasets.folder import files
from analysis.evaluation.figure import Figure
from analysis.io.all_signals import read_signals
from analysis.signals import RATE_HZ, samples_in

# The knee estimate's history and models were chosen on these walkers.
TUNED_ON = ("1A", "4A", "7A", "10A", "3N", "6N", "9N", "11N")
_LONG_S = 10
_ERRORS = {
    "rmse_deg": "Touchline",
    "paper_rmse_deg": "the paper's forest",
    "mean_rmse_deg": "the mean",
}


def figures(data: Path) -> Iterator[Figure]:
    matched, published = matched_counts(data)
    yield Figure("CIMAP", True, "Counts matched", 100 * matched / published, "%", published)
    yield from _events(data, "treadmill_events.c3d", "Treadmill C3D (tuned on)")
    yield from _events(data, "test_small.c3d", "Overground C3D")
    yield from _knee_angles(data)
    yield from _detector()
    yield from _network()


def matched_counts(data: Path) -> tuple[int, int]:
    """How many of CIMAP's published counts ours equal, and how many there are."""
    outcome = _signals(files(data, "assessments/gait/Dataset.csv")).assess({})
    ours = {label: str(counts).split() for _, label, counts in outcome.table("activations").rows}
    (codes,) = files(data, "assessments/gait/Dataset_Output_CIMAP.csv")
    matches = [
        int(code[:2]) == int(count)
        for label, *row in (line.strip(",").split(",") for line in codes.read_text("utf-8").split())
        for code, count in zip(row, ours[label], strict=True)
    ]
    return sum(matches), len(matches)


def _signals(paths: Sequence[Path], rate_hz: float | None = None) -> Sorted:
    return sort_signals(KIND, read_signals(paths, rate_hz))


def _events(data: Path, name: str, title: str) -> Iterator[Figure]:
    (trial,) = _signals(files(data, f"assessments/gait/{name}")).parts
    marked = walk_of(trial, Settings())
    plates = walk_of(trial, Settings(strides_from=Source.FORCE_PLATES)).feet
    errors = {
        "Heel strike from the knee": rule_errors_s(marked),
        "Toe-off from the knee": rule_errors_s(marked, strikes=False),
        "Heel strike from the plates": np.concatenate(
            [lateness_s(marked.feet[leg].strikes_s, x.strikes_s) for leg, x in plates.items()]
        ),
    }
    for measure, errors_s in errors.items():
        found_s = np.abs(errors_s[np.isfinite(errors_s)])
        words = f"{measure}, mean error ({len(found_s)} of {len(errors_s)} matched)"
        yield Figure(title, True, words, 1000 * found_s.mean(), "ms", len(found_s))


def _knee_angles(data: Path) -> Iterator[Figure]:
    groups: dict[str, list[dict[str, Any]]] = {}
    for path in files(data, "lower-limb/originals/*mar.txt"):
        name, signals = path.stem.removesuffix("mar"), _signals([path], RATE_HZ)
        seconds = len(signals.parts[0].traces[0].samples) / RATE_HZ
        (errors,) = signals.assess({"published_forest": True}).table("knee_estimate").records()
        tuned = " (tuned on)" * (name in TUNED_ON)
        yield from _errors(f"Walker {name}, {seconds:.0f} s{tuned}", [errors])
        length = f"Walks {'over' if seconds > _LONG_S else 'under'} {_LONG_S} s"
        for group in (length, *[f"{length}, not tuned on"] * (not tuned)):
            groups.setdefault(group, []).append(errors)
    for group in sorted(groups):
        yield from _errors(group, groups[group])


def _errors(title: str, walkers: Sequence[dict[str, Any]]) -> Iterator[Figure]:
    for key, method in _ERRORS.items():
        mean = float(np.mean([each[key] for each in walkers]))
        yield Figure(title, True, f"Knee RMSE, {method}", mean, "°", len(walkers))


def _detector() -> Iterator[Figure]:
    for snr_db in (12, 22):
        errors_s: list[Floats] = []
        for leg in (x for seed in range(3) for x in walk(seed, snr_db=snr_db).values()):
            traces = [Trace("emg", x, raw, RATE_HZ, "mV") for x, raw in leg.emg_mv.items()]
            strides = [samples_in(*each) for each in pairwise(leg.strikes_s)]
            for emg, truth in zip(prepared(traces, *BAND_HZ), leg.on.values(), strict=True):
                on, _ = activity.detect(emg.samples, emg.rms(0.05), strides, Settings())
                found_s, true_s = (np.ravel(runs(each)) / RATE_HZ for each in (on, truth))
                errors_s.append(np.abs(lateness_s(found_s, true_s)))
        errors, title = np.concatenate(errors_s), f"Walks with main bursts at {snr_db} dB"
        near = 100 * float(np.mean(errors <= 0.02))
        yield Figure(title, False, "On and off within 20 ms", near, "%", len(errors))


def simulated_lesson(seed: int, seconds: float) -> Lesson:
    traces = []
    for side, leg in walk(seed, seconds, limp=0.01 * (seed % 5)).items():
        traces += [Trace("emg", x, leg.emg_mv[x], RATE_HZ, "mV", side, x) for x in leg.emg_mv]
        traces.append(Trace("knee", "Knee", leg.knee_deg, RATE_HZ, "°", side))
        traces.append(Trace("foot_switch", "Switch", leg.down * 1.0, RATE_HZ, None, side))
    return Lesson(str(seed), Inputs((Part(tuple(traces)),)))


def _network() -> Iterator[Figure]:
    report = train([simulated_lesson(seed, 15) for seed in range(12)]).report
    for method, strike_ms, off_ms, _ in report.table("held_out").rows:
        for event, error in (("heel strike", strike_ms), ("toe-off", off_ms)):
            assert isinstance(error, float)
            yield Figure("12 walkers, 4 held out", False, f"{method}, {event}", error, "ms")
