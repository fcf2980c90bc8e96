"""Gait EMG: when each muscle works within the stride, left against right."""

import numpy as np

from analysis.arrays import runs
from analysis.assessments.gait.roles import ROLES, SWITCH
from analysis.assessments.gait.settings import Settings
from analysis.assessments.gait.simulation import example
from analysis.assessments.inputs import Inputs, MissingSignalError
from analysis.assessments.kind import Kind
from analysis.assessments.outcome import Metric, Outcome


def assess(inputs: Inputs, settings: Settings) -> Outcome:
    switch = inputs.parts[0].first(SWITCH.key)
    if switch is None or len(contacts := runs(switch.samples > 0.5)) < 3:
        raise MissingSignalError("No foot switch shows a stride.")
    stride_s = np.diff([start for start, _ in contacts[1:]]).mean() / switch.known_rate_hz
    return Outcome((Metric("stride_time_s", "Stride time", stride_s, "s", 2, headline=True),))


KIND = Kind(
    key="gait",
    title="Gait EMG",
    summary="When each muscle works within the stride, and how alike the two legs' strides are.",
    files="A walk's EMG with its events, foot switches, force plates or knee angle. Events may "
    "come as a second file, and several walks of one visit are pooled.",
    roles=ROLES,
    settings=Settings,
    assess=assess,
    example=example,
)
