"""Stride, stance and step times, and how the legs differ in them."""

from collections.abc import Mapping, Sequence

import numpy as np
from scipy import stats

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.assessments.gait.settings import Source
from analysis.assessments.gait.strides import Leg, Stride, keyed, named
from analysis.assessments.gait.walks import Walk
from analysis.assessments.outcome import Column, Metric, Outcome, Plot, Series, Style, Table

_FEWEST = 5  # strides of a leg, for a spread or a test
_FEW = 20
_UNTIMED = "On/off curves have no times."
_ONE_LEG = "It needs strides of both legs."
_TOO_FEW = f"It needs {_FEWEST} strides of each leg."
_SIGN = "Right less left, as a share of their mean."


def timing(walks: Sequence[Walk]) -> Outcome:
    legs = {
        leg: strides
        for leg in (*Side, None)
        if (strides := [each for walk in walks for each in walk.strides.get(leg, ())])
    }
    if not legs:
        return Outcome((_stride_time(np.nan),))
    times_s = {leg: np.array([each.time_s for each in legs[leg]]) for leg in legs}
    sources = [each for each in Source if any(walk.source is each for walk in walks)]
    stride_s = np.concatenate(list(times_s.values())).mean()
    spreads = [100 * x.std(ddof=1) / x.mean() for x in times_s.values() if len(x) >= _FEWEST]
    metrics = (
        _stride_time(stride_s),
        Metric(
            "cadence_steps_min", "Cadence", 120 / stride_s, "steps/min", 0, "", "Two to a stride."
        ),
        Metric(
            "stride_time_cv_pct",
            "Stride-time variability",
            _mean(spreads),
            "%",
            missing=f"It needs {_FEWEST} strides of one leg.",
            meaning="The SD of a leg's stride times over their mean. A steady walk has less.",
            headline=True,
        ),
        *_symmetry(times_s),
        *_phases(legs, Source.KNEE_ANGLE in sources),
        Metric(
            "strides_from",
            "Strides from",
            ", ".join(each.words for each in sources),
            meaning="Events, switches and plates measure contact. The others estimate it.",
        ),
    )
    warnings = _warnings(times_s, sources)
    if any(_mean([x.stance_s / x.time_s for x in each]) < 0.5 for each in legs.values()):
        warnings += (
            "A foot is down for under half of the stride. Either this is running, for which the "
            "healthy values do not hold, or the contacts are misread: a switch may be upside down.",
        )
    return Outcome(metrics, (_table(walks, times_s),), (_plot(times_s),), warnings)


def _stride_time(value: float) -> Metric:
    meaning = "From one heel strike to the same foot's next, on average."
    return Metric("stride_time_s", "Stride time", value, "s", 2, _UNTIMED, meaning, headline=True)


def _symmetry(times_s: Mapping[Leg, Floats]) -> list[Metric]:
    left, right = (times_s.get(side, np.empty(0)).round(6) for side in Side)
    chance, missing = np.nan, _TOO_FEW if len(left) and len(right) else _ONE_LEG
    if min(len(left), len(right)) >= _FEWEST:
        chance = stats.kruskal(left, right).pvalue if np.ptp([*left, *right]) else 1.0
    return [
        Metric(
            "stride_time_asymmetry_pct",
            "Stride-time asymmetry",
            _asymmetry({leg: _mean(each) for leg, each in times_s.items()}),
            "%",
            missing=_ONE_LEG,
            meaning=f"{_SIGN} On a straight path it is near 0, even with a limp.",
        ),
        Metric(
            "stride_time_symmetry_p",
            "Stride-time symmetry (p)",
            chance,
            decimals=3,
            missing=missing,
            meaning="Under 0.05, the legs' stride times differ (Kruskal-Wallis test).",
        ),
    ]


def _phases(legs: Mapping[Leg, Sequence[Stride]], by_knee: bool) -> list[Metric]:
    """A stiff knee shifts the rule's events, and would pass for a limp that is not there."""
    stances = {leg: _mean([100 * x.stance_s / x.time_s for x in legs[leg]]) for leg in legs}
    steps_s = {leg: _mean([each.step_s for each in legs[leg]]) for leg in legs}
    no_offs = "The recording gives no toe-offs."
    missing = no_offs if legs.keys() >= set(Side) else _ONE_LEG
    if by_knee:
        stances, steps_s = dict.fromkeys(legs, np.nan), {}
        missing = no_offs = "The knee angle does not time contact closely enough."
    meaning = "The share of the stride for which the foot is down: about 60% at a usual pace."
    return [
        Metric(
            "stance_asymmetry_pct",
            "Stance asymmetry",
            _asymmetry(stances),
            "%",
            missing=missing,
            meaning=f"{_SIGN} Above 0, less time is spent on the left leg.",
            headline=True,
        ),
        *(
            Metric(keyed("stance", leg, "pct"), named("Stance", leg), x, "%", 1, no_offs, meaning)
            for leg, x in stances.items()
        ),
        Metric(
            "step_time_asymmetry_pct",
            "Step-time asymmetry",
            _asymmetry(steps_s),
            "%",
            missing=missing if by_knee else _ONE_LEG,
            meaning=f"{_SIGN} A step runs from the other foot's strike to this one's.",
        ),
    ]


def _asymmetry(values: Mapping[Leg, float]) -> float:
    left, right = (values.get(side, np.nan) for side in Side)
    return 200 * (right - left) / (right + left)


def _mean(values: Sequence[float] | Floats) -> float:
    known = np.asarray(values)[np.isfinite(values)]
    return float(known.mean()) if len(known) else np.nan


def _table(walks: Sequence[Walk], times_s: Mapping[Leg, Floats]) -> Table:
    columns = (
        Column("leg", "Leg"),
        Column("strides", "Strides"),
        Column("left_out", "Left out"),
        Column("stride_time_s", "Stride time", "s", 3),
        Column("stride_time_sd_s", "SD", "s", 3),
    )
    rows = [
        (
            (leg or "not stated").capitalize(),
            len(each),
            sum(len(x.feet[leg].strikes_s) - 1 for x in walks if leg in x.feet) - len(each),
            each.mean(),
            each.std(ddof=1) if len(each) > 1 else None,
        )
        for leg, each in times_s.items()
    ]
    note = "A stride over 25% from the leg's median is left out, as a turn, stop or missed contact."
    return Table.of("strides", "Strides", columns, rows, note)


def _plot(times_s: Mapping[Leg, Floats]) -> Plot:
    series = tuple(
        Series.of((leg or "strides").capitalize(), np.arange(len(x)) + 1, x, Style.POINTS, leg)
        for leg, x in times_s.items()
    )
    return Plot("stride_times", "Stride times", "Stride", "Time (s)", series)


def _warnings(times_s: Mapping[Leg, Floats], sources: Sequence[Source]) -> tuple[str, ...]:
    warnings = [
        f"Heel strikes are estimated from the {each.words}, so timing in the stride may be off by "
        "a few per cent. That holds for walking only."
        for each in sources
        if not each.is_measured
    ]
    if (fewest := min(map(len, times_s.values()))) < _FEW:
        warnings.append(
            f"A leg has only {fewest} stride{'s' * (fewest > 1)}, so shares and spreads are rough. "
            f"Record {_FEW} or more, in one walk or several."
        )
    return tuple(warnings)
