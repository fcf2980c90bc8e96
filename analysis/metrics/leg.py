"""What is measured for each leg: explosiveness, and the coherence of its two hamstring heads."""

from collections.abc import Mapping, Sequence
from statistics import fmean, median

from analysis.anatomy import Muscle, Side
from analysis.metrics import spectrum
from analysis.metrics.balance import NO_TARGETS
from analysis.metrics.peaks import Peak
from analysis.metrics.readings import Reading
from analysis.metrics.work import Work
from analysis.quality import Use

_HEADS = (Muscle.BICEPS_FEMORIS, Muscle.SEMITENDINOSUS)


def explosiveness(
    peaks: Mapping[Work, Sequence[Peak]], side: Side, targets: Sequence[Muscle]
) -> Reading:
    """Each target muscle's median rise, averaged."""
    if not targets:
        return NO_TARGETS
    own = [work for work in peaks if work.sensor.side is side and work.sensor.muscle in targets]
    if not own:
        return f"No sensor is known to be on the target muscles of the {side} leg."
    if len({work.sensor.unit for work in own}) > 1:
        return "The target muscles' signals are in different units."
    rises = [[peak.rise_per_s for peak in peaks[work] if peak.rise_per_s] for work in own]
    if any(rises):
        return fmean(median(each) for each in rises if each)
    return own[0].obstacle(Use.AMPLITUDE) or "No repetition has a rise that can be timed."


def hamstring_coherence(works: Sequence[Work], side: Side) -> Reading:
    heads = []
    for muscle in _HEADS:
        own = [work for work in works if (work.sensor.muscle, work.sensor.side) == (muscle, side)]
        if not own:
            return f"No sensor is known to be on the {side} {muscle.words}."
        head = min(own, key=lambda work: (bool(work.obstacle(Use.WAVEFORM)), work.sensor.label))
        if obstacle := head.obstacle(Use.WAVEFORM):
            return obstacle
        heads.append(head)
    too_short = "Coherence needs about 2 s of work or more, recorded on both heads."
    shared = heads[0].stretches_without([gap for head in heads for gap in head.sensor.gaps])
    if not shared:
        return too_short
    found = spectrum.coherence(*(spectrum.spectra(head.samples, shared) for head in heads))
    return too_short if found is None else found
