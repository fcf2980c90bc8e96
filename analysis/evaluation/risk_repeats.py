"""The flag on real repeat recordings, whose day-to-day variation owes nothing to our model."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

import numpy as np

from analysis.anatomy import LABELS, MONTAGE, Muscle, Side
from analysis.arrays import Floats
from analysis.datasets import repeats
from analysis.drill_set import DrillSet
from analysis.evaluation.days import HEADS
from analysis.evaluation.figure import Figure, share
from analysis.pipeline import analyse, prepare
from analysis.recording import Recording, Span
from analysis.risk import assess
from analysis.risk.calibration import squad_spread
from analysis.risk.results import ALARMS, FULL_BASELINE
from analysis.risk.seasons import known_drill
from analysis.screening import Screening
from analysis.signals import RATE_HZ

SESSIONS = "one person's forearm sessions in order; two that are 60 apart stand for two legs"
VISITS = "6 people's quadriceps at 3 visits with new electrodes (faults model-labelled)"

_APART = 60
_BASELINES = (FULL_BASELINE, 10, 20)
_QUADRICEPS = (Muscle.VASTUS_LATERALIS, Muscle.RECTUS_FEMORIS, Muscle.VASTUS_MEDIALIS)
_FAULTS = {("P4", 0): _QUADRICEPS[1:], ("P5", 0): _QUADRICEPS[:2]}  # by person and visit


@dataclass(frozen=True)
class Movement:
    healthy: list[Screening]
    dropped: list[Screening]  # the same days, with one leg's hamstrings a quarter down

    @classmethod
    def of(cls, sessions: Sequence[Floats]) -> Self:
        """The two loudest channels stand for the hamstrings."""
        loudest = np.argsort(-np.median([each.std(axis=1) for each in sessions], axis=0)).tolist()
        muscles = [*HEADS, *(muscle for muscle in MONTAGE if muscle not in HEADS)]
        rows = [loudest[muscles.index(muscle)] for muscle in MONTAGE]
        length = min(each.shape[1] for each in sessions)
        days = [
            np.stack([left[rows, :length], right[rows, :length]], axis=1)
            for left, right in zip(sessions[:_APART], sessions[_APART:], strict=False)
        ]
        spared = np.ones((len(Side), len(MONTAGE), len(Side), 1))
        for leg in range(len(Side)):
            spared[leg, [MONTAGE.index(head) for head in HEADS], leg] = 0.75
        dropped = [_hold(day * spared[at % 2]) for at, day in enumerate(days)]
        return cls([_hold(day) for day in days], dropped)


def figures(data_dir: Path) -> Iterator[Figure]:
    yield from in_order([Movement.of(each) for each in repeats.sessions(data_dir).values()])
    yield from real_faults(data_dir)


def in_order(movements: Sequence[Movement]) -> Iterator[Figure]:
    """Each session against those just before it, with the spread learnt from another movement."""
    spreads = [squad_spread([each.healthy]) for each in [*movements[1:], movements[0]]]
    for size in _BASELINES:
        for measure, days in (("healthy", "healthy"), ("a 25% drop on one leg", "dropped")):
            flagged = [
                assess(today, each.healthy[at - size : at], spread=spread).level in ALARMS
                for each, spread in zip(movements, spreads, strict=True)
                for at, today in enumerate(getattr(each, days))
                if at >= size
            ]
            yield share(SESSIONS, True, f"{measure}, baseline of {size}: flagged", flagged)


def real_faults(data_dir: Path) -> Iterator[Figure]:
    """Each visit against the person's other two."""
    named: dict[bool, list[bool]] = {True: [], False: []}
    for person, visits in repeats.visits(data_dir):
        days = [_extensions(each) for each in visits]
        for at, today in enumerate(days):
            notes = assess(today, days[:at] + days[at + 1 :]).note_codes
            suspects = {x.values["muscle"] for x in notes if x.code == "sensor_suspect"}
            for muscle in _QUADRICEPS:
                named[muscle in _FAULTS.get((person, at), ())].append(muscle in suspects)
    yield share(VISITS, True, "faulty sensors named as suspect", named[True])
    yield share(VISITS, True, "sound sensors named as suspect", named[False])


def _hold(samples: Floats) -> Screening:
    recording = Recording.from_array(samples.reshape(len(LABELS), -1), RATE_HZ, LABELS)
    signals, whole = prepare(recording, clean=False), Span(0, recording.duration_s)
    drill = known_drill(signals, "prone_squeeze", [DrillSet(None, *whole, (whole,))])
    return Screening(signals.sensors, recording.duration_s, (drill,))


def _extensions(samples: Floats) -> Screening:
    recording = Recording.from_array(samples, RATE_HZ, [f"Right {x.words}" for x in _QUADRICEPS])
    return replace(analyse(recording, [("knee_extension", 0, recording.duration_s)]), signals=None)
