"""Strokes from an export that lists them, a row each."""

from dataclasses import replace

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.assessments.curves import CYCLE, bridged
from analysis.assessments.inputs import MissingSignalError, Part
from analysis.assessments.paddling import strokes
from analysis.assessments.paddling.sampled import SLOWEST_HZ
from analysis.assessments.paddling.strokes import LEFT, RIGHT, Curve, Strokes, unknown
from analysis.errors import InputError
from analysis.io.formats import rp3, speedcoach, stroke_table

ROWING = (rp3.NAME, speedcoach.NAME)
_STROKE_S = (0.2, 15.0)  # what a usual stroke can last


def is_listed(part: Part) -> bool:
    if part.format in (*ROWING, stroke_table.NAME):
        return True
    pull = part.first("force") or part.first("power")
    if pull is None or pull.rate_hz is not None:
        return pull is None or pull.known_rate_hz < SLOWEST_HZ
    # With no times at all: a sampled pull falls to nothing between strokes, and their means do not.
    known = np.abs(pull.samples[np.isfinite(pull.samples)])
    return not len(known) or bool(np.percentile(known, 25) > 0.15 * np.percentile(known, 90))


def from_rows(part: Part) -> Strokes:
    lead = part.first("power") or part.first("stroke_rate") or part.first("stroke_time")
    if lead is None:
        raise MissingSignalError(
            "There is no force or power to find strokes in. EMG must be in the same file as they "
            f"are, and force must be sampled at {SLOWEST_HZ:g} Hz or more."
        )
    count = max(len(x.samples) for x in part.traces if x.role not in ("force_curves", "emg"))

    def column(role: str, side: Side | None = None) -> Floats:
        values = unknown(count)
        for trace in [x for x in part.all(role) if x.side is side][:1]:
            values[: len(trace.samples)] = trace.samples
        return values

    time_s, rate = column("stroke_time"), column("stroke_rate")
    if lead.rate_hz and lead.rate_hz < SLOWEST_HZ and np.isnan(time_s).all():
        time_s = np.arange(count) / lead.rate_hz
    power, side = column("power"), np.nan_to_num(np.sign(column("stroke_side"))).astype(int)
    left, right = column("power", Side.LEFT), column("power", Side.RIGHT)
    paired = bool((np.isfinite(left) & np.isfinite(right)).any())
    if paired:
        power = (left + right) / 2
    elif np.isnan(power).all():
        power, side = np.fmax(left, right), LEFT * np.isfinite(left) + RIGHT * np.isfinite(right)
    rate = np.where(rate > 0, rate, np.nan)
    stated_s = column("stroke_duration")
    # Rows of rest, and a row's place that a time column left empty, are no strokes.
    by_power = part.format not in ROWING and np.isfinite(power).any()
    real = power > 0 if by_power else np.isfinite(rate)
    if real.sum() < 3:
        raise InputError("The file lists fewer than three strokes. Export the whole test.")
    start_s, duration_s, restarts = _timed(time_s[real], stated_s[real], 60 / rate[real])
    interval = column("interval")[real]
    curves = part.first("force_curves")
    found = Strokes(
        part,
        part.format if part.format in ROWING else "table of strokes",
        start_s,
        duration_s,
        power[real],
        side[real],
        restarts if np.isnan(interval).all() else interval,
        column("peak_force")[real],
        column("boat_speed")[real],
        drive_curves=_over_drive(curves.samples, count)[real] if curves else None,
    )
    if paired:
        return _a_row_a_tempo(found, left[real], right[real])
    return _from_log(found, rate[real]) if _is_log(time_s[real], rate[real]) else found


