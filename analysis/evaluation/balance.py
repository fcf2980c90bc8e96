"""Sway against the values that were published with the same trials."""

import csv
from collections.abc import Iterator
from pathlib import Path

from analysis.assessments import balance
from analysis.assessments.running import sort_signals
from analysis.datasets.folder import files
from analysis.evaluation.figure import Figure
from analysis.io.all_signals import read_signals

_PUBLISHED = {
    "COParea": ("ellipse_area_cm2", "ellipse area"),
    "COPvelo": ("mean_velocity_cm_s", "mean velocity"),
    "COPmfreq": ("mean_frequency_hz", "mean frequency"),
}
_LEFT_OUT = {"centre-of-pressure columns": (), "forces and moments": ("COPx", "COPy")}


def figures(data_dir: Path) -> Iterator[Figure]:
    reference = files(data_dir, "assessments/sway/reference.tsv")[0]
    with reference.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    trials = [read_signals([reference.with_name(f"{row['Trial']}.txt")]) for row in rows]
    for source, labels in _LEFT_OUT.items():
        choices = dict.fromkeys(labels)
        values = [sort_signals(balance.KIND, x, choices).assess({}).values for x in trials]
        for column, (key, words) in _PUBLISHED.items():
            worst = max(
                abs(float(ours[key] or 0) / float(row[column]) - 1)
                for ours, row in zip(values, rows, strict=True)
            )
            measure = f"largest error of the {words}, in parts per million"
            yield Figure(
                f"standing trials, from {source}", True, measure, 1e6 * worst, "", len(rows)
            )
