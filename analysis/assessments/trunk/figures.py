"""The figures of a flexion-relaxation test, in a physio's words."""

from collections.abc import Iterator, Sequence

import numpy as np

from analysis.anatomy import Side
from analysis.assessments.outcome import Column, Metric, Table
from analysis.assessments.trunk.phases import Cycle, Phases
from analysis.assessments.trunk.ratios import Channel, Reading

PHASES = tuple(each.replace("_", " ").capitalize() for each in Phases._fields)
_MUSCLE, _CYCLE = Column("muscle", "Muscle"), Column("cycle", "Bend")
_RATIO, _VERDICT = Column("ratio", "Ratio", decimals=2), Column("verdict", "Verdict")
_NO_VERDICT = "No muscle has a verdict. The warnings say why."


def metrics(
    channels: Sequence[Channel], cycles: Sequence[Cycle], threshold: float
) -> Iterator[Metric]:
    judged = [each for each in channels if each.judged]
    yield Metric(
        "highest_ratio",
        "Highest ratio",
        max((each.ratio for each in judged), default=None),
        decimals=2,
        missing=_NO_VERDICT,
        meaning="Of the muscle that relaxes least: its activity while hanging in the bend, over "
        f"its activity while rising. Under {threshold:g} it relaxes.",
        headline=True,
    )
    yield Metric(
        "mean_ratio",
        "Mean ratio",
        _mean([each.ratio for each in judged]),
        decimals=2,
        missing=_NO_VERDICT,
        meaning="The mean of the muscles' ratios. Lower is more relaxed.",
        headline=True,
    )
    yield Metric(
        "relaxed_percent",
        "Relaxation seen",
        _mean([100.0 * bool(x.relaxes) for each in judged for x in each.judged]),
        "%",
        0,
        missing=_NO_VERDICT,
        meaning="The share of all verdicts, muscle by muscle and bend by bend, that are “relaxes”.",
        headline=True,
    )
    yield Metric(
        "depth_deg",
        "Depth of the bend",
        float(np.median([each.depth_deg for each in cycles])),
        "°",
        0,
        meaning="From standing, in the median bend. A healthy back may stay active in a shallow "
        "bend, so read the ratios beside this.",
        headline=True,
    )
    for side in Side:
        yield Metric(
            f"{side}_ratio",
            f"Ratio, {side} side",
            _mean([each.ratio for each in judged if each.emg.trace.side is side]),
            decimals=2,
            missing=f"No muscle that is known to be on the {side} has a verdict.",
            meaning=f"The mean of the {side} muscles' ratios.",
        )
    yield Metric("cycles", "Bends", len(cycles), meaning="Whole cycles found. The test has four.")
    meaning = "Channels that could be judged in at least one bend."
    yield Metric("muscles_judged", "Muscles with a verdict", len(judged), meaning=meaning)


def tables(channels: Sequence[Channel], cycles: Sequence[Cycle], source: str) -> Iterator[Table]:
    if channels:
        yield Table.of(
            "muscles",
            "Each muscle",
            [
                _MUSCLE,
                _VERDICT,
                _RATIO,
                Column("relaxed", "Bends in which it relaxed"),
                Column("judged", "Bends judged"),
                Column("hiss_uv", "Sensor noise removed", "µV"),
            ],
            map(_summary, channels),
            "The ratio is the median of the bends that have a verdict.",
        )
        yield Table.of(
            "ratios",
            "Each muscle in each bend",
            [_MUSCLE, _CYCLE, _VERDICT, _RATIO, Column("plain_ratio", "Uncorrected", decimals=2)],
            (
                [channel.name, number, _verdict(each), each.ratio, each.plain_ratio]
                for channel in channels
                for number, each in enumerate(channel.readings, start=1)
            ),
            "The uncorrected ratio leaves heartbeat and sensor noise in, which raise it.",
        )
    names = list(zip(Phases._fields, PHASES, strict=True))
    yield Table.of(
        "cycles",
        "Each bend",
        [
            _CYCLE,
            Column("start_s", "Bend starts", "s"),
            *(Column(f"{key}_s", words, "s") for key, words in names),
            Column("depth_deg", "Depth", "°", 0),
            Column("hold_from_percent", "Full flexion starts at", "% of depth", 0),
        ],
        (
            [
                number,
                cycle.phases.flexion.start_s,
                *(round(span.end_s - span.start_s, 2) for span in cycle.phases),
                cycle.depth_deg,
                cycle.hold_from_percent,
            ]
            for number, cycle in enumerate(cycles, start=1)
        ),
        f"The pitch is from the file's {source}. At most 4 s of standing are counted.",
    )
    if judged := [each for each in channels if each.judged]:
        yield Table.of(
            "activity",
            "Activity in each phase",
            [_MUSCLE, *(Column(f"{key}_percent", words, "%") for key, words in names)],
            ([each.name, *_activity(each)] for each in judged),
            "Mean rectified EMG as a share of the cycle's highest sample, averaged over the bends.",
        )


def _summary(channel: Channel) -> list[str | float | None]:
    relaxed, judged = sum(bool(each.relaxes) for each in channel.judged), len(channel.judged)
    if not judged:
        return [channel.name, _verdict(channel.readings[0]), None, None, 0, None]
    verdict = {0: "Does not relax", judged: "Relaxes"}.get(relaxed, "Relaxes in some bends")
    hiss_uv = 1000 * channel.hiss if channel.emg.trace.unit and channel.hiss else None
    return [channel.name, verdict, channel.ratio, relaxed, judged, hiss_uv]


def _verdict(reading: Reading) -> str:
    if reading.relaxes is None:
        return f"No verdict: {reading.doubt}"
    return "Relaxes" if reading.relaxes else "Does not relax"


def _activity(channel: Channel) -> list[float | None]:
    shares = np.array([100 * np.array(each.levels) / each.peak for each in channel.judged])
    return [_mean(phase[np.isfinite(phase)].tolist()) for phase in shares.T]


def _mean(values: Sequence[float]) -> float | None:
    return float(np.mean(values)) if values else None
