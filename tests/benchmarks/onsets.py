"""Onset detection amid artefacts: the thesis's four classic detectors, and a BLSTM (its 5.6).

python -m tests.benchmarks.onsets DATA_DIR

Bursts of real sEMG are laid on noise at known times, with artefacts in the rests. Each classic
detector gets the threshold that does best on the training people, as the BLSTM gets its weights.
"""

import sys
from pathlib import Path

import numpy as np
import torch

from analysis.artefacts.networks import COMPACT_DETECTOR, Detector
from analysis.datasets.takes import takes
from analysis.evaluation.figure import f1
from analysis.filters import band_pass
from analysis.nn.losses import spike_loss
from analysis.nn.training import fit, seeded
from analysis.simulate.artefacts import SYNTHETIC

LENGTH = 4096
FRAME = 128


def contractions(data_dir, held_out):
    """Steady half-seconds and more from each take's loudest channel, at an RMS of 1."""
    found = []
    for take in takes(data_dir, "leg-holds"):
        if take.held_out is held_out:
            channel = band_pass(take.samples[take.samples.std(1).argmax(), 2000:], 20, 450)
            found.append(channel / channel.std())
    return found


def stream(sources, rng):
    """It opens with a frame of rest, from which the classic detectors take the noise."""
    samples, active = rng.normal(size=LENGTH), np.zeros(LENGTH, bool)
    at = rng.integers(2 * FRAME, 900)
    while at < LENGTH - FRAME:
        length = min(rng.integers(300, 1200), LENGTH - at)
        source = sources[rng.integers(len(sources))]
        start = rng.integers(len(source) - length)
        if rng.random() < 0.5:
            samples[at : at + length] += rng.uniform(2, 12) * source[start : start + length]
            active[at : at + length] = True
        else:
            shape = SYNTHETIC[rng.integers(len(SYNTHETIC))](rng)[:length]
            samples[at : at + len(shape)] += rng.uniform(10, 60) * shape
        at += length + rng.integers(100, 500)
    return samples.astype(np.float32), active


def streams(sources, count, rng):
    return map(np.array, zip(*(stream(sources, rng) for _ in range(count)), strict=True))


def envelope(frames):
    return np.abs(frames).mean(-1)


def sample_entropy(frames):
    """The tolerance is a quarter of the stream's SD, or entropy would not rise with effort."""
    entropies = []
    for rows in frames:
        close = np.abs(rows[:, :, None] - rows[:, None]) <= 0.25 * rows.std()
        two = close[:, :-2, :-2] & close[:, 1:-1, 1:-1]
        three = two & close[:, 2:, 2:]
        pairs, triples = (x.sum((1, 2)) - (FRAME - 2) + 1 for x in (two, three))
        entropies.append(np.log(pairs / triples))
    return np.array(entropies)


def m_aled(frames):
    return np.median(frames[..., 1:-1] ** 2 - frames[..., 2:] * frames[..., :-2], axis=-1)


def acd(frames):
    return np.log1p(np.abs(np.fft.rfft(frames)) ** 2 / FRAME).mean(-1)


def classic(feature, training, testing):
    def over_noise(samples):
        values = feature(samples.reshape(len(samples), -1, FRAME))
        return np.repeat(values - values[:, :2].mean(1, keepdims=True), FRAME, axis=1)

    scores, truth = over_noise(training[0]), training[1]
    thresholds = np.percentile(scores, np.arange(30, 95))
    best = max(thresholds, key=lambda threshold: f1(truth, scores > threshold))
    return f1(testing[1], over_noise(testing[0]) > best)


def blstm(sources, testing, rng):
    network = Detector(COMPACT_DETECTOR)

    def batch_loss():
        samples, active = map(torch.from_numpy, streams(sources, 8, rng))
        return spike_loss(network(samples), active.float(), weight=0)

    fit(network, batch_loss, steps=600, learning_rate=4e-3, title="onsets")
    return f1(testing[1], network.predict(testing[0]) > 0)


def main(data_dir):
    rng = seeded(0)
    sources = contractions(data_dir, held_out=False)
    training = tuple(streams(sources, 100, rng))
    testing = tuple(streams(contractions(data_dir, held_out=True), 200, rng))
    for feature in (envelope, sample_entropy, m_aled, acd):
        print(f"| {feature.__name__} | {classic(feature, training, testing):.3f} |", flush=True)
    print(f"| BLSTM | {blstm(sources, testing, rng):.3f} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
