"""Nine drills: the thesis's two-band network on 200 ms windows, against the shipped classifier.

python -m tests.benchmarks.classifiers

Both are given the true sets of the same simulated players, whom neither has met.
"""

import numpy as np
import pywt
import torch
from scipy import signal
from torch import nn

from analysis.classify.classifier import Classifier
from analysis.classify.embed import excerpt
from analysis.classify.traits import traits
from analysis.classify.two_band import TwoBand, TwoBandSizes
from analysis.evaluation.classifying import drill_class
from analysis.filters import band_pass
from analysis.labelling.activity import Activity
from analysis.labelling.sets import make_set
from analysis.nn.training import fit, seeded
from analysis.pipeline import prepare
from analysis.protocol import DRILL_TYPES
from analysis.recording import Span
from analysis.simulate.population import random_screening

NAMES = list(DRILL_TYPES)
SMALL_TWO_BAND = TwoBandSizes(8, 8, (3, 9), 2, 4, (48, 64))
MU = 2048


def two_bands(windows):
    """Section 6.1.4, with each window's channels scaled together."""
    levels = pywt.wavedec(windows, "db4", level=3)
    noise = np.median(np.abs(levels[-1]), axis=-1, keepdims=True) / 0.6745
    details = [np.sign(x) * np.maximum(np.abs(x) - noise, 0) for x in levels[1:]]
    denoised = pywt.waverec([levels[0], *details], "db4").reshape(-1, windows.shape[-1])
    joined = denoised.ravel()  # one long filter run; the seams are a few samples in 200
    low = signal.savgol_filter(band_pass(joined, 0, 100, order=9), 51, 3)
    bands = []
    for band in (low, band_pass(joined, 100, 300, order=9)):
        band = band.reshape(windows.shape)
        band = np.sign(band) * np.log1p(MU * np.abs(band)) / np.log1p(MU)
        lowest = band.min((1, 2), keepdims=True)
        bands.append((band - lowest) / np.ptp(band, axis=(1, 2), keepdims=True))
    return np.stack(bands, 1).astype(np.float32)


def drills(count, rng):
    """Name, two-band windows and traits of each drill that has all eight sensors."""
    for _ in range(count):
        screening = random_screening(rng)
        signals = prepare(screening.recording, clean=False)
        activity = Activity.of(signals)
        for drill in screening.drills:
            windows = excerpt(signals, drill.sets).windows[::3]
            sets = [make_set(activity, Span(x.start_s, x.end_s), x.side) for x in drill.sets]
            if windows.shape[1] == 8:
                yield drill.name, two_bands(windows), traits(activity, sets)


def window_network(training, rng):
    windows = torch.from_numpy(np.concatenate([bands for _, bands, _ in training]))
    labels = torch.tensor([NAMES.index(name) for name, bands, _ in training for _ in bands])
    features, head = TwoBand(SMALL_TWO_BAND), nn.Linear(64, len(NAMES))

    def logits(bands):
        return head(features(*bands.unbind(1)))

    def batch_loss():
        rows = rng.integers(len(windows), size=64)
        return nn.functional.cross_entropy(logits(windows[rows]), labels[rows])

    fit(
        nn.ModuleList([features, head]), batch_loss, steps=1500, learning_rate=4e-3, title="windows"
    )
    return lambda bands: logits(torch.from_numpy(bands)).detach().softmax(1).mean(0).numpy()


def main():
    rng = seeded(1)
    by_windows = window_network(list(drills(200, rng)), rng)
    testing = list(drills(100, rng))
    methods = {
        "Two-band network, mean of the drill's windows": [by_windows(x) for _, x, _ in testing],
        "Shipped classifier": Classifier.shipped().predict(np.array([x for *_, x in testing]))[
            :, :9
        ],
    }
    classes = np.array([drill_class(name) for name in NAMES])
    same_class = classes[:, None] == classes
    truth = np.array([NAMES.index(name) for name, *_ in testing])
    print(f"| Of {len(truth)} drills | Hamstring holds as one | Nine ways |")
    for title, probabilities in methods.items():
        merged = classes[(np.array(probabilities) @ same_class).argmax(1)] == classes[truth]
        exact = np.argmax(probabilities, axis=1) == truth
        print(f"| {title} | {merged.mean():.1%} | {exact.mean():.1%} |")


if __name__ == "__main__":
    main()
