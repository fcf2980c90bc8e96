"""How hard each muscle works, as sample entropy, and its share of the whole (thesis 7.3.1)."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from analysis.metrics.entropy import sample_entropy
from analysis.metrics.readings import Reading
from analysis.metrics.work import Work
from analysis.quality import Use

TOLERANCE = 0.25  # of the pooled standard deviation


def activations(works: Sequence[Work]) -> dict[Work, Reading]:
    """Each sensor's mean sample entropy over its windows.

    All share one tolerance. A tolerance from each window's own SD, as in the thesis's text, cancels
    amplitude, and entropy then falls as the muscle works.
    """
    obstacles = _obstacles(works)
    usable = [work for work in works if work not in obstacles]
    if not usable:
        return {**obstacles}
    tolerance = TOLERANCE * float(np.sqrt(np.mean([work.joined.var() for work in usable])))
    windows = [
        np.concatenate([sample_entropy(work.samples[each], tolerance) for each in work.stretches])
        for work in usable
    ]
    largest = max(each[np.isfinite(each)].max(initial=0) for each in windows)
    if not largest:
        regular = "The signal is too regular to be muscle activity."
        return {work: obstacles.get(work, regular) for work in works}
    means = [float(np.minimum(each, largest).mean()) for each in windows]
    return {**dict(zip(usable, means, strict=True)), **obstacles}


def shares(work: Work, activation: Mapping[Work, Reading]) -> dict[str, Reading]:
    side = work.sensor.side
    leg = {other: value for other, value in activation.items() if other.sensor.side is side}
    unsided = "The sensor's side is not known."
    return {
        "recruitment": _share(work, activation),
        "leg_recruitment": _share(work, leg) if side else unsided,
    }


def _share(work: Work, among: Mapping[Work, Reading]) -> Reading:
    own = among[work]
    if isinstance(own, str):
        return own
    values = [value for value in among.values() if not isinstance(value, str)]
    if len(values) < 2 or not sum(values):
        return "There is no other working sensor to share the recruitment with."
    return 100 * own / sum(values)


def _obstacles(works: Sequence[Work]) -> dict[Work, str]:
    found = {work: why for work in works if (why := work.obstacle(Use.AMPLITUDE, Use.WAVEFORM))}
    units = Counter(work.sensor.unit for work in works if work not in found)
    unit = max(units, key=lambda each: (units[each], each or ""), default=None)
    for work in works:
        if work.sensor.unit != unit:
            found.setdefault(work, f"The {work.sensor.words} signal is not in the others' unit.")
    return found
