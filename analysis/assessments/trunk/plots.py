"""The ratios against their threshold, and each muscle's activity through the bends."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from analysis.assessments.outcome import Plot, Series, Style
from analysis.assessments.trunk import pitch
from analysis.assessments.trunk.figures import PHASES
from analysis.assessments.trunk.phases import Movement
from analysis.assessments.trunk.ratios import Channel
from analysis.recording import Span
from analysis.signals import RATE_HZ

_POINTS = 400
_MOST_DRAWN = 12


def plots(
    channels: Sequence[Channel], movement: Movement, threshold: float, delay_s: float
) -> Iterator[Plot]:
    cycles = movement.cycles
    if judged := [each for each in channels if each.judged]:
        places = [
            (at + 0.4 * ((number + 0.5) / len(cycles) - 0.5), reading)
            for at, channel in enumerate(judged)
            for number, reading in enumerate(channel.readings)
        ]
        series = [Series.of("Threshold", [-0.5, len(judged) - 0.5], [threshold] * 2, Style.DASHED)]
        for relaxes, words in ((True, "Relaxes"), (False, "Does not relax")):
            if points := [(at, x.ratio) for at, x in places if x.relaxes is relaxes]:
                across, up = zip(*points, strict=True)
                series.append(Series.of(words, across, up, Style.POINTS))
        yield Plot(
            "ratios",
            "Ratio in each bend",
            "Muscle",
            "Full flexion over extension",
            tuple(series),
            "A point for each bend, in order from left to right.",
            x_names=tuple(each.name for each in judged),
        )
    phases = list(zip(*(cycle.phases for cycle in cycles), strict=True))
    at = np.arange(0, len(movement.degrees), math.ceil(len(movement.degrees) / (2 * _POINTS)))
    angle = Series.of("Pitch", at / pitch.RATE_HZ + delay_s, movement.degrees[at].round(2))
    shaded = _shaded(phases, float(movement.degrees.max()), 1)
    yield Plot("pitch", "Pitch and phases", "Time (s)", "Forward bend (°)", (*shaded, angle))
    drawn = channels[:_MOST_DRAWN]
    lines = [_activity(channel) for channel in drawn]
    # One height for all, so that left and right can be compared by eye.
    shaded = _shaded(phases, max((y or 0 for line in lines for y in line.y), default=0), 2)
    for number, (channel, line) in enumerate(zip(drawn, lines, strict=True), start=1):
        up_words = f"Mean EMG ({'µV' if channel.emg.trace.unit else 'as stored'})"
        yield Plot(f"emg_{number}", channel.name, "Time (s)", up_words, (*shaded, line), small=True)


def _activity(channel: Channel) -> Series:
    size = max(RATE_HZ // 5, math.ceil(len(channel.samples) / _POINTS))
    starts = np.arange(0, len(channel.samples), size)
    sums = np.add.reduceat(np.abs(channel.samples) * channel.usable, starts)
    counts = np.add.reduceat(channel.usable.astype(float), starts)
    levels = (1000 if channel.emg.trace.unit else 1) * sums / np.where(counts > 0, counts, np.nan)
    return Series.of("EMG", (starts + size / 2) / RATE_HZ, levels, side=channel.emg.trace.side)


def _shaded(phases: Sequence[Sequence[Span]], height: float, first: int) -> list[Series]:
    return [
        Series.between(words, span, [0, 0], [height, height])
        for words, spans in zip(PHASES[first:], phases[first:], strict=True)
        for span in spans
    ]
