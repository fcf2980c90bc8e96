"""The live monitor's alarms on real records, against the heart rate of their marked beats."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.stats import zscore

from analysis.arrays import Floats
from analysis.datasets.folder import files
from analysis.datasets.takes import electrode_motion
from analysis.evaluation.cardiac import Marked
from analysis.evaluation.figure import Figure
from analysis.io.resample import resample
from analysis.live.alarms import Cause, Limits, Reading, Watch
from analysis.live.feed import LONGEST_CHUNK_S
from analysis.live.window import LEAST_S, RATE_OVER_S, WINDOW_S, read_window
from analysis.signals import RATE_HZ

# The records seldom pass the default limits, so narrow ones are tried as well.
_LIMITS = {"40 to 195 bpm": Limits(), "65 to 110 bpm": Limits(65, 110)}
_RATE = (Cause.HEART_RATE_HIGH, Cause.HEART_RATE_LOW)
_NEAR_S = 10
_MOTION_MV = 0.3  # RMS


class Replay(NamedTuple):
    found: list[Reading]
    marked: list[Reading]


def figures(data: Path, first_s: float = 360) -> Iterator[Figure]:
    """`first_s` keeps it under a minute."""
    paths = files(data, "assessments/ecg-qtdb/*.hea") + files(data, "assessments/ecg-mitbih/*.hea")
    records = [Marked.at(path) for path in paths]
    replays = [replayed(each, first_s) for each in records]
    yield from _scores(f"QT and MIT-BIH, up to {first_s:g} s of each", replays)
    fastest = min(records, key=lambda each: float(np.median(np.diff(each.beats_s()))))
    moving = replayed(with_motion(fastest, data), first_s)
    yield from _scores(f"{fastest.path.stem} with {_MOTION_MV} mV of electrode motion", [moving])


def replayed(record: Marked, first_s: float) -> Replay:
    rate_hz, beats_s = record.rate_hz, record.beats_s()
    leads = [f"ECG{number + 1}" for number in range(len(record.samples))]
    last_s = int(min(first_s, record.samples.shape[1] / rate_hz))
    replay = Replay([], [])
    for at_s in range(LEAST_S, last_s + 1, LONGEST_CHUNK_S):
        start, stop = round(max(0, at_s - WINDOW_S) * rate_hz), round(at_s * rate_hz)
        window = record.samples[:, start:stop].astype(np.float32)
        replay.found.append(read_window(window, rate_hz, leads, at_s))
        replay.marked.append(Reading(at_s, _rate_at(beats_s, at_s)))
    return replay


def with_motion(record: Marked, data: Path) -> Marked:
    """Each of the two leads gets its own channel of the noise."""
    channels = [resample(each, RATE_HZ, record.rate_hz) for each in electrode_motion(data)]
    noise = zscore(np.array(channels)[:, : record.samples.shape[1]], axis=1)
    return record._replace(samples=record.samples + _MOTION_MV * noise)


def episodes(readings: Sequence[Reading], limits: Limits, cause: Cause) -> list[list[float]]:
    """For each alarm, when it was raised and when it last stood."""
    watch, found = Watch(), list[list[float]]()
    for reading in readings:
        stood, watch = cause in watch.raised, watch.after(reading, limits)
        if cause in watch.raised:
            if not stood:
                found.append([reading.at_s, reading.at_s])
            found[-1][1] = reading.at_s
    return found


def _rate_at(beats_s: Floats, at_s: float) -> float | None:
    is_recent = (beats_s[1:] > at_s - RATE_OVER_S) & (beats_s[1:] <= at_s)
    return round(60 / float(np.diff(beats_s)[is_recent].mean())) if is_recent.any() else None


def _scores(words: str, replays: Sequence[Replay]) -> Iterator[Figure]:
    pairs = [
        (found.heart_rate_bpm, marked.heart_rate_bpm)
        for each in replays
        for found, marked in zip(*each, strict=True)
    ]
    errors = np.array([abs(ours - theirs) for ours, theirs in pairs if ours and theirs])
    share = 100 * len(errors) / len(pairs)
    yield Figure(words, True, "Readings with a heart rate", share, "%", len(pairs))
    close = 100 * float((errors <= 5).mean())
    yield Figure(words, True, "Heart rates within 5 bpm", close, "%", len(errors))
    for name, limits in _LIMITS.items():
        alarms = [
            (episodes(each.found, limits, cause), episodes(each.marked, limits, cause))
            for each in replays
            for cause in _RATE
        ]
        false = [_is_alone(each, theirs) for ours, theirs in alarms for each in ours]
        missed = [_is_alone(each, ours) for ours, theirs in alarms for each in theirs]
        yield Figure(words, True, f"False heart-rate alarms, {name}", sum(false), "", len(false))
        yield Figure(words, True, f"Missed heart-rate alarms, {name}", sum(missed), "", len(missed))
    for name, causes in (
        ("Unreadable alarms", [Cause.UNREADABLE]),
        ("ST alarms at ±0.2 mV (no marks to judge them by)", [Cause.ST_HIGH, Cause.ST_LOW]),
    ):
        count = sum(len(episodes(x.found, Limits(), cause)) for x in replays for cause in causes)
        yield Figure(words, True, name, count)


def _is_alone(episode: list[float], others: list[list[float]]) -> bool:
    return not any(a - _NEAR_S <= episode[1] and episode[0] <= b + _NEAR_S for a, b in others)
