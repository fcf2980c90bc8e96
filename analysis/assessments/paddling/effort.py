"""From the files to the test as it was paddled: its runs, and what each aimed at."""

from dataclasses import dataclass

import numpy as np

from analysis.assessments.inputs import Inputs, Part
from analysis.assessments.paddling import flywheel, listed, sampled
from analysis.assessments.paddling.pieces import Piece, pieces_at, pieces_in
from analysis.assessments.paddling.runs import Run, percent, run_of
from analysis.assessments.paddling.settings import DROPPED_TEMPOS, PROTOCOL_PCT, Settings
from analysis.assessments.paddling.strokes import LEFT, RIGHT, Strokes, mean, spread
from analysis.errors import InputError

MOST_RUNS = 64
_SLOWEST_KAYAK = 55  # strokes a minute, which rowers hardly reach
_LIKELY_PCT = (15, 150)  # of maximum power
_UNSTEADY_PCT = 20
_MOST_WATTS = 2500


@dataclass(frozen=True, eq=False)
class Effort:
    recordings: list[Strokes]
    pieces: list[Piece]
    runs: list[Run]
    maximum_w: float | None
    targets_pct: tuple[float, ...]  # one a run, or none
    no_targets: str  # why
    condition: str
    warnings: list[str]

    @property
    def by_force(self) -> bool:
        return any(run.strokes.force_n is not None for run in self.runs)

    @property
    def has_power(self) -> bool:
        return any(np.isfinite(run.power_w).any() for run in self.runs)

    def share(self, watts: float) -> float:
        return percent(watts, self.maximum_w)


def effort_in(inputs: Inputs, settings: Settings) -> Effort:
    recordings, warnings = _recordings(inputs, settings)
    if settings.run_times_s and len(recordings) > 1:
        raise InputError("Run times are for a test in one file. Clear them, or upload one file.")
    pieces, runs = list[Piece](), list[Run]()
    for strokes in recordings:
        given = settings.run_times_s
        pieces += (own := pieces_at(strokes, given) if given else pieces_in(strokes))
        alternating = _alternating(strokes, settings, warnings)
        found = (run_of(x, alternating, settings.dropped_tempos) for x in own if not x.left_out)
        runs += filter(None, found)
    if not runs:
        raise InputError("No left stroke is followed by a right one. Check the signals' sides.")
    if len(runs) > MOST_RUNS:
        raise InputError(
            f"The strokes fall into {len(runs)} runs, and the limit is {MOST_RUNS}. Check the "
            "column that numbers the runs, or give the run times."
        )
    targets, no_targets = _targets(settings, len(runs), warnings)
    warnings += _about_runs(pieces, runs, settings)
    condition = _condition(runs, targets, settings)
    maximum_w = settings.maximum_power_w
    return Effort(recordings, pieces, runs, maximum_w, targets, no_targets, condition, warnings)


def _recordings(inputs: Inputs, settings: Settings) -> tuple[list[Strokes], list[str]]:
    recordings, warnings, errors = [], list[str](), []
    for part in inputs.parts:
        try:
            recordings.append(strokes := _strokes(part, settings))
            warnings += strokes.warnings
        except InputError as error:
            errors.append(error)
            warnings.append(f"Recording {part.number} was left out. {error}")
    if not recordings:
        raise errors[0]
    kinds = {(x.source, x.force_n is None) for x in recordings}
    if len(kinds) > 1:
        raise InputError(
            "The files are not from the same kind of ergometer, or do not have the same signals, "
            "so they cannot be the runs of one test. Upload each as an assessment of its own."
        )
    return recordings, warnings


def _strokes(part: Part, settings: Settings) -> Strokes:
    if pulses := part.first("pulses"):
        strokes = flywheel.from_pulses(part, pulses, settings)
    elif listed.is_listed(part):
        strokes = listed.from_rows(part)
    else:
        strokes = sampled.from_samples(part, settings.threshold_n)
    if len(strokes) < 3:
        raise InputError("There are fewer than three whole strokes. Export the whole test.")
    if (watts := mean(strokes.power_w)) > _MOST_WATTS:
        raise InputError(
            f"The mean power comes to {watts:.0f} W, which nobody can paddle. Check its unit, or "
            "the flywheel's inertia and pulses a turn."
        )
    return strokes


