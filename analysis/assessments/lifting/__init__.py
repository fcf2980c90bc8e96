"""Lifting, after Madurkar et al.: power and form in each repetition, and how sure the means are."""

from collections.abc import Iterator, Sequence

from analysis.assessments.inputs import Inputs
from analysis.assessments.kind import Kind
from analysis.assessments.lifting.ball import assess_swings
from analysis.assessments.lifting.bar import track_in
from analysis.assessments.lifting.metrics import metrics
from analysis.assessments.lifting.motion import motion_in
from analysis.assessments.lifting.pairing import Loaded, paired
from analysis.assessments.lifting.plots import plots
from analysis.assessments.lifting.posterior import FEWEST
from analysis.assessments.lifting.roles import ROLES
from analysis.assessments.lifting.sets import Set
from analysis.assessments.lifting.settings import Exercise, Settings
from analysis.assessments.lifting.simulation import example
from analysis.assessments.lifting.tables import tables
from analysis.assessments.outcome import Outcome
from analysis.errors import InputError

_MOST_REPETITIONS = 300


def assess(inputs: Inputs, settings: Settings) -> Outcome:
    if settings.exercise in (Exercise.KICK, Exercise.THROW):
        return assess_swings({x.number: motion_in(x) for x in inputs.parts}, settings)
    sets, notes = _sets(inputs, settings)
    if (total := sum(len(each.repetitions) for each in sets)) > _MOST_REPETITIONS:
        raise InputError(
            f"There would be {total:,} repetitions, and the limit is {_MOST_REPETITIONS}. Check "
            "that the right signal is followed, and export each set by itself."
        )
    main = max(reversed(sets), key=lambda each: each.load_kg or 0)
    as_power = all(each.load_kg for each in sets)
    return Outcome(
        tuple(metrics(sets, main)),
        tuple(tables(sets, as_power=as_power)),
        tuple(plots(sets, main, as_power=as_power)),
        (*notes, *_warnings(sets)),
        _condition(main, len(sets), settings),
    )


def _sets(inputs: Inputs, settings: Settings) -> tuple[list[Set], list[str]]:
    """A set for each file that has one, and why any other has none."""
    loads = inputs.for_each_part(settings.load_kg, "load")
    recordings, notes = paired(list(map(Loaded, inputs.parts, loads)))
    sets, errors = [], dict[int, InputError]()
    for part, load_kg in recordings:
        try:
            motion = motion_in(part)
            sets.append(Set(part.number, load_kg, motion, track_in(motion, settings)))
        except InputError as error:
            errors[part.number] = error
    if not sets:
        raise errors[min(errors)]
    return sets, notes + [f"Set {number} was left out. {error}" for number, error in errors.items()]


def _warnings(sets: Sequence[Set]) -> Iterator[str]:
    """Each is said once, with the sets that it holds for unless it holds for all."""
    said: dict[str, list[str]] = {}
    for each in sets:
        texts = list(each.warnings())
        if not each.load_kg:
            texts.insert(0, "Power needs the load. Give it in kg; all else is computed without it.")
        if len(each.repetitions) <= FEWEST:
            texts.append(
                "Three repetitions or fewer are too few to compare sides or loads: three give a "
                "very wide interval, and fewer give none. Record five or more."
            )
        for text in dict.fromkeys(texts):
            said.setdefault(text, []).append(str(each.number))
    for text, numbers in said.items():
        which = f"Set{'s' * (len(numbers) > 1)} {', '.join(numbers)}: "
        yield text if len(numbers) == len(sets) else which + text
    if len({each.track.words for each in sets}) > 1:
        yield "The sets were not all measured at the same point, so their figures do not compare."


def _condition(main: Set, sets: int, settings: Settings) -> str:
    exercise = settings.exercise and settings.exercise.replace("_", " ")
    load = "load not given" if main.load_kg is None else f"{main.load_kg:g} kg"
    if sets > 1:
        load = f"heaviest set {load}" if main.load_kg else f"last set, {load}"
    return ", ".join(filter(None, [exercise, load, f"by the {main.track.words}"]))


KIND = Kind(
    key="lifting",
    title="Lifting",
    summary="Power, speed and form in each repetition of a lift, left against right and load "
    "against load; or the power of kicks and throws.",
    files="A file for each set, with the position of the bar, the hands or the pelvis, and any "
    "joint angles: OpenSim .mot or .sto, .trc, C3D, an Xsens workbook or a table.",
    roles=ROLES,
    settings=Settings,
    assess=assess,
    example=example,
)
