"""Each sensor's resting noise. A failing sensor takes it along; a spared muscle leaves it be."""

from collections.abc import Sequence

import numpy as np

from analysis.filters import frame_rms
from analysis.metrics.channel import rms
from analysis.metrics.readings import Reading
from analysis.metrics.work import Work, recorded
from analysis.quality import Use
from analysis.recording import Span

_FRAME = 200  # samples
_FEWEST_FRAMES = 3
_ALIKE = 1.25
_REACH_S = 15.0  # around the drill, since a sensor can fail halfway through a screening
_CLEAR_RISE = 2.5  # of some muscle's work over its quietest; with less, the athlete never relaxed
_NO_REST = "The recording has no rest near this drill."


def resting_noise(works: Sequence[Work]) -> dict[Work, Reading]:
    """The RMS of the quietest moments outside each sensor's repetitions."""
    found = {work: work.obstacle(Use.AMPLITUDE) or _floor(work) for work in works}
    floors = {work: floor for work, floor in found.items() if not isinstance(floor, str)}
    if all(rms(work) < _CLEAR_RISE * floor for work, floor in floors.items()):
        return found | dict.fromkeys(floors, _NO_REST)
    return found


def _floor(work: Work) -> Reading:
    around = work.within(work.sets[0].start_s - _REACH_S, work.sets[-1].end_s + _REACH_S)
    busy: list[Span] = [*work.spans, *work.sensor.gaps]
    levels = frame_rms(work.samples[around], _FRAME)
    idle = recorded(around, busy)[: len(levels) * _FRAME].reshape(-1, _FRAME).all(axis=1)
    levels = levels[idle & (levels > 1e-5 * levels.max())]  # digital silence is no measurement
    if len(levels) < _FEWEST_FRAMES:
        return _NO_REST
    # A low percentile alone would understate a steady noise, whose frames vary by chance.
    return float(np.median(levels[levels <= _ALIKE * np.percentile(levels, 5)]))
