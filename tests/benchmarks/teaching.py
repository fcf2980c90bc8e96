"""Teaching: the drill book against Hudgins's features with LDA, and two losses for the encoder.

python -m tests.benchmarks.teaching DATA_DIR
"""

import sys
from collections import Counter
from pathlib import Path

import numpy as np
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from torch import nn

from analysis.classify.embedding import WINDOW
from analysis.classify.encoder import COMPACT_ENCODER, Encoder
from analysis.classify.encoder_training import LEARNING_RATE, STEPS, fit_triplets, simulated_muscles
from analysis.datasets.takes import DATA_SETS, takes
from analysis.evaluation.teaching import TASKS, Book, Episodes, accuracy
from analysis.nn.training import seeded


def hudgins(clip):
    """Mean absolute value, waveform length, zero crossings and slope sign changes, a window."""
    windows = clip.samples.reshape(len(clip.samples), -1, WINDOW).swapaxes(0, 1)
    slope = np.diff(windows)
    crossings = ((x[..., 1:] * x[..., :-1] < 0).sum(-1) for x in (windows, slope))
    return np.hstack([np.abs(windows).mean(-1), np.abs(slope).sum(-1), *crossings])


def hudgins_lda(examples, queries):
    """A query gets the majority of its windows' votes."""
    features = [hudgins(each) for each in examples]
    names = np.repeat([each.movement for each in examples], [len(each) for each in features])
    model = make_pipeline(StandardScaler(), LinearDiscriminantAnalysis())
    model.fit(np.concatenate(features), names)
    votes = model.predict(np.concatenate([hudgins(each) for each in queries]))
    return [Counter(each).most_common(1)[0][0] for each in np.split(votes, len(queries))]


class PlainTripletLoss(nn.Module):
    def forward(self, triplets, classes):
        return nn.functional.triplet_margin_loss(*triplets.unbind(1))


def plain_triplet_encoder():
    rng = seeded(0)
    encoder = Encoder(COMPACT_ENCODER)
    classes = simulated_muscles(rng)
    fit_triplets(
        encoder, classes, rng, steps=STEPS, learning_rate=LEARNING_RATE, loss=PlainTripletLoss()
    )
    return encoder


def main(data_dir):
    methods = {
        "Drill book": Book(Encoder.shipped()),
        "Plain triplet loss": Book(plain_triplet_encoder()),
        "Hudgins, LDA": hudgins_lda,
    }
    print("| Data | Method |", " | ".join(task.title for task in TASKS), "|")
    for data_set in DATA_SETS:
        source = Episodes(takes(data_dir, data_set))
        drawn = [source.draw(task) for task in TASKS]
        for title, method in methods.items():
            scores = (f"{accuracy(method, episodes)[0]:.1f}" for episodes in drawn)
            print(f"| {data_set} | {title} |", " | ".join(scores), "|", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
