"""How well flags or scores tell risky screenings from safe ones."""

from collections.abc import Sequence

import numpy as np

from analysis.arrays import Floats, Ints, Mask


def table_measures(flagged: Sequence[bool], risky: Sequence[bool]) -> dict[str, float]:
    """Those of the thesis's table 7.4, in %. One with no cases to go on is left out."""
    said, truth = np.asarray(flagged, bool), np.asarray(risky, bool)
    cases: dict[str, Mask] = {
        "accuracy": said == truth,
        "recall": said[truth],
        "precision": truth[said],
        "specificity": ~said[~truth],
        "negative predictive value": ~truth[~said],
        "false discovery rate": ~truth[said],
        "false omission rate": truth[~said],
        "F1": np.concatenate([said[truth], truth[said]]),
    }
    return {name: 100 * float(each.mean()) for name, each in cases.items() if len(each)}


def average_precision(scores: Sequence[float], risky: Sequence[bool]) -> float:
    """The area under the precision-recall curve, as a sum of steps."""
    _, flagged, caught = _at_each_threshold(scores, risky)
    return float(np.diff(caught, prepend=0) @ (caught / flagged) / max(sum(risky), 1))


def best_f1_threshold(scores: Sequence[float], risky: Sequence[bool]) -> float:
    """The score from which flagging gives the highest F1 (equation 7.23)."""
    thresholds, flagged, caught = _at_each_threshold(scores, risky)
    return float(thresholds[np.argmax(caught / (flagged + sum(risky)))])


def _at_each_threshold(scores: Sequence[float], risky: Sequence[bool]) -> tuple[Floats, Ints, Ints]:
    """Each distinct score from the highest down, how many reach it, and how many risky ones."""
    values, truth = np.asarray(scores, float), np.asarray(risky, bool)
    thresholds = np.unique(values)[::-1]
    flagged = len(values) - np.searchsorted(np.sort(values), thresholds)
    return thresholds, flagged, truth.sum() - np.searchsorted(np.sort(values[truth]), thresholds)
