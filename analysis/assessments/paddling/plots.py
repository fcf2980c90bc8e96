"""The plots of power, tempo and the pull's shape."""

from collections.abc import Iterator

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.assessments.curves import CYCLE, over_cycle
from analysis.assessments.outcome import Plot, Series, Style
from analysis.assessments.paddling.effort import Effort
from analysis.assessments.paddling.runs import Run
from analysis.assessments.paddling.strokes import Strokes, mean

_MOST_CURVES = 6


def plots(effort: Effort) -> Iterator[Plot]:
    offsets = _offsets(effort)
    across = "Time (s)" if effort.recordings[0].is_timed else "Row"
    yield _overview(effort, offsets, across)
    if effort.recordings[0].is_timed:
        series = tuple(
            Series.of(_name(effort, at), run.start_s + offsets[run.strokes], run.duration_s)
            for at, run in enumerate(effort.runs)
        )
        yield Plot("tempo", "Tempo duration", across, "Duration (s)", series)
    yield from _shapes(effort)
    if all(run.has_sides for run in effort.runs):
        means = np.array([run.sides(run.strokes.effort) for run in effort.runs])
        places = np.arange(len(means))
        yield Plot(
            "sides",
            "Left and right strokes",
            "",
            _pull(effort),
            tuple(
                Series.of(side.capitalize(), places, column, Style.BARS, side)
                for side, column in zip(Side, means.T, strict=True)
            ),
            small=True,
            x_names=tuple(f"Run {at + 1}" for at in places),
        )


def groups(effort: Effort) -> dict[str, list[int]]:
    """The runs that share a curve: each has its own, unless there are too many to tell apart."""
    found: dict[str, list[int]] = {}
    for at in range(len(effort.runs)):
        found.setdefault(_name(effort, at), []).append(at)
    return found


def tempo_axis(effort: Effort) -> str:
    return "Tempo, left stroke first (%)" if effort.runs[0].has_sides else "Tempo (%)"


def _name(effort: Effort, at: int) -> str:
    return f"Run {at + 1}" if len(effort.runs) <= _MOST_CURVES else "Runs"


def _pull(effort: Effort) -> str:
    return "Force (N)" if effort.by_force else "Power (W)"


def _offsets(effort: Effort) -> dict[Strokes, float]:
    """Files stand one after another."""
    ends = [x.start_s[-1] + np.nan_to_num(x.duration_s[-1]) for x in effort.recordings]
    return dict(zip(effort.recordings, np.cumsum([0, *ends[:-1]]).tolist(), strict=True))


def _measure(effort: Effort, strokes: Strokes) -> tuple[str, Floats]:
    if effort.has_power:
        return "Power (W)", strokes.power_w
    if effort.by_force:
        return "Force (N)", strokes.effort
    if any(np.isfinite(x.boat_speed_m_s).any() for x in effort.recordings):
        return "Boat speed (m/s)", strokes.boat_speed_m_s
    return "Stroke rate (a minute)", 60 / strokes.duration_s


def _overview(effort: Effort, offsets: dict[Strokes, float], across: str) -> Plot:
    series, times, others = [], list[float](), list[float]()
    for at, run in enumerate(effort.runs):
        time_s = run.start_s + offsets[run.strokes]
        values = run.by_tempo(_measure(effort, run.strokes)[1])
        series.append(Series.of(_name(effort, at), time_s, values))
    for run, target in zip(effort.runs, effort.targets_pct, strict=False):
        if effort.maximum_w and effort.has_power:
            ends, watts = run.start_s[[0, -1]] + offsets[run.strokes], effort.maximum_w * target
            series.append(Series.of("Target", ends, [watts / 100] * 2, Style.DASHED))
    for strokes in effort.recordings:
        unused = np.ones(len(strokes), bool)
        for run in effort.runs:
            if run.strokes is strokes:
                unused[run.tempos] = False
        times += (strokes.start_s[unused] + offsets[strokes]).tolist()
        others += _measure(effort, strokes)[1][unused].tolist()
    if times:
        series.append(Series.of("Strokes left out", times, others, Style.POINTS))
    label = _measure(effort, effort.recordings[0])[0]
    return Plot("power", f"{label.partition(' (')[0]} of each tempo", across, label, tuple(series))


def _shapes(effort: Effort) -> Iterator[Plot]:
    def means(curves: list[Floats]) -> tuple[Series, ...]:
        return tuple(
            Series.of(name, CYCLE, [mean(x) for x in np.vstack([curves[at] for at in own]).T])
            for name, own in groups(effort).items()
        )

    if effort.runs[0].strokes.curve:
        series = means([_over_tempos(run) for run in effort.runs])
        title = "The mean tempo"
        yield Plot("profile", title, tempo_axis(effort), _pull(effort), series, small=True)
    if any(run.strokes.drive_curves is not None for run in effort.runs):
        series = means([_over_drives(run) for run in effort.runs])
        note = "As the ergometer gives it. Compare its height only with the same ergometer's."
        yield Plot("drive", "The mean force curve", "Drive length (%)", "Force (N)", series, note)


def _over_tempos(run: Run) -> Floats:
    curve = run.strokes.curve
    assert curve is not None
    spans = zip(run.start_s, run.start_s + run.duration_s, strict=True)
    return np.array([over_cycle(curve.samples, curve.rate_hz, *span) for span in spans])


def _over_drives(run: Run) -> Floats:
    curves = run.strokes.drive_curves
    return np.full((1, len(CYCLE)), np.nan) if curves is None else curves[run.tempos.ravel()]
