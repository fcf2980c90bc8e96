"""What staff measure beside the sEMG: force and pain."""

from dataclasses import dataclass
from enum import StrEnum
from math import inf
from numbers import Real
from typing import TypeVar

from analysis.anatomy import Group, Side
from analysis.errors import InputError

WORST_PAIN = 10
# The units that force is taken in: the one that each is compared in, and its size in that.
FORCE_UNITS = {"N": ("N", 1.0), "kg": ("N", 9.80665), "lb": ("N", 4.4482216), "Nm": ("Nm", 1.0)}

# What clinicians also call the three screened regions.
_REGIONS = {
    "hamstrings": Group.HAMSTRING,
    "adductors": Group.ADDUCTOR,
    "groin": Group.ADDUCTOR,
    "calf": Group.SOLEUS,
    "calves": Group.SOLEUS,
} | {group.value: group for group in Group}

_Choice = TypeVar("_Choice", bound=StrEnum)


@dataclass(frozen=True)
class Force:
    """Each leg's best effort in one strength test. Only one test and unit are compared."""

    test: str
    group: Group  # the muscles that the test loads
    left_n: float | None = None  # None for a leg that was not tested
    right_n: float | None = None
    unit: str = "N"  # or "Nm", when the two values are torques
    recorded: bool = False  # by a recording's own force channels; the test is then a drill's name

    def __post_init__(self) -> None:
        if not (isinstance(self.test, str) and self.test.strip()):
            raise InputError(f"A force needs the name of its test, not {self.test!r}.")
        object.__setattr__(self, "group", chosen(Group, self.group))
        if self.unit not in ("N", "Nm"):
            raise InputError(f"A force is in N, or a torque in Nm, not in {self.unit!r}.")
        for side in Side:
            if (value := self.of(side)) is None:
                continue
            if not (isinstance(value, Real) and 0 < value < inf):
                raise InputError(
                    f"The {side} force must be a number of newtons over 0, not {value!r}. "
                    "Leave out a leg that was not tested."
                )
            object.__setattr__(self, f"{side}_n", float(value))
        if self.left_n is None and self.right_n is None:
            raise InputError(f"The test “{self.test}” has a force for neither leg.")

    @property
    def name(self) -> str:
        """Forces with the same name and group are compared.

        A load cell in a recording is another instrument than a test of the same name.
        """
        marks = ["recorded"] * self.recorded + [self.unit] * (self.unit != "N")
        return f"{self.test} ({', '.join(marks)})" if marks else self.test

    def of(self, side: Side) -> float | None:
        return self.left_n if side is Side.LEFT else self.right_n


@dataclass(frozen=True)
class Symptom:
    """Pain that the athlete reports. Any region can be recorded; three are screened."""

    region: str
    side: Side | None  # None: both sides, or not said
    pain: float  # 0 to 10

    def __post_init__(self) -> None:
        if not (isinstance(self.region, str) and self.region.strip()):
            raise InputError(f"A symptom needs its region, not {self.region!r}.")
        if self.side is not None:
            object.__setattr__(self, "side", chosen(Side, self.side))
        if not (isinstance(self.pain, Real) and 0 <= self.pain <= WORST_PAIN):
            raise InputError(f"Pain is a number from 0 to {WORST_PAIN}, not {self.pain!r}.")
        object.__setattr__(self, "pain", float(self.pain))

    @property
    def group(self) -> Group | None:
        return _REGIONS.get(self.region.strip().lower())


def chosen(choices: type[_Choice], value: object) -> _Choice:
    try:
        return choices(str(value).strip().lower())
    except ValueError:
        kind = choices.__name__.lower()
        raise InputError(f"A {kind} is one of {', '.join(choices)}, not {value!r}.") from None
