"""Scores that several stages' evaluations use."""

from analysis.arrays import Mask


def f1(truth: Mask, found: Mask) -> float:
    return float(2 * (truth & found).sum() / max(1, truth.sum() + found.sum()))