def _alternating(strokes: Strokes, settings: Settings, warnings: list[str]) -> bool:
    if LEFT in strokes.side and RIGHT in strokes.side:
        return True
    if strokes.side.any():
        return False
    if settings.alternating is not None:
        return settings.alternating
    if strokes.source in listed.ROWING:
        return False
    quick = strokes.is_timed and bool(60 / np.median(strokes.duration_s) > _SLOWEST_KAYAK)
    taken = "two strokes, as in a kayak" if quick else "one stroke, as in rowing"
    warnings.append(
        f"The file does not tell left from right. A tempo was taken to be {taken}; if that is "
        "wrong, set “Strokes alternate”."
    )
    return quick


def _targets(settings: Settings, runs: int, warnings: list[str]) -> tuple[tuple[float, ...], str]:
    given = settings.targets_pct
    if len(given) in (1, runs):
        return given * (runs // len(given)), ""
    if given:
        return (), (
            f"{len(given)} targets were given, but the number of runs found is {runs}. Give one "
            "for each run, or give the run times."
        )
    if runs == len(PROTOCOL_PCT) and settings.maximum_power_w:
        warnings.append("No targets were given, so the protocol's 50, 60, 70 and 80% were assumed.")
        return PROTOCOL_PCT, ""
    return (), "No targets were given. Give each run's as a share of maximum power."


def _about_runs(pieces: list[Piece], runs: list[Run], settings: Settings) -> list[str]:
    warnings = []
    if idle := sum(len(x) for x in pieces if x.left_out):
        warnings.append(
            f"Strokes taken as warm-up, rest or a false start: {idle}. Check the runs on the first "
            "plot, and give the run times if they are wrong."
        )
    for number, run in enumerate(runs, start=1):
        if run.dropped < settings.dropped_tempos:
            warnings.append(
                f"Run {number} is too short to lose {settings.dropped_tempos} tempos at each end. "
                f"It lost {run.dropped}, and its figures rest on {len(run.tempos)}."
            )
        if run.tempos.size + 2 * run.dropped * run.tempos.shape[1] < 0.9 * len(run.piece) - 2:
            warnings.append(
                f"In run {number} over a tenth of the strokes have no partner on the other side, "
                "and were left out. Check the weaker side's sensor, and the stroke threshold."
            )
        lacking = np.isnan(run.power_w).mean()
        if 0.1 < lacking < 1:
            warnings.append(f"In run {number}, {lacking:.0%} of the tempos have no power.")
        if (varies := percent(spread(run.power_w), mean(run.power_w))) > _UNSTEADY_PCT:
            warnings.append(
                f"In run {number} power varies by {varies:.0f}% of its mean, so it may not be one "
                "steady effort. If it is a warm-up or several steps, give the run times."
            )
        share = percent(mean(run.power_w), settings.maximum_power_w)
        if share < _LIKELY_PCT[0] or share > _LIKELY_PCT[1]:
            warnings.append(
                f"Run {number} is at {share:.0f}% of the maximum power given. Check that figure, "
                "and that it is from the same ergometer."
            )
    return warnings


def _condition(runs: list[Run], targets: tuple[float, ...], settings: Settings) -> str:
    aims = f"targets {', '.join(f'{x:g}' for x in targets)}%"
    if len(targets) > 1 and len(set(targets)) == 1:
        aims = f"{len(targets)} runs at {targets[0]:g}%"
    words = [runs[0].strokes.source, aims if targets else "no targets"]
    if runs[0].tempos.shape[1] == 1 and runs[0].strokes.source not in listed.ROWING:
        words.append("a stroke a tempo")
    if settings.dropped_tempos != DROPPED_TEMPOS:
        words.append(f"{settings.dropped_tempos} tempos dropped")
    return "; ".join(words)
