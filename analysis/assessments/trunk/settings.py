"""What may be changed in a flexion-relaxation test."""

from dataclasses import dataclass
from enum import StrEnum

from analysis.assessments.settings import setting

THRESHOLD = 0.35  # the paper's


class Change(StrEnum):
    RISES = "rises"
    FALLS = "falls"


@dataclass(frozen=True)
class Settings:
    threshold: float = setting(
        THRESHOLD,
        "Threshold",
        "A muscle relaxes if its ratio is under this.",
        within=(0.05, 1),
        club=True,
    )
    still_deg_s: float = setting(
        11.0,
        "Speed below which the trunk is still",
        unit="°/s",
        within=(1, 60),
        advanced=True,
    )
    pitch_forwards: Change | None = setting(
        None,
        "What the pitch does in a forward bend",
        "Needed only if the recording does not start with the athlete upright.",
        advanced=True,
    )
    motion_delay_s: float = setting(
        0.0,
        "Delay of the motion sensor",
        "How long after the EMG its recording began. Negative if it began first.",
        unit="s",
        within=(-600, 600),
        advanced=True,
    )
