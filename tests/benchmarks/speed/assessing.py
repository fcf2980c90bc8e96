"""`touchline assess` from start to finish: a real file of each kind, and a long 12-lead ECG.

python -m tests.benchmarks.speed.assessing DATA_DIR
"""

import statistics
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np

from analysis.assessments.cardiac import simulate
from analysis.assessments.cardiac.leads import STANDARD
from analysis.live.feed import write_table
from tests.benchmarks.speed import scratch
from tests.installation import BIN

RUNS = 3
REAL = {
    "cardiac": ["ecg-mitbih/100.hea"],
    "paddling": ["rowing/KayakFirst_Blue_4x500m.csv"],
    "lifting": ["squat/squats1_videoAndMocap.mot"],
    "gait": ["gait/ID0012_TW_01_emg.csv", "gait/ID0012_TW_01_cycles.csv"],
    "balance": ["sway/BDS00001.txt"],
}


def write_stress_test(path, minutes=30, rate_hz=500):
    """Simulated: the heart speeds up and recovers, and each lead is a mix of three."""
    beats_s = simulate.beat_times(60 * minutes * np.array([0, 0.7, 1]), [70, 170, 90])
    easi = simulate.ecg(beats_s, 60 * minutes, rate_hz)
    mixes = np.random.default_rng(0).uniform(-0.4, 0.8, (len(STANDARD), len(easi)))
    with path.open("wb") as file:
        write_table(mixes @ easi, rate_hz, STANDARD, file)
    return path


def report(title, kind, paths):
    run = partial(subprocess.run, check=True, capture_output=True)
    command = [BIN / "touchline", "assess", kind, *paths]
    median_s = statistics.median(scratch.seconds(run, command) for _ in range(RUNS))
    print(f"{title:<24}{median_s:5.1f} s", flush=True)


def main(data):
    for kind, names in REAL.items():
        report(kind, kind, [data / "assessments" / name for name in names])
    with tempfile.TemporaryDirectory() as folder:
        report("12 leads for 30 minutes", "cardiac", [write_stress_test(Path(folder, "ecg.csv"))])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
