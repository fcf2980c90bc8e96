"""The cardiac assessment's settings."""

from dataclasses import dataclass

from analysis.assessments.cardiac.leads import EASI_MATRIX
from analysis.assessments.settings import setting

Rows = tuple[tuple[float, ...], ...]


@dataclass(frozen=True)
class Settings:
    cuff: Rows = setting(
        (),
        "Cuff readings",
        "For a calibration test. A row a reading: seconds from the start, systolic pressure in "
        "mmHg and, if the load is given nowhere else, watts. For example: 90 135 50",
        within=(0, 14_400),
    )
    load: Rows = setting(
        (),
        "Load",
        "If no power, or force and speed, was recorded. A row a stage: the second at which it "
        "starts, and its watts. For example: 60 100",
        within=(0, 14_400),
    )
    easi_matrix: Rows = setting(
        EASI_MATRIX,
        "EASI matrix",
        "The weights of ES, AS and AI, with a row each for I, II and V1 to V6, or for all 12 "
        "leads. The built-in ones are second-hand: use your device's own if you have them.",
        within=(-10, 10),
        club=True,
        advanced=True,
    )
