"""Each sensor's power spectrum in one drill, over the stretches that its metrics are from."""

import numpy as np

from analysis import Drill
from analysis.arrays import Floats
from analysis.metrics import spectrum
from analysis.metrics.work import own_work
from analysis.signals import RATE_HZ
from sessions.models import Result
from sessions.screenings.traces.file import read_traces

LOWEST_HZ = 20
STEP_HZ = RATE_HZ / spectrum.FRAME


def power_spectra(result: Result, drill: Drill) -> list[Floats | None]:
    """For each sensor, the share of its power in each bin; None if its frequencies are missing."""
    layout, name = result.layout, result.traces.name or ""
    unread = np.broadcast_to(np.float32(0), layout.length)  # the stretches need only its length
    shares: list[Floats | None] = []
    for at, (sensor, channel) in enumerate(
        zip(result.outline.sensors, drill.metrics.channels, strict=True)
    ):
        if channel.median_frequency_hz is None:
            shares.append(None)
            continue
        pieces = (
            read_traces(name, layout, each.start, each.stop, 1)[:, 1, at]
            for each in own_work(sensor, unread, drill.sets).stretches
        )
        frames = np.concatenate([spectrum.spectra(piece, [slice(None)]) for piece in pieces])
        power = np.square(np.abs(frames)).sum(axis=0)
        shares.append(power / power.sum() if power.any() else None)
    return shares
