"""The drills that a screening may hold."""

from dataclasses import dataclass
from enum import StrEnum

from analysis.anatomy import Muscle


class Legs(StrEnum):
    TOGETHER = "together"
    ONE_AT_A_TIME = "one_at_a_time"
    EITHER = "either"


@dataclass(frozen=True)
class DrillType:
    name: str
    title: str
    targets: tuple[Muscle, ...]
    legs: Legs = Legs.EITHER


_ADDUCTOR = (Muscle.ADDUCTOR_LONGUS,)
_HAMSTRINGS = (Muscle.BICEPS_FEMORIS, Muscle.SEMITENDINOSUS)
_SOLEUS = (Muscle.SOLEUS,)

PROTOCOL = (
    DrillType("adductor_squeeze", "Adductor squeeze", _ADDUCTOR, Legs.TOGETHER),
    DrillType("hamstring_claw", "Hamstring claw", _HAMSTRINGS, Legs.ONE_AT_A_TIME),
    DrillType("hip_extension", "Hip extension", _HAMSTRINGS, Legs.ONE_AT_A_TIME),
    DrillType("hip_flexion", "Hip flexion", _ADDUCTOR, Legs.ONE_AT_A_TIME),
    DrillType("sitting_soleus_raise", "Sitting soleus raise", _SOLEUS, Legs.EITHER),
    DrillType("bent_knee_soleus_raise", "Bent-knee soleus raise", _SOLEUS, Legs.ONE_AT_A_TIME),
    DrillType("glute_bridge", "Glute bridge", _HAMSTRINGS, Legs.ONE_AT_A_TIME),
    DrillType("prone_squeeze", "Prone squeeze", _HAMSTRINGS, Legs.ONE_AT_A_TIME),
    DrillType("prone_curls", "Prone curls", _HAMSTRINGS, Legs.ONE_AT_A_TIME),
)
DRILL_TYPES = {drill.name: drill for drill in PROTOCOL}


def drill_title(name: str) -> str:
    """The title of one of the protocol's drills, or a readable form of a club's own name."""
    known = DRILL_TYPES.get(name)
    return known.title if known else name.replace("_", " ").capitalize()
