"""What stage 4 says of one screening."""

from dataclasses import dataclass
from enum import StrEnum

from analysis.anatomy import Group, Side
from analysis.risk.reasons import Reason

FULL_BASELINE = 5  # safe screenings; with fewer a flag is provisional
FALSE_ALARM_RATE = 0.07  # of healthy screenings, amber or red, unless a club sets its own
PAIN_THRESHOLD = 4  # out of 10: from here a screened region is at least amber
MODEL = "ugad-2"  # the version of the built-in tests; a change to their results needs a new one


class Level(StrEnum):
    GREEN = "green"
    AMBER = "amber"
    RED = "red"
    UNKNOWN = "unknown"


ALARMS = (Level.RED, Level.AMBER)


class Source(StrEnum):
    """A kind of evidence."""

    SEMG = "semg"
    FORCE = "force"
    PAIN = "pain"

    @property
    def words(self) -> str:
        return "sEMG" if self is Source.SEMG else self.value


class RecoveryVerdict(StrEnum):
    RECOVERED = "recovered"
    NOT_YET = "not_yet"
    CANNOT_TELL = "cannot_tell"

    @property
    def words(self) -> str:
        return self.replace("_", " ")


@dataclass(frozen=True, kw_only=True)
class Flag:
    level: Level
    score: float | None  # 0 to 1, and no probability; None when nothing could be judged
    provisional: bool
    baseline_size: int  # earlier safe screenings that it was judged against
    reasons: tuple[str, ...]  # at most three, the weightiest first
    # These three are empty in a flag that release 0.1.0 issued.
    reason_codes: tuple[Reason, ...] = ()  # one for each of `reasons`
    evidence: tuple[Source, ...] = ()  # what there was to judge
    raised_by: tuple[Source, ...] = ()  # what made it amber or red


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
    note_codes: tuple[Reason, ...] = ()  # one for each of `notes`
    model: str  # name and version of the model that decided
    second_opinion: Opinion | None = None  # None until a drill has a full baseline
