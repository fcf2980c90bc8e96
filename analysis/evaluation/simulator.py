"""Whether healthy simulated players vary as much as the thesis's real ones."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from analysis.anatomy import MONTAGE
from analysis.evaluation.figure import Figure
from analysis.metrics import measure
from analysis.metrics.results import Metrics
from analysis.pipeline import prepare
from analysis.protocol import DRILL_TYPES
from analysis.simulate import simulate_screening
from analysis.simulate.player import Player
from analysis.simulate.sensors import Conditions

_QUIET = Conditions(artefacts_per_minute=0, activity_chance=0)
_THESIS_CV = (48, 25, 28, 24)  # table 7.1, in montage order


def figures(data_dir: Path, players: int = 20, days: int = 8) -> Iterator[Figure]:
    seasons = [[_claw(player, day) for day in range(days)] for player in range(players)]
    claws = [metrics for season in seasons for metrics in season]
    data = "healthy players' hamstring claw"

    def median(title: str, values: list[float | None], unit: str) -> Figure:
        known = [value for value in values if value is not None]
        return Figure(data, False, title, float(np.median(known)), unit, len(known))

    yield median("compensation (thesis: about 10)", [x.compensation for x in claws], "%")
    yield median("recruitment anomaly (thesis: 0.19)", [x.recruitment_anomaly for x in claws], "%")
    hamstrings = [channel for metrics in claws for channel in metrics.channels[2:6]]
    yield median("median frequency (thesis: 96)", [x.median_frequency_hz for x in hamstrings], "Hz")
    peaks = np.array(
        [[[x.peak for x in day.channels] for day in season] for season in seasons], float
    )
    variation = 100 * np.nanstd(peaks, axis=1, ddof=1) / np.nanmean(peaks, axis=1)
    for at, (muscle, thesis) in enumerate(zip(MONTAGE, _THESIS_CV, strict=True)):
        both_sides = variation[:, 2 * at : 2 * at + 2].ravel().tolist()
        yield median(f"day-to-day CV, {muscle.words} (thesis: {thesis})", both_sides, "%")


def _claw(player: int, day: int) -> Metrics:
    screening = simulate_screening(
        ["hamstring_claw"], 1000 * player + day, player=Player(player), conditions=_QUIET
    )
    signals = prepare(screening.recording, clean=False)
    return measure(signals, screening.drills[0].sets, DRILL_TYPES["hamstring_claw"].targets)
