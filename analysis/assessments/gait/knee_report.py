"""The knee's plots and figures: its curve, its estimate from EMG, and its heel strikes."""

from collections.abc import Sequence

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.assessments.curves import CYCLE, over_cycle
from analysis.assessments.gait.contacts import lateness_s
from analysis.assessments.gait.knee import flexion
from analysis.assessments.gait.knee_estimate import LEAST_S, Estimate, estimate
from analysis.assessments.gait.patterns import CYCLE_LABEL
from analysis.assessments.gait.strides import Leg, keyed, named
from analysis.assessments.gait.walks import Walk
from analysis.assessments.outcome import Column, Metric, Outcome, Plot, Series, Style, Table

_SAME_EVENT_S = 0.25


def knee_report(walks: Sequence[Walk], published_too: bool) -> Outcome:
    metrics, curves, plots, rows, warnings = [], [], [], [], []
    for leg in (*Side, None):
        own = [walk for walk in walks if leg in walk.knees and leg in walk.strides]
        if unitless := [walk for walk in own if not walk.knees[leg].unit]:
            warnings.append(
                "The file does not give the knee angle's unit, so it is neither drawn nor "
                "estimated from EMG. Say whether it is in degrees or radians."
            )
        if not (own := [walk for walk in own if walk not in unitless]):
            continue
        curves += _curve(own, leg)
        longest = max(own, key=lambda walk: len(walk.strides[leg]))
        muscles = [each for each in longest.emg if each.trace.side is leg]
        found = estimate(muscles, longest.knees[leg], published_too) if muscles else None
        metrics.append(_metric(leg, found))
        if found:
            guesses = (found.estimated, found.mean, found.by_paper)
            errors = [found.error(each) for each in guesses if each is not None]
            rows.append(((leg or "not stated").capitalize(), len(muscles), *errors))
            plots.append(_plot(leg, found))
    if curves:
        note = "Mean and SD, with bending upwards. Zero is wherever the sensor was zeroed."
        plots.insert(0, Plot("knee", "Knee angle", CYCLE_LABEL, "Flexion (°)", tuple(curves), note))
    tables = (_table(rows),) if rows else ()
    return Outcome((*metrics, *_rule_error(walks)), tables, tuple(plots), tuple(warnings))


def rule_errors_s(walk: Walk, strikes: bool = True) -> Floats:
    """How late the knee's rule is for each measured event. Infinite where it missed one."""
    errors = [
        lateness_s(knee.strikes_s, foot.strikes_s)
        if strikes
        else lateness_s(knee.offs_s, foot.offs_s)
        for leg, foot in walk.feet.items()
        if (knee := walk.by_knee.get(leg)) and walk.feet_are_known
    ]
    joined = np.concatenate([np.empty(0), *errors])
    return np.where(np.abs(joined) < _SAME_EVENT_S, joined, np.inf)


def _rule_error(walks: Sequence[Walk]) -> list[Metric]:
    measured = [walk for walk in walks if walk.source and walk.source.is_measured]
    errors_s = np.concatenate([np.empty(0), *map(rule_errors_s, measured)])
    found_s = np.abs(errors_s[np.isfinite(errors_s)])
    metric = Metric(
        "knee_heel_strike_error_ms",
        "Heel strikes from the knee: error",
        1000 * found_s.mean() if len(found_s) else None,
        "ms",
        0,
        "The knee angle shows none of the measured heel strikes. Check its side and its clock.",
        f"How far the knee angle alone is from the measured heel strikes, on average. It finds "
        f"{len(found_s)} of {len(errors_s)}.",
    )
    return [metric] if len(errors_s) else []


def _curve(walks: Sequence[Walk], leg: Leg) -> list[Series]:
    rows = []
    for walk in walks:
        angle, rate_hz = flexion(walk.knees[leg]), walk.knees[leg].known_rate_hz
        within = (x for x in walk.strides[leg] if x.start_s >= 0 and x.end_s * rate_hz < len(angle))
        rows += [over_cycle(angle, rate_hz, each.start_s, each.end_s) for each in within]
    if not (rows := [row for row in rows if np.isfinite(row).all()]):
        return []
    mean, sd, name = np.mean(rows, axis=0), np.std(rows, axis=0), (leg or "knee").capitalize()
    return [
        Series.between(name, CYCLE, mean - sd, mean + sd, leg),
        Series.of(name, CYCLE, mean, side=leg),
    ]


def _metric(leg: Leg, found: Estimate | None) -> Metric:
    return Metric(
        keyed("knee_rmse", leg, "deg"),
        named("Knee angle from EMG: error", leg),
        found.error(found.estimated) if found else None,
        "°",
        missing=f"It needs {LEAST_S} s of that leg's EMG and knee angle together.",
        meaning="The RMS error of a model that learns this athlete's knee angle from the muscles, "
        "on a part of the walk that it has not seen. Short or uneven walks raise it.",
    )


def _table(rows: Sequence[Sequence[object]]) -> Table:
    columns = (
        Column("leg", "Leg"),
        Column("muscles", "Muscles"),
        Column("rmse_deg", "Touchline", "°"),
        Column("mean_rmse_deg", "Guessing the mean", "°"),
        Column("paper_rmse_deg", "Published forest", "°"),
    )
    note = (
        "RMS error on the last quarter of the longest walk, or of its first two minutes, after "
        "learning from the other three."
    )
    return Table.of("knee_estimate", "Knee angle from EMG", columns[: len(rows[0])], rows, note)


def _plot(leg: Leg, found: Estimate) -> Plot:
    time_s = found.time_s[::2]
    series = (
        Series.of("Measured", time_s, found.measured[::2].round(1), side=leg),
        Series.of("From EMG", time_s, found.estimated[::2].round(1), Style.DASHED),
    )
    title, note = named("Knee angle from EMG", leg), "The quarter that it did not learn from."
    return Plot(keyed("knee_estimate", leg), title, "Time (s)", "Flexion (°)", series, note, True)
