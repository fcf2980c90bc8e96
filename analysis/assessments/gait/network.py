"""The gait-event network: stance or swing, from 10 ms of envelopes and knee angles.

It is kept as plain arrays and run with numpy, so that using it costs no heavy import.
"""

import json
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import safetensors.numpy

from analysis.arrays import Floats, runs
from analysis.assessments.curves import bridged, smoothed
from analysis.assessments.emg import Emg
from analysis.assessments.gait.contacts import Contacts, from_mask
from analysis.assessments.gait.knee import flexion
from analysis.assessments.gait.strides import Leg
from analysis.assessments.inputs import Trace
from analysis.signals import RATE_HZ

HIDDEN = (512, 256, 128)
WINDOW = 10  # samples
WINDOWS_HZ = RATE_HZ / WINDOW
_LEAST_PHASE_S = 0.25


class Network(NamedTuple):
    channels: tuple[str, ...]
    centre: Floats
    scale: Floats
    layers: Sequence[tuple[Floats, Floats]]  # weights and biases

    def as_bytes(self) -> bytes:
        arrays = {"centre": self.centre, "scale": self.scale}
        for at, (weights, biases) in enumerate(self.layers):
            arrays |= {f"weights{at}": weights, f"biases{at}": biases}
        names = np.frombuffer(json.dumps(self.channels).encode(), np.uint8)
        packed = {key: np.ascontiguousarray(each) for key, each in arrays.items()}
        return safetensors.numpy.save({"channels": names, **packed})

    @classmethod
    def from_bytes(cls, model: bytes) -> "Network":
        held = safetensors.numpy.load(model)
        layers = [(held[f"weights{at}"], held[f"biases{at}"]) for at in range(len(HIDDEN) + 1)]
        channels = tuple(json.loads(held["channels"].tobytes()))
        return cls(channels, held["centre"], held["scale"], layers)

    def contacts(self, leg: Leg, signals: Mapping[str, Floats]) -> Contacts:
        rows = windows(signals, self.channels)
        known = np.asarray(np.isfinite(rows).all(axis=1))
        values = np.nan_to_num((rows - self.centre) / self.scale)
        for weights, biases in self.layers[:-1]:
            values = np.maximum(values @ weights + biases, 0)
        down = (values @ self.layers[-1][0] + self.layers[-1][1])[:, 0] > 0
        # The briefest go first, so that a flicker beside a true phase joins that phase.
        for least in range(2, round(_LEAST_PHASE_S * WINDOWS_HZ) + 1):
            for value in (False, True):
                for start, stop in runs(down == value):
                    if stop - start < least and start > 0 and stop < len(down):
                        down[start:stop] = not value
        found = from_mask(leg, down, known, WINDOWS_HZ)
        middle_s = 0.5 / WINDOWS_HZ
        return Contacts(leg, found.strikes_s + middle_s, found.offs_s + middle_s, found.gaps_s)


def contacts(model: bytes, emg: Sequence[Emg], knees: Mapping[Leg, Trace]) -> list[Contacts]:
    """For each leg that has the signals that the network was trained on."""
    network = Network.from_bytes(model)
    legs = signals_by_leg(emg, knees).items()
    return [network.contacts(leg, x) for leg, x in legs if x.keys() >= set(network.channels)]


def signals_by_leg(emg: Sequence[Emg], knees: Mapping[Leg, Trace]) -> dict[Leg, dict[str, Floats]]:
    """Each from 0 to 1 at 1 kHz, and named from that leg's view, so one network serves both."""
    own: dict[Leg, dict[str, Floats]] = {}
    for each in emg:
        if each.trace.muscle:
            envelope = np.where(each.lost, np.nan, smoothed(np.abs(each.samples), RATE_HZ, 5))
            own.setdefault(each.trace.side, {})[each.trace.muscle.words] = envelope
    for leg, knee in knees.items():
        if np.isfinite(knee.samples).any():
            rate_hz = knee.known_rate_hz
            angle = smoothed(bridged(flexion(knee)), rate_hz, 15) + 0 * knee.samples
            places = np.arange(0, len(angle) - 1, rate_hz / RATE_HZ)
            own.setdefault(leg, {})["knee angle"] = np.interp(places, np.arange(len(angle)), angle)
    scaled = {
        leg: {name: _scaled(x) for name, x in signals.items() if np.isfinite(x).sum() > RATE_HZ}
        for leg, signals in own.items()
    }
    return {
        leg: signals
        | {f"other {x}": y for x, y in scaled.get(leg and leg.other, {}).items() if leg}
        for leg, signals in scaled.items()
    }


def _scaled(samples: Floats) -> Floats:
    low, high = np.nanpercentile(samples, (1, 99))  # the extremes would follow a single knock
    return np.asarray((samples - low) / (high - low or 1), np.float32)


def windows(signals: Mapping[str, Floats], channels: Sequence[str]) -> Floats:
    """A row a window: each channel's level, and how its samples differ from that.

    These say what the samples do, but apart the faint slope can be scaled to matter.
    """
    count = min(len(signals[name]) for name in channels) // WINDOW
    cut = np.stack([signals[x][: count * WINDOW].reshape(count, WINDOW) for x in channels], axis=1)
    levels = cut.mean(axis=2, keepdims=True)
    return np.concatenate([levels, cut - levels], axis=2).reshape(count, -1)
