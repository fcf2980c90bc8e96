"""The cardiac assessment's tables."""

from collections.abc import Iterator

import numpy as np

from analysis.assessments.cardiac.calibration import LIGHT_W, Calibration
from analysis.assessments.cardiac.course import over_known
from analysis.assessments.cardiac.findings import Findings
from analysis.assessments.cardiac.pressure import Cuff
from analysis.assessments.outcome import Column, Table

_MOST_ROWS = 30
DERIVED = "Derived leads are worked out from ES, AS and AI, and only approximate recorded ones."
_RATE, _JT = Column("heart_rate_bpm", "Heart rate", "bpm", 0), Column("jt_ms", "JT", "ms", 0)
_POWER = Column("power_w", "Power", "W", 0)
_SYSTOLIC = Column("systolic_mmhg", "Systolic (estimated)", "mmHg", 0)


def tables_of(found: Findings) -> Iterator[Table]:
    if len(found.course.times_s):
        yield _over_time(found)
    if not found.segments.missing:
        yield _by_lead(found)
    if calibration := found.pressure.calibration:
        if len(found.pressure.cuff.times_s):
            yield _cuff(found.pressure.cuff, calibration)
        yield _curves(calibration)


def _over_time(found: Findings) -> Table:
    course = found.course
    measures = {
        _RATE: course.heart_rate_bpm,
        _JT: 1000 * course.jt_s,
        _POWER: found.watts,
        _SYSTOLIC: found.pressure.systolic_mmhg,
        Column("double_product", "Inner power", "", 0): found.inner_power,
        Column("productivity", "Power / inner power", "", 2): found.watts / found.inner_power,
        Column("state_index_pct", "State index", "%", 0): found.state_index,
    }
    known = {column: x for column, x in measures.items() if np.isfinite(x).any()}
    step = int(course.times_s[-1] / 60 // _MOST_ROWS) + 1
    minutes = (course.times_s / 60 // step).astype(int) * step
    rows = (
        (minute, *(over_known(values[minutes == minute], 50) for values in known.values()))
        for minute in np.unique(minutes)
    )
    columns = (Column("minute", "From minute", decimals=0), *known)
    return Table.of("over_time", "Through the recording", columns, rows, "Each is a median.")


def _by_lead(found: Findings) -> Table:
    leads, fastest = found.segments.leads, found.course.rr_s.argmin()
    columns = (
        Column("lead", "Lead"),
        Column("st_mv", "Median level", "mV", 2),
        Column("lowest_st_mv", "Lowest", "mV", 2),
        Column("highest_st_mv", "Highest", "mV", 2),
        Column("st_slope_mv_s", "Median slope", "mV/s"),
        Column("peak_st_mv", "Level at peak rate", "mV", 2),
        Column("peak_st_slope_mv_s", "Slope at peak rate", "mV/s"),
    )
    rows = (
        (
            lead.words,
            *(over_known(lead.level_mv, percentile) for percentile in (50, 0, 100)),
            over_known(lead.slope_mv_s, 50),
            lead.level_mv[fastest],
            lead.slope_mv_s[fastest],
        )
        for lead in leads
    )
    return Table.of("st", "ST by lead", columns, rows, DERIVED * any(x.derived for x in leads))


def _cuff(cuff: Cuff, calibration: Calibration) -> Table:
    columns = (Column("time_s", "Time", "s", 0), _POWER, _RATE, _JT)
    values = (cuff.times_s, cuff.watts, cuff.rate_bpm, 1000 * cuff.jt_s)
    return Table.of(
        "cuff",
        "Cuff readings",
        (*columns, Column("cuff_mmhg", "Cuff", "mmHg", 0), _SYSTOLIC),
        zip(*values, cuff.systolic_mmhg, cuff.estimates(calibration), strict=True),
    )


def _curves(calibration: Calibration) -> Table:
    columns = (
        Column("load", "Load"),
        Column("double_product", "Inner power, with JT in seconds"),
        Column("shortest_jt_ms", "From JT", "ms", 0),
        Column("longest_jt_ms", "To JT", "ms", 0),
    )
    curves = (
        (f"Up to {LIGHT_W} W", "×", calibration.light),
        (f"Above {LIGHT_W} W" if calibration.by_load else "Any", "/", calibration.heavy),
    )
    rows = (
        (
            load,
            f"{x.slope:.1f} {sign} JT {'−' if x.intercept < 0 else '+'} {abs(x.intercept):.1f}",
            1000 * x.shortest_s,
            1000 * x.longest_s,
        )
        for load, sign, x in curves
        if x
    )
    return Table.of("calibration", "Pressure calibration", columns, rows)
