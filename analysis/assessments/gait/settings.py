"""The gait assessment's settings."""

from dataclasses import dataclass
from enum import StrEnum

from analysis.anatomy import Side
from analysis.assessments.settings import setting


class Source(StrEnum):
    """Where strides come from, the most trusted first."""

    EVENTS = "events"
    FOOT_SWITCHES = "foot_switches"
    FORCE_PLATES = "force_plates"
    NETWORK = "network"
    KNEE_ANGLE = "knee_angle"

    @property
    def words(self) -> str:
        return self.value.replace("_", " ")

    @property
    def is_measured(self) -> bool:
        return self not in (Source.NETWORK, Source.KNEE_ANGLE)


@dataclass(frozen=True)
class Settings:
    leg: Side | None = setting(
        None, "Leg", "For EMG, a knee angle or events whose labels give no side."
    )
    speed_km_h: float | None = setting(
        None,
        "Speed",
        "Timing changes with speed, so the history compares only walks of the same speed.",
        unit="km/h",
        within=(0.5, 25),
    )
    strides_from: Source | None = setting(
        None, "Strides from", "Left blank, the first of these that gives strides.", advanced=True
    )
    first_foot: Side | None = setting(
        None,
        "First foot down",
        "For force plates or foot switches with no side, if there is no knee angle to tell by.",
        advanced=True,
    )
    switch_low_in_stance: bool = setting(
        False,
        "Foot switches read low in stance",
        "Needed only if there is no knee angle to tell by.",
        club=True,
        advanced=True,
    )
    false_alarm_pct: float = setting(
        0.1,
        "False-alarm rate",
        "The chance that 30 ms of resting noise passes as activity. Lower is stricter.",
        unit="%",
        within=(1e-6, 5),
        advanced=True,
    )
    least_activity_pct: float = setting(
        10.0,
        "Least activity",
        "Anything smaller, against the muscle's usual peak, counts as rest. 0 goes by noise alone.",
        unit="%",
        within=(0, 50),
        advanced=True,
    )
    published_forest: bool = setting(
        False,
        "Knee angle by the published forest too",
        "For comparison. It takes a few seconds more.",
        advanced=True,
    )