def _timed(time_s: Floats, stated_s: Floats, by_rate_s: Floats) -> tuple[Floats, Floats, Floats]:
    """Each stroke's start and duration, and how often the clock has begun again before it."""
    own_s = stated_s if np.isfinite(stated_s).any() else by_rate_s
    restarts = np.zeros(len(time_s))
    if np.isfinite(time_s).sum() > 2:
        clock_s = bridged(time_s)
        steps = np.diff(clock_s)
        restarts[1:] = np.cumsum(steps < 0)
        steps = np.where(steps < 0, np.maximum(clock_s[1:], np.median(steps)), steps)
        is_time_of_day = not 0 <= clock_s[0] < 3600
        start_s = np.cumsum([0 if is_time_of_day else clock_s[0], *steps])
        by_clock_s = strokes.durations(start_s)
        # A rate is finer than the clock, but some consoles count a left and a right as one.
        agrees = np.isfinite(own_s).any() and 0.8 < np.nanmedian(by_clock_s / own_s) < 1.25
        duration_s = np.where(np.isfinite(own_s), own_s, by_clock_s) if agrees else by_clock_s
    elif np.isfinite(own_s).any():
        duration_s = bridged(own_s)
        start_s = np.cumsum(duration_s) - duration_s
    else:
        return np.arange(1.0, len(time_s) + 1), unknown(len(time_s)), restarts
    if not _STROKE_S[0] <= (usual_s := np.median(duration_s)) <= _STROKE_S[1]:
        raise InputError(
            f"By the file's times a stroke lasts {usual_s:.3g} s, which cannot be right. Put the "
            "unit in the heading, as in “Time (ms)”, and give a row for each stroke."
        )
    return start_s, np.where(duration_s > 0, duration_s, usual_s), restarts


def _over_drive(samples: Floats, count: int) -> Floats:
    curves = np.full((count, len(CYCLE)), np.nan)
    if len(samples) % count == 0:
        for curve, row in zip(curves, samples.reshape(count, -1), strict=True):
            if len(forces := row[np.isfinite(row)]) > 4:
                curve[:] = np.interp(CYCLE, np.linspace(0, 100, len(forces)), forces)
    return curves


def _a_row_a_tempo(rows: Strokes, left: Floats, right: Floats) -> Strokes:
    half_s = rows.duration_s / 2
    second_s = rows.start_s + np.nan_to_num(half_s, nan=0.5)
    return replace(
        rows,
        start_s=np.column_stack([rows.start_s, second_s]).ravel(),
        duration_s=half_s.repeat(2),
        power_w=np.column_stack([left, right]).ravel(),
        side=np.tile([LEFT, RIGHT], len(rows)),
        interval=rows.interval.repeat(2),
        peak_force_n=rows.peak_force_n.repeat(2),
        boat_speed_m_s=rows.boat_speed_m_s.repeat(2),
        drive_curves=None,
        warnings=[
            "Each row has a left and a right power, so it was taken as a tempo, with the mean of "
            "the two as its power."
        ],
    )


def _is_log(time_s: Floats, rate: Floats) -> bool:
    """Whether the rows tick with a clock, whatever the strokes do."""
    steps = np.diff(time_s)
    if not np.isfinite(steps).all() or not np.isfinite(rate).all():
        return False
    ticks = np.mean(np.abs(steps - np.median(steps)) < 1e-3) > 0.95
    return bool(ticks and np.median(steps) >= 1 and abs(np.median(steps * rate[1:]) - 60) > 3)


def _from_log(rows: Strokes, rate: Floats) -> Strokes:
    """Strokes are counted off from the rate, and each takes the mean of its rows."""
    tick_s = np.median(np.diff(rows.start_s))
    counted = np.concatenate([[0], np.cumsum(rate * tick_s / 60)])
    edges = np.interp(np.arange(int(counted[-1]) + 1), counted, np.arange(len(counted)))
    at, blank = edges[:-1].astype(int), unknown(len(edges) - 1)
    return replace(
        rows,
        source="log of power",
        start_s=rows.start_s[at] + (edges[:-1] - at) * tick_s,
        duration_s=np.diff(edges) * tick_s,
        power_w=Curve(rows.power_w, 1).means(edges[:-1] - 0.5, edges[1:] - 0.5),
        side=np.zeros(len(at), int),
        interval=rows.interval[at],
        peak_force_n=blank,
        boat_speed_m_s=rows.boat_speed_m_s[at],
        warnings=[
            f"The file has a row every {tick_s:g} s, not one a stroke. Strokes were counted from "
            "the stroke rate, and fluidity will look better than it is."
        ],
    )
