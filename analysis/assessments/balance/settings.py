"""The balance test's settings, for one test and for the club's equipment."""

from dataclasses import dataclass
from enum import StrEnum

from analysis.assessments.settings import setting


class Eyes(StrEnum):
    OPEN = "open"
    CLOSED = "closed"


class Stance(StrEnum):
    STANDING = "standing"
    FEET_TOGETHER = "feet_together"
    TANDEM = "tandem"
    LEFT_LEG = "left_leg"
    RIGHT_LEG = "right_leg"
    SEATED = "seated"


class Surface(StrEnum):
    FIRM = "firm"
    FOAM = "foam"


class Length(StrEnum):
    MM = "mm"
    CM = "cm"
    M = "m"
    IN = "in"


class Axis(StrEnum):
    X = "x"
    Y = "y"


@dataclass(frozen=True)
class Settings:
    eyes: tuple[Eyes, ...] = setting(
        (), "Eyes", "Recordings of the same condition are averaged.", per_part=True
    )
    stance: tuple[Stance, ...] = setting(
        (), "Stance", "Standing on both feet, unless you say otherwise.", per_part=True
    )
    surface: tuple[Surface, ...] = setting(
        (), "Surface", "Firm, unless you say otherwise.", per_part=True
    )
    task: tuple[str, ...] = setting(
        (),
        "Second task",
        "Such as “counting backwards”. Use the same words each time, and no names.",
        per_part=True,
        advanced=True,
    )
    length_unit: Length | None = setting(
        None,
        "Length unit",
        "Of the centre of pressure, or within the moments' unit, if the file does not say.",
        advanced=True,
    )
    start_s: float = setting(
        0.0,
        "Start at",
        "Leaves out time spent settling.",
        unit="s",
        within=(0, 3600),
        advanced=True,
    )
    end_s: float | None = setting(
        None, "End at", "From the first sample.", unit="s", within=(1, 86_400), advanced=True
    )
    low_pass_hz: float | None = setting(
        None,
        "Low-pass filter",
        "None unless given. 10 Hz suits a noisy plate.",
        unit="Hz",
        within=(2, 100),
        advanced=True,
    )
    forward: Axis | None = setting(
        None,
        "Axis that the athlete faces along",
        "Makers differ, so without this the directions are called x and y.",
        club=True,
    )
    surface_height_cm: float = setting(
        0.0,
        "Height of the plate's surface",
        "Above the point that its moments are measured about. Its calibration sheet gives this. "
        "Negative if the plate's z axis points up.",
        unit="cm",
        within=(-30, 30),
        club=True,
    )
    second_plate_cm: tuple[float, ...] = setting(
        (),
        "Place of the second plate",
        "For a foot on each of two plates that face the same way: x and y of the second's origin "
        "from the first's. Give 0 0 if both centres of pressure are in the room's axes.",
        unit="cm",
        within=(-300, 300),
        club=True,
    )
    calibration: tuple[tuple[float, ...], ...] = setting(
        (),
        "Load cells' calibration matrix",
        "Three rows, for Fz in N and Mx and My in Nm. Four columns multiply cells A to D; three "
        "multiply A+B+C+D, B+C−A−D and C+D−A−B.",
        club=True,
    )
    cell_spacing_cm: tuple[float, ...] = setting(
        (),
        "Load cells' spacing",
        "From A to D, then from A to B. Stands in for the matrix when the four cells are alike.",
        unit="cm",
        within=(1, 300),
        club=True,
    )
    cell_zeros: tuple[float, ...] = setting(
        (),
        "Load cells' readings with no load",
        "For A to D, if the recording software does not zero them.",
        club=True,
    )
