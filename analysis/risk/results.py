"""What stage 4 says of one screening."""

from dataclasses import dataclass
from enum import StrEnum

from analysis.anatomy import Group, Side

FULL_BASELINE = 5  # safe screenings; with fewer a flag is provisional
FALSE_ALARM_RATE = 0.07  # of healthy screenings, amber or red, unless a club sets its own


class Level(StrEnum):
    GREEN = "green"
    AMBER = "amber"
    RED = "red"
    UNKNOWN = "unknown"


ALARMS = (Level.RED, Level.AMBER)


@dataclass(frozen=True, kw_only=True)
class Flag:
    level: Level
    score: float | None  # 0 to 1, and no probability; None when nothing could be judged
    provisional: bool
    baseline_size: int  # earlier safe screenings that it was judged against
    reasons: tuple[str, ...]  # at most three, the weightiest first


@dataclass(frozen=True, kw_only=True)
class GroupFlag(Flag):
    group: Group
    side: Side | None  # the side of concern, when the flag has one


@dataclass(frozen=True, kw_only=True)
class Opinion:
    """What the model that did not decide makes of the drills with a full baseline."""

    model: str
    simulated: bool  # it was trained on simulated seasons, which must be said beside it
    level: Level
    score: float


@dataclass(frozen=True, kw_only=True)
class Risk(Flag):
    """The screening's one verdict, and those that it sums up."""

    groups: tuple[GroupFlag, ...]  # hamstring, adductor, soleus
    drills: tuple[Flag, ...]  # in the order of the screening's drills
    notes: tuple[str, ...] = ()  # advice that is no reason for the flag, such as a sensor to check
    model: str  # name and version of the model that decided
    second_opinion: Opinion | None = None  # None until a drill has a full baseline
