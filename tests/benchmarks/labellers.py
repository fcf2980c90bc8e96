"""Drill times: the spike loss against cross-entropy alone, and envelopes against the waveform.

python -m tests.benchmarks.labellers DATA_DIR

Each network gets a short training run, so these compare designs and are not the shipped figures.
"""

import sys
import time
from pathlib import Path

import numpy as np
import torch

from analysis.arrays import runs
from analysis.datasets import lower_limb
from analysis.evaluation.figure import f1
from analysis.evaluation.labelling import cells
from analysis.labelling.activity import CELL, Activity, envelopes
from analysis.labelling.bouts import frame_logits
from analysis.labelling.examples import Examples
from analysis.labelling.training import SPIKE_WEIGHT, trained_labeller
from analysis.nn.losses import spike_loss
from analysis.nn.training import fit, seeded
from analysis.nn.windows import blend, cut, window_starts
from tests.benchmarks.waveform_network import WaveformLabeller, WaveformSizes, rectified

STEPS = 600
SMALL_WAVEFORM = WaveformSizes(4, 8, (3, 9), 1, 4, (24, 32), 48, 2)
WINDOW = WaveformLabeller.window_cells


def screenings(data_dir, held_out):
    for person in lower_limb.people(data_dir):
        if person.held_out is held_out:
            samples = np.array([channel.samples for channel in person.screening.channels])
            spans = [each.span_in_screening for each in person.sets]
            truth = cells(spans, person.screening.duration_s)
            yield samples[:, : len(truth) * CELL], truth


def threshold(samples):
    levels = envelopes(samples).sum(0).reshape(-1, 8).mean(1)
    return levels > 3 * np.percentile(levels, 5)


def on_envelopes(examples, spike_weight):
    torch.manual_seed(0)
    examples.rng = np.random.default_rng(0)
    labeller = trained_labeller(examples, STEPS, spike_weight)

    def label(samples):
        levels = Activity.from_levels((), envelopes(samples)).levels
        return frame_logits(levels, labeller).reshape(-1, 8).mean(1) > 0

    return label


def waveform_windows(samples, hop):
    starts = window_starts(samples.shape[1] // CELL, WINDOW, hop)
    return starts, np.array([rectified(x) for x in cut(samples, starts * CELL, WINDOW * CELL)])


def on_waveform(data_dir, rng):
    """Its channels are fixed, so it can learn only from the four-channel screenings."""
    windows, labels = [], []
    for samples, truth in screenings(data_dir, held_out=False):
        starts, found = waveform_windows(samples, hop=2)
        windows.append(found)
        labels.append(cut(truth.astype(np.float32), starts, WINDOW))
    windows, labels = (torch.from_numpy(np.concatenate(x)) for x in (windows, labels))
    network = WaveformLabeller(SMALL_WAVEFORM)

    def batch_loss():
        rows = rng.integers(len(windows), size=12)
        return spike_loss(network(windows[rows]), labels[rows], SPIKE_WEIGHT)

    fit(network, batch_loss, steps=STEPS, learning_rate=4e-3, title="waveform")

    def label(samples):
        starts, found = waveform_windows(samples, hop=4)
        return blend(network.predict(found), starts, samples.shape[1] // CELL) > 0

    return label


def main(data_dir):
    rng = seeded(0)
    examples = Examples(data_dir, rng, screenings=150)
    labellers = {
        "Envelope threshold": threshold,
        "Waveform network": on_waveform(data_dir, rng),
        "Envelope network, cross-entropy alone": on_envelopes(examples, 0),
        "Envelope network, spike loss": on_envelopes(examples, SPIKE_WEIGHT),
        "Envelope network, spike loss at 0.8": on_envelopes(examples, 0.8),
    }
    recordings, truth = zip(*screenings(data_dir, held_out=True), strict=True)
    print("| Labeller | F1 | Stretches marked (10 are true) | CPU seconds |")
    for title, label in labellers.items():
        began = time.process_time()
        found = [label(samples) for samples in recordings]
        spent = time.process_time() - began
        score = f1(np.concatenate(truth), np.concatenate(found))
        print(f"| {title} | {score:.3f} | {sum(len(runs(x)) for x in found)} | {spent:.2f} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
