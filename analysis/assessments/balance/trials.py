"""Each recording measured, and the recordings grouped by their condition."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import fmean

from analysis.assessments.balance import sway
from analysis.assessments.balance.pressure import Pressure, pressure_in
from analysis.assessments.balance.settings import Eyes, Settings, Stance, Surface
from analysis.assessments.balance.steady import Steady, steady_in
from analysis.assessments.inputs import Inputs
from analysis.assessments.settings import SettingError
from analysis.errors import InputError, UnknownRateError

NO_UNIT = (
    "The file does not say what its lengths are measured in. Set the length unit: the recording "
    "software shows it."
)
_USUAL_LENGTHS_S = (5, 10, 15, 20, 30, 45, 60, 90, 120, 180, 300, 600)


@dataclass(frozen=True)
class Condition:
    stance: Stance
    eyes: Eyes | None
    surface: Surface
    task: str
    recording: int | None = None  # sets apart recordings that nobody has said are repeats

    @property
    def words(self) -> str:
        eyes = f"eyes {self.eyes or 'not stated'}"
        foam = "on foam" if self.surface is Surface.FOAM else ""
        return ", ".join(filter(None, [self.stance.replace("_", " "), eyes, foam, self.task]))

    @property
    def order(self) -> tuple[bool, int, bool, bool, str]:
        """The plainest first, so that the history does not depend on the order of the files."""
        stance, on_foam = list(Stance).index(self.stance), self.surface is Surface.FOAM
        return bool(self.task), stance, on_foam, self.eyes is Eyes.CLOSED, self.task


@dataclass(frozen=True, eq=False)
class Trial:
    number: int
    condition: Condition
    pressure: Pressure
    steady: Steady
    values: dict[str, float]

    @property
    def method(self) -> str:
        """Area grows with a trial's length, and velocity with its bandwidth."""
        steady = self.steady
        length = min(_USUAL_LENGTHS_S, key=lambda each: abs(math.log(each / steady.duration_s)))
        if steady.low_pass_hz:
            return f"about {length} s, filtered at {steady.low_pass_hz:g} Hz"
        return f"about {length} s, unfiltered at {float(f'{steady.rate_hz:.2g}'):g} Hz"


@dataclass(frozen=True, eq=False)
class Repeats:
    condition: Condition
    name: str
    trials: tuple[Trial, ...]

    def mean(self, key: str) -> float:
        known = [x.values[key] for x in self.trials if math.isfinite(x.values[key])]
        return fmean(known) if known else math.nan

    @property
    def method(self) -> str:
        return " and ".join(sorted({trial.method for trial in self.trials}))


def trials_in(inputs: Inputs, settings: Settings) -> tuple[list[Trial], list[str]]:
    """The trials that could be measured, and warnings. One spoilt trial does not stop the rest."""
    trials, warnings, errors = [], [], []
    pairs = zip(inputs.parts, _conditions(inputs, settings), strict=True)
    for part, condition in pairs:
        number = part.number
        opening = f"Recording {number}: " if len(inputs.parts) > 1 else ""
        try:
            pressure = pressure_in(part, settings)
            steady = steady_in(pressure, settings)
        except (SettingError, UnknownRateError):
            raise
        except InputError as error:
            errors.append(error)
            warnings.append(f"Recording {number} was left out. {error}")
            continue
        values = sway.measures(steady.points, steady.rate_hz)
        if not pressure.in_cm:
            values = {key: x if key.endswith("_hz") else math.nan for key, x in values.items()}
            warnings.append(opening + NO_UNIT)
        warnings += [opening + each for each in steady.warnings]
        trials.append(Trial(number, condition, pressure, steady, values))
    if not trials:
        raise errors[0]
    return trials, warnings


def grouped(trials: Sequence[Trial]) -> list[Repeats]:
    """Named only by what sets each condition apart from the others."""
    conditions = sorted(dict.fromkeys(x.condition for x in trials), key=lambda each: each.order)
    phrases = [each.words.split(", ") for each in conditions]
    shared = set(phrases[0]).intersection(*phrases) if len(conditions) > 1 else set()
    groups = []
    for condition, own in zip(conditions, phrases, strict=True):
        number = [f"recording {condition.recording}"] if condition.recording else []
        name = ", ".join([*number, *(each for each in own if each not in shared)])
        repeats = tuple(each for each in trials if each.condition == condition)
        groups.append(Repeats(condition, (name or condition.words).capitalize(), repeats))
    return groups


def _conditions(inputs: Inputs, settings: Settings) -> list[Condition]:
    conditions = [
        Condition(stance or Stance.STANDING, eyes, surface or Surface.FIRM, _task(task or ""))
        for stance, eyes, surface, task in zip(
            inputs.for_each_part(settings.stance, "stance"),
            inputs.for_each_part(settings.eyes, "eyes"),
            inputs.for_each_part(settings.surface, "surface"),
            inputs.for_each_part(settings.task, "second task"),
            strict=True,
        )
    ]
    return [
        replace(x, recording=part.number) if not x.eyes and conditions.count(x) > 1 else x
        for part, x in zip(inputs.parts, conditions, strict=True)
    ]


def _task(typed: str) -> str:
    task = " ".join(typed.casefold().split())
    return "" if task in ("none", "no", "-") else task
