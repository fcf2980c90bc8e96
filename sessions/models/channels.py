"""The stored description of a session's channels, and of staff's answers about them."""

from dataclasses import dataclass, field, replace

from analysis.anatomy import Muscle, Side
from analysis.findings import FORCE_UNITS
from analysis.io import ForceUse
from analysis.recording import Pause

MUSCLES = [(muscle.value, muscle.words.capitalize()) for muscle in Muscle]
UNITS = ("V", "mV", "µV")
Site = tuple[Muscle, Side | None]


@dataclass(frozen=True)
class Setup:
    """A person's word on what a file leaves unsaid."""

    channels: dict[str, Site | None] = field(default_factory=dict)  # by label; None leaves one out
    rate_hz: float | None = None
    unit: str | None = None
    forces: dict[str, ForceUse | None] = field(default_factory=dict)  # as `channels`

    def over(self, other: "Setup") -> "Setup":
        """This set-up, with its blanks filled from the other."""
        return Setup(
            other.channels | self.channels,
            self.rate_hz or other.rate_hz,
            self.unit or other.unit,
            other.forces | self.forces,
        )


@dataclass(frozen=True)
class SurveyedChannel:
    label: str
    muscle: Muscle | None
    side: Side | None
    trace: tuple[int, ...]  # activity from start to end, 0 to 100


@dataclass(frozen=True)
class SurveyedForce:
    """A force channel as its file gives it, or a channel that may be one."""

    label: str
    side: Side | None
    unit: str | None  # "N" or "Nm", a voltage, or None
    is_force: bool
    trace: tuple[int, ...]  # its distance from rest, from start to end, 0 to 100

    @property
    def is_calibrated(self) -> bool:
        return self.unit in FORCE_UNITS


@dataclass(frozen=True)
class Survey:
    """A session's channels as its files give them. A worker makes it, so pages open no file."""

    signature: str = ""  # the same for files from the same sensor set-up
    format: str = ""
    channels: tuple[SurveyedChannel, ...] = ()
    lacks_rate: bool = False
    lacks_unit: bool = False
    applied: Setup = field(default_factory=Setup)  # the session's own set-up over the club's
    remembered: bool = False  # whether the club's set-up had a part in that
    questions: tuple[str, ...] = ()  # what still stands in the way of analysis
    pauses: tuple[Pause, ...] = ()
    forces: tuple[SurveyedForce, ...] = ()
    force_questions: tuple[str, ...] = ()  # these hold up nothing

    def taking(self, setup: Setup) -> "Survey":
        """With as much of that set-up applied as these files need."""
        rate_hz = setup.rate_hz if self.lacks_rate else None
        unit = setup.unit if self.lacks_unit else None
        return replace(self, applied=replace(setup, rate_hz=rate_hz, unit=unit))

    def site_of(self, channel: SurveyedChannel) -> tuple[Muscle | None, Side | None] | None:
        return self.applied.channels.get(channel.label, (channel.muscle, channel.side))

    def use_of(self, channel: SurveyedForce) -> ForceUse | None:
        use = self.applied.forces.get(
            channel.label, ForceUse(channel.side) if channel.is_force else None
        )
        return ForceUse(use.side, channel.unit) if use and channel.is_calibrated else use
