"""From a drill's signal to its embedding."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from analysis.anatomy import Muscle, Side
from analysis.arrays import Floats
from analysis.classify.embedding import WINDOW, Embedding
from analysis.drill_set import DrillSet
from analysis.nn.windows import at_least, cut
from analysis.quality import Fault
from analysis.signals import Sensor, Signals, samples_in

if TYPE_CHECKING:
    from analysis.classify.encoder import Encoder

_MOST_WINDOWS = 48  # of a set
_PIECES = 12
_WORKING = 0.25  # of the set's high level; quieter windows are rest
_SHORTEST_RHYTHM_S = 6.0


@dataclass(frozen=True, eq=False)
class Excerpt:
    """What an encoder is shown of a drill."""

    sensors: tuple[str, ...]
    windows: Floats  # windows x sensors x samples, of work and not of the rests between
    rhythm: tuple[float, ...]

    def embedding(self, encoder: "Encoder") -> Embedding:
        features = encoder.predict(self.windows)
        pieces = [each.mean(0) for each in np.array_split(features, min(_PIECES, len(features)))]
        packed = np.array(pieces, "<f2").tobytes()
        return Embedding(encoder.version, self.sensors, features.shape[2], packed, self.rhythm)


def embed(signals: Signals, sets: Sequence[DrillSet], encoder: "Encoder") -> Embedding | None:
    found = excerpt(signals, sets)
    return found.embedding(encoder) if found else None


def excerpt(signals: Signals, sets: Sequence[DrillSet]) -> Excerpt | None:
    """None when no sensor has any signal.

    A right leg's set is mirrored onto the left, so that either leg's example serves for both.
    """
    rows = [row for row, sensor in enumerate(signals.sensors) if _has_signal(sensor)]
    if not rows:
        return None
    sensors = [signals.sensors[row] for row in rows]
    keys = _keys(sensors)
    row_of = dict(zip(keys, rows, strict=True))
    twins = (_key(each, each.side and each.side.other) for each in sensors)
    mirrored = [row_of.get(twin, row) for twin, row in zip(twins, rows, strict=True)]
    windows = []
    for each in sets:
        order = mirrored if each.side is Side.RIGHT else rows
        windows.append(
            working_windows(signals.cleaned[order, samples_in(each.start_s, each.end_s)])
        )
    return Excerpt(keys, np.concatenate(windows), _rhythm(sets))


def leading_muscles(sensors: Sequence[Sensor], embedding: Embedding) -> tuple[Muscle, ...]:
    """The muscles that work at least half as hard as the loudest."""
    levels = embedding.pieces[..., 0].mean(0)
    live = filter(_has_signal, sensors)
    loud = (
        x.muscle for x, level in zip(live, levels, strict=True) if level > levels.max() - np.log(2)
    )
    return tuple(dict.fromkeys(filter(None, loud)))


def _has_signal(sensor: Sensor) -> bool:
    """A clipped or humming sensor still tells drills apart, as long as it does so every time."""
    faults = (each.fault for each in sensor.quality.findings if each.spoils)
    return not any(fault in (Fault.FLAT, Fault.DUPLICATE) for fault in faults)


def _keys(sensors: Sequence[Sensor]) -> tuple[str, ...]:
    """By muscle and side, so that they hold across vendors; by label where those do not tell."""
    keys = [_key(each, each.side) for each in sensors]
    uses = Counter(keys)
    return tuple(
        key if uses[key] == 1 else each.label for key, each in zip(keys, sensors, strict=True)
    )


def _key(sensor: Sensor, side: Side | None) -> str:
    return f"{side or 'either'} {sensor.muscle}" if sensor.muscle else sensor.label


def working_windows(samples: Floats) -> Floats:
    samples = at_least(samples, WINDOW)
    windows = cut(samples, np.arange(0, samples.shape[1] - WINDOW + 1, WINDOW), WINDOW)
    levels = windows.std(2).sum(1)
    working = np.flatnonzero(levels >= _WORKING * np.percentile(levels, 90))
    spread = np.linspace(0, len(working) - 1, min(len(working), _MOST_WINDOWS)).round().astype(int)
    return windows[working[spread]]  # type: ignore[no-any-return]


def _rhythm(sets: Sequence[DrillSet]) -> tuple[float, ...]:
    """The logs of a repetition's length and of its period."""
    repeated = [
        x for x in sets if len(x.repetitions) > 1 and x.end_s - x.start_s > _SHORTEST_RHYTHM_S
    ]
    if not repeated:
        return ()
    lengths_s = np.concatenate([np.diff(each.repetitions).ravel() for each in repeated])
    periods_s = np.concatenate([np.diff(np.mean(each.repetitions, axis=1)) for each in repeated])
    return tuple(round(float(np.log(np.median(x))), 3) for x in (lengths_s, periods_s))
