"""Gait EMG: when each muscle works within the stride, left against right."""

from analysis.assessments.gait.assess import assess
from analysis.assessments.gait.roles import ROLES
from analysis.assessments.gait.settings import Settings
from analysis.assessments.gait.simulation import example
from analysis.assessments.gait.training import TRAINING
from analysis.assessments.kind import Kind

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
    caution="Timing changes with speed, footwear and where the electrodes sit. Compare an athlete "
    "with their own earlier walks, recorded in the same way.",
    training=TRAINING,
)
