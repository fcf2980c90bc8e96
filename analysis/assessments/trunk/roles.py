"""How the trunk's motion and the back's muscles are named."""

import re
from collections.abc import Sequence
from dataclasses import replace

from analysis.anatomy import Muscle, Side
from analysis.assessments.inputs import Trace
from analysis.assessments.roles import EMG, Role, named
from analysis.io.export import Export, Signal

BACK = (
    Muscle.LONGISSIMUS,
    Muscle.ILIOCOSTALIS,
    Muscle.ERECTOR_SPINAE,
    Muscle.ERECTOR_SPINAE_THORACIC,
    Muscle.MULTIFIDUS,
)
# The paper's own labels: longissimus or multifidus, then the Italian for left or right.
_PAPERS = r"^([lm])([sd])x$"
_OTHER_SENSORS = r"(?!.*\b(veloc\w*|rate|gyr\w*|acc\w*|moment|emg)\b)"


def _emg(export: Export) -> Sequence[Signal]:
    return [*EMG.finds(export), *named(_PAPERS)(export)]


def _axes(key: str, words: str, unit: str, pattern: str) -> tuple[Role, ...]:
    return tuple(
        Role(f"{key}_{axis}", f"{words}, {axis}", unit, named(pattern.replace("@", axis)))
        for axis in "xyz"
    )


ACCELEROMETER = _axes(
    "acceleration", "Accelerometer", "m/s²", r"^(?!.*\b(free|linear)).*\b(a|acc\w*) ?@\b|\b@ ?acc"
)
GYROSCOPE = _axes("rotation", "Gyroscope", "°/s", r"\b(g|gyr\w*|angular vel\w*) ?@\b|\b@ ?gyr")
PITCH = Role(
    "pitch",
    "Trunk pitch",
    "°",
    named(
        rf"^{_OTHER_SENSORS}(?!.*(\blateral|\baxial|angles? [yz]$))"
        r".*(\bpitch|\binclin|\b(trunk|lumbar|torso|spine)[\W_]*(angle|flex|tilt)"
        r"|^(angle|flexion|tilt)$)"
    ),
)
ROLES = (*ACCELEROMETER, *GYROSCOPE, PITCH, replace(EMG, finds=_emg))


def identified(trace: Trace) -> Trace:
    """With its muscle and side, if it has one of the paper's labels."""
    if trace.muscle or not (match := re.search(_PAPERS, trace.label.lower())):
        return trace
    muscle = Muscle.LONGISSIMUS if match[1] == "l" else Muscle.MULTIFIDUS
    return replace(trace, muscle=muscle, side=Side.LEFT if match[2] == "s" else Side.RIGHT)
