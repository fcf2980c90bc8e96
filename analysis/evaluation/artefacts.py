"""Stage 2 on the held-out people's real sEMG, with artefacts of known shape added."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from analysis.arrays import Floats, Mask
from analysis.artefacts.removal import Cleaner
from analysis.datasets.takes import electrode_motion, takes
from analysis.evaluation.figure import Figure, f1
from analysis.filters import band_pass
from analysis.simulate import artefacts
from analysis.simulate.artefacts import Kind, signal_peak

_WINDOW = 1024
_CONTEXT = 3 * _WINDOW  # room for the longest artefact
_MOST_GAIN_DB = 40  # so that a few near-perfect cases cannot carry a mean


def figures(data_dir: Path, cases: int = 400) -> Iterator[Figure]:
    cleaner = Cleaner.shipped()
    unfiltered = held_out_channels(data_dir, "lower-limb")
    channels = in_band(unfiltered)
    yield from thesis_task(cleaner, channels, "20-450 Hz", cases)
    yield from thesis_task(cleaner, unfiltered, "unfiltered", cases)
    for name, kind in other_kinds(data_dir).items():
        yield from other_kind(cleaner, channels, name, kind, cases // 2)
    yield from clean_signal(cleaner, channels, "lower-limb, 20-450 Hz")
    yield from clean_signal(cleaner, unfiltered, "lower-limb, unfiltered")
    for data_set in ("leg-holds", "hand"):
        channels = in_band(held_out_channels(data_dir, data_set))
        yield from clean_signal(cleaner, channels, f"{data_set}, 20-450 Hz")


def in_band(channels: list[Floats]) -> list[Floats]:
    """As the protocol's sensors would give them."""
    return [band_pass(channel, 20, 450) for channel in channels]


def other_kinds(data_dir: Path) -> dict[str, Kind]:
    """Each synthetic kind twice: as in training, and from a range that training never drew."""
    return {
        "ringing tap": artefacts.tap,
        "ringing tap, longer than trained": partial(artefacts.tap, decay_s=(0.12, 0.2)),
        "electrode pop": artefacts.pop,
        "electrode pop, slower than trained": partial(artefacts.pop, decay_s=(0.2, 0.3)),
        "flapping tape": artefacts.flap,
        "flapping tape, faster than trained": partial(artefacts.flap, hz=(30, 45)),
        "cable sway": artefacts.sway,
        "cable sway, slower than trained": partial(
            artefacts.sway, hz=(0.5, 1), duration_s=(1.5, 2)
        ),
        "real electrode motion, held-out part": partial(
            artefacts.recorded, electrode_motion(data_dir, held_out=True), speed=(1, 1)
        ),
    }


def held_out_channels(data_dir: Path, data_set: str) -> list[Floats]:
    """Live channels of the held-out people. Walking is left out: it has real artefacts."""
    return [
        channel
        for take in takes(data_dir, data_set)
        if take.held_out and take.movement != "walking"
        for channel in take.live_channels
    ]


def thesis_task(
    cleaner: Cleaner, channels: list[Floats], band: str, cases: int
) -> Iterator[Figure]:
    """One artefact of equation 5.12 in each 1,024 samples, 0.8 to 1.2 times the signal's peak."""
    rng = np.random.default_rng(1)
    truth: list[Mask] = []
    found: list[Mask] = []
    gains, unfitted = [], []
    for _ in range(cases):
        clean = _excerpt(channels, _WINDOW, rng)
        added, zone = _placed(artefacts.thesis(rng), _WINDOW, rng)
        added *= rng.uniform(0.8, 1.2) * signal_peak(clean)
        truth.append(zone)
        zones, artefact = cleaner.find(clean + added)
        found.append(zones)
        gains.append(_gains_db(clean, added, artefact))
        unfitted.append(_gain_db(added, added - cleaner.drawn(clean + added, zones)))
    true, marked = np.concatenate(truth), np.concatenate(found)
    data = f"lower-limb, {band}, the thesis's artefact"
    macro_f1 = (f1(true, marked) + f1(~true, ~marked)) / 2
    yield Figure(data, True, "macro F1 over samples", macro_f1, count=cases)
    yield _gain_figure(data, gains)
    yield Figure(data, True, "SNR gain of the U-Net alone", float(np.mean(unfitted)), "dB", cases)


def other_kind(
    cleaner: Cleaner, channels: list[Floats], name: str, kind: Kind, cases: int
) -> Iterator[Figure]:
    rng = np.random.default_rng(2)
    gains = []
    for _ in range(cases):
        clean = _excerpt(channels, _CONTEXT, rng)
        added, zone = _placed(kind(rng), _CONTEXT, rng)
        start = np.clip(zone.argmax() - _WINDOW // 4, 0, _CONTEXT - _WINDOW)
        added *= rng.choice((-1, 1)) * rng.uniform(2, 6) * signal_peak(clean[start:][:_WINDOW])
        gains.append(_gains_db(clean, added, cleaner.find(clean + added)[1]))
    yield _gain_figure(f"lower-limb, 20-450 Hz, {name}", gains)


def clean_signal(cleaner: Cleaner, channels: list[Floats], data_set: str) -> Iterator[Figure]:
    removed = np.array([np.linalg.norm(cleaner.find(x)[1]) for x in channels])
    sizes = np.array([np.linalg.norm(x) for x in channels])
    data, count = f"{data_set}, nothing added", len(channels)
    change = float(100 * np.linalg.norm(removed) / np.linalg.norm(sizes))
    yield Figure(data, True, "RMS of the change, over the signal's", change, "%", count)
    untouched = float(100 * np.mean(removed < 0.01 * sizes))
    yield Figure(data, True, "channels changed by under 1%", untouched, "%", count)


def _excerpt(channels: list[Floats], length: int, rng: np.random.Generator) -> Floats:
    channel = channels[rng.integers(len(channels))]
    start = rng.integers(len(channel) - length)
    return channel[start : start + length]


def _placed(shape: Floats, length: int, rng: np.random.Generator) -> tuple[Floats, Mask]:
    added, zone = np.zeros(length, np.float32), np.zeros(length, bool)
    start = rng.integers(length - len(shape) + 1)
    added[start : start + len(shape)], zone[start : start + len(shape)] = shape, True
    return added, zone


def _gains_db(clean: Floats, added: Floats, removed: Floats) -> list[float]:
    """The SNR gain of stage 2, and of a 20 Hz high-pass."""
    noisy = clean + added
    results = (noisy - removed, band_pass(noisy, 20, None))
    return [_gain_db(added, result - clean) for result in results]


def _gain_db(error_before: Floats, error_after: Floats) -> float:
    gain = 20 * np.log10(np.linalg.norm(error_before) / np.linalg.norm(error_after))
    return float(min(gain, _MOST_GAIN_DB))


def _gain_figure(data: str, gains: list[list[float]]) -> Figure:
    ours, high_pass = np.mean(gains, axis=0)
    return Figure(
        data, True, f"SNR gain (20 Hz high-pass: {high_pass:.1f} dB)", ours, "dB", len(gains)
    )
