"""`touchline assess` from start to finish: a real file of each kind, and a long 12-lead ECG.

python -m tests.benchmarks.speed.assessing DATA_DIR
"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from analysis.assessments.cardiac import simulate
from analysis.live.feed import write_table
from tests.installation import BIN

RUNS = 3
REAL = {
    "cardiac": ["ecg-mitbih/100.hea"],
    "paddling": ["rowing/KayakFirst_Blue_4x500m.csv"],
    "lifting": ["squat/squats1_videoAndMocap.mot"],
    "gait": ["gait/ID0012_TW_01_emg.csv", "gait/ID0012_TW_01_cycles.csv"],
    "balance": ["sway/BDS00001.txt"],
}
LEADS = ("I", "II", "III", "aVR", "aVL", "aVF", *(f"V{at}" for at in range(1, 7)))


def write_stress_test(path, minutes=30, rate_hz=500):
    """Simulated: the heart speeds up and recovers, and each lead is a mix of three."""
    beats_s = simulate.beat_times(60 * minutes * np.array([0, 0.7, 1]), [70, 170, 90])
    easi = simulate.ecg(beats_s, 60 * minutes, rate_hz)
    mixes = np.random.default_rng(0).uniform(-0.4, 0.8, (len(LEADS), len(easi)))
    with path.open("wb") as file:
        write_table(mixes @ easi, rate_hz, LEADS, file)
    return path


def report(title, kind, paths):
    times_s = []
    for _ in range(RUNS):
        started = time.perf_counter()
        subprocess.run([BIN / "touchline", "assess", kind, *paths], check=True, capture_output=True)
        times_s.append(time.perf_counter() - started)
    print(f"{title:<24}{statistics.median(times_s):5.1f} s", flush=True)


def main(data):
    for kind, names in REAL.items():
        report(kind, kind, [data / "assessments" / name for name in names])
    with tempfile.TemporaryDirectory() as folder:
        report("12 leads for 30 minutes", "cardiac", [write_stress_test(Path(folder, "ecg.csv"))])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
