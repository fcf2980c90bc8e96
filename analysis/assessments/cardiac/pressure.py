"""Systolic pressure through a recording, from this test's cuff readings or an earlier test's."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import msgspec
import numpy as np

from analysis.arrays import Floats
from analysis.assessments.cardiac.calibration import LIGHT_W, POSSIBLE_MMHG, Calibration, calibrate
from analysis.assessments.cardiac.course import Course
from analysis.assessments.cardiac.load import Load
from analysis.assessments.cardiac.measurement import STRETCH_S
from analysis.assessments.cardiac.settings import Rows
from analysis.assessments.inputs import Inputs
from analysis.assessments.settings import SettingError

FRESH_DAYS, STALE_DAYS = 61, 183
_POOR_FIT = 10  # %
_NONE = (
    "There is no pressure calibration for this athlete, so systolic pressure was not estimated. "
    "Record a step test, and give its cuff readings."
)
_TOO_FEW = (
    f"The cuff readings give no calibration. It takes three above {LIGHT_W} W, or two up to "
    f"{LIGHT_W} W, over which JT shortens as the pressure and heart rate rise."
)


class Cuff(NamedTuple):
    """The readings, and the ECG at each."""

    times_s: Floats
    systolic_mmhg: Floats
    watts: Floats
    jt_s: Floats
    rate_bpm: Floats

    def estimates(self, calibration: Calibration) -> Floats:
        return calibration.systolic_mmhg(self.jt_s, self.rate_bpm, self.watts)[0]

    def error(self, calibration: Calibration | None) -> float:
        """The mean miss, in % of the reading."""
        if calibration is None:
            return np.nan
        misses = np.abs(self.estimates(calibration) / self.systolic_mmhg - 1)
        return 100 * float(np.nanmean(misses)) if np.isfinite(misses).any() else np.nan


@dataclass(frozen=True, eq=False)
class Pressure:
    systolic_mmhg: Floats  # for each stretch
    cuff: Cuff
    calibration: Calibration | None = None
    age_days: int | None = None
    earlier_error: float = np.nan  # of the earlier calibration, against this test's readings
    missing: str = ""
    warnings: tuple[str, ...] = ()
    kept: dict[str, Any] = field(default_factory=dict)


def pressure_of(inputs: Inputs, rows: Rows, lead_set: str, course: Course, load: Load) -> Pressure:
    cuff, warnings = _cuff(rows, course, load)
    earlier, age_days, why_none = _latest(inputs, lead_set)
    made = calibrate(lead_set, cuff.jt_s, cuff.rate_bpm, cuff.systolic_mmhg, cuff.watts)
    if made:
        age_days = 0
        warnings += _of_a_new_one(made, cuff)
    elif rows:
        warnings.append(_TOO_FEW)
        why_none = _TOO_FEW
    calibration = made or earlier
    if calibration is None:
        unknown = np.full(len(course.times_s), np.nan)
        short = "There is no pressure calibration for these leads."
        return Pressure(unknown, cuff, missing=short, warnings=(*warnings, why_none))
    watts = load.about(course.times_s, STRETCH_S)
    systolic, extrapolated = calibration.systolic_mmhg(course.jt_s, course.heart_rate_bpm, watts)
    if calibration.by_load and np.isnan(watts).any():
        warnings.append("Where the load is not known, JT alone chose the calibration's curve.")
    if extrapolated.any():
        warnings.append(
            f"For {extrapolated.mean():.0%} of the time JT is outside the calibration's range, so "
            "the pressure there is extrapolated."
        )
    if (unknown_share := np.isnan(systolic).mean() if len(systolic) else 1) > 0:
        warnings.append(
            f"For {unknown_share:.0%} of the time there is no pressure estimate, since JT is "
            "unclear or far outside the calibration. The true peak may be higher."
        )
    return Pressure(
        systolic,
        cuff,
        calibration,
        age_days,
        cuff.error(earlier),
        "JT is unclear, or far outside the range of the calibration.",
        (*warnings, *_of_its_age(age_days)),
        {"calibration": msgspec.to_builtins(made)} if made else {},
    )


def _cuff(rows: Rows, course: Course, load: Load) -> tuple[Cuff, list[str]]:
    table = np.array(rows) if rows else np.empty((0, 2))
    low, high = POSSIBLE_MMHG
    if table.shape[1] not in (2, 3) or ((table[:, 1] < low) | (table[:, 1] > high)).any():
        raise SettingError(
            "cuff",
            "Cuff readings: each row takes the seconds from the start, the systolic pressure "
            f"({low} to {high} mmHg), and perhaps the watts.",
        )
    times_s = table[:, 0]
    # The load just before it, since a reading is often taken as its stage ends.
    watts = table[:, 2] if table.shape[1] == 3 else load.about(times_s - 5, 10)
    jt_s, rate_bpm = course.at(times_s, course.jt_s), course.at(times_s, course.heart_rate_bpm)
    clear = np.isfinite(jt_s)
    cuff = Cuff(times_s[clear], table[clear, 1], watts[clear], jt_s[clear], rate_bpm[clear])
    lost = ", ".join(f"{each:g}" for each in times_s[~clear])
    return cuff, [f"Cuff readings at {lost} s were left out: the ECG has no JT there."] * bool(lost)


def _latest(inputs: Inputs, lead_set: str) -> tuple[Calibration | None, int | None, str]:
    """The last calibration with these leads and its age, or why there is none."""
    missing = _NONE
    for date, outcome in reversed(inputs.earlier):
        try:
            calibration = msgspec.convert(outcome.kept.get("calibration"), Calibration)
        except msgspec.ValidationError:
            continue
        if inputs.date and date > inputs.date:
            continue
        if calibration.lead_set == lead_set:
            return calibration, (inputs.date - date).days if inputs.date else None, ""
        missing = (
            "The athlete's pressure calibration was made with other leads, and does not hold for "
            "these. Use the same leads, or calibrate again."
        )
    return None, None, missing


def _of_a_new_one(made: Calibration, cuff: Cuff) -> list[str]:
    warnings = []
    if not made.by_load:
        warnings.append("Without the load at each cuff reading, one curve was fitted to them all.")
    elif not (made.light and made.heavy):
        loads = f"{'above' if made.light else 'up to'} {LIGHT_W} W"
        warnings.append(f"The cuff readings give no calibration for loads {loads}.")
    if (error := cuff.error(made)) > _POOR_FIT:
        warnings.append(
            f"The calibration misses its own cuff readings by {error:.0f}%. Check their times "
            "and values before relying on it."
        )
    return warnings


def _of_its_age(days: int | None) -> list[str]:
    if days is None:
        return ["The recording has no date, so the calibration's age is not known."]
    if days >= STALE_DAYS:
        return [
            f"The pressure calibration is {days} days old. After six months, with illness or "
            "injury between, the method's authors found errors over 20%. Calibrate again."
        ]
    if days > FRESH_DAYS:
        return [
            f"The pressure calibration is {days} days old. The method's authors found errors "
            "under 10% only within two months. Calibrate again."
        ]
    return []
