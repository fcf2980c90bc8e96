"""The lifting assessment's settings. None is needed to count repetitions."""

from dataclasses import dataclass
from enum import StrEnum

from analysis.assessments.settings import setting


class Exercise(StrEnum):
    SQUAT = "squat"
    BENCH_PRESS = "bench_press"
    DEADLIFT = "deadlift"
    OVERHEAD_PRESS = "overhead_press"
    HIP_THRUST = "hip_thrust"
    OTHER_LIFT = "other_lift"
    KICK = "kick"
    THROW = "throw"


class Followed(StrEnum):
    BAR = "bar"
    HANDS = "hands"
    PELVIS = "pelvis"


class Axis(StrEnum):
    X = "x"
    Y = "y"
    Z = "z"


@dataclass(frozen=True)
class Settings:
    load_kg: tuple[float, ...] = setting(
        (),
        "Load",
        "The bar and its plates, for each file. Power needs it; nothing else does.",
        unit="kg",
        within=(0, 600),
        per_part=True,
    )
    exercise: Exercise | None = setting(
        None,
        "Exercise",
        "Keeps each exercise's history apart. A kick or a throw must be named here.",
    )
    ball_kg: float = setting(
        0.43,
        "Mass of the ball",
        "For a kick or a throw. A size 5 football is 0.43 kg.",
        unit="kg",
        within=(0.02, 20),
        advanced=True,
    )
    follow: Followed | None = setting(
        None,
        "What to follow",
        "If left blank: the bar, else the hands, else the pelvis.",
        advanced=True,
    )
    vertical: Axis | None = setting(
        None, "Vertical axis", "If left blank, it is found from the movement.", advanced=True
    )
    downwards: bool = setting(
        False,
        "Heights grow downwards",
        "As they do in some video trackers' exports.",
        advanced=True,
    )
