"""Measure the shipped models, and print the table of docs/accuracy.md.

Real figures come from people whom no training run saw. All of it takes about 45 minutes.
"""

import argparse
import importlib
from pathlib import Path

_PARTS = {
    "labelling": "Drill times",
    "artefacts": "Artefacts",
    "classifying": "Naming drills",
    "spared_leg": "A badly spared leg",
    "routine": "Earlier screenings and the usual order",
    "club_book": "A club's drill book",
    "teaching": "Teaching real movements",
    "risk_montage": "Risk, on real sets",
    "risk_repeats": "Risk, on real repeat recordings",
    "risk_season": "Risk, in a season",
    "force": "Force in a recording",
    "copies": "Knowing a recording again",
    "simulator": "The simulator",
    "paddling": "Paddling",
    "lifting": "Lifting",
    "cardiac": "Cardiac load",
    "live": "Live monitor",
    "gait": "Gait",
    "trunk": "Trunk",
    "balance": "Balance",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--data", type=Path, required=True, help="the folder of public recordings")
    parser.add_argument(
        "--only",
        nargs="+",
        choices=_PARTS,
        default=_PARTS,
        metavar="PART",
        help=f"any of: {', '.join(_PARTS)}",
    )


def run(arguments: argparse.Namespace) -> None:
    from analysis.datasets.folder import files

    files(arguments.data, "lower-limb/screenings/drills.csv")
    for part in arguments.only:
        print(
            f"\n## {_PARTS[part]}\n\n| Data | Signal | Measure | Result | Cases |\n|{' --- |' * 5}"
        )
        for figure in importlib.import_module(f"analysis.evaluation.{part}").figures(
            arguments.data
        ):
            result = f"{figure.value:.{1 if figure.unit and abs(figure.value) >= 1 else 3}f}"
            cells = (
                figure.data,
                "real" if figure.real else "simulated",
                figure.measure,
                f"{result}{'' if figure.unit in ('', '%') else ' '}{figure.unit}",
                figure.count or "",
            )
            print("|", " | ".join(map(str, cells)), "|", flush=True)
