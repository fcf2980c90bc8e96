"""From a visit's walks to its outcome."""

from collections.abc import Iterator, Sequence

from analysis.anatomy import Side
from analysis.assessments.gait.cocontraction import cocontraction
from analysis.assessments.gait.knee_report import knee_report
from analysis.assessments.gait.muscles import Cycles, from_emg, from_on_off, pooled
from analysis.assessments.gait.patterns import patterns
from analysis.assessments.gait.roles import KNEE, ON_OFF, PLATE, SWITCH
from analysis.assessments.gait.settings import Settings
from analysis.assessments.gait.timing import timing
from analysis.assessments.gait.trials import trials_in
from analysis.assessments.gait.variation import variation
from analysis.assessments.gait.walks import Walk, walk_of
from analysis.assessments.inputs import Inputs, MissingSignalError, Part, Trace
from analysis.assessments.outcome import Metric, Outcome

_Found = tuple[Trace, Cycles | str]  # a channel's strides, or why it has none
_NO_SIDE = "Its label gives no side. Set the leg, or give the signal a side."
_NO_FOOT = "Nothing says which foot is which. Set the first foot down."


def assess(inputs: Inputs, settings: Settings) -> Outcome:
    walks, found, warnings, failures = [], list[_Found](), [], []
    for number, trial in enumerate(trials_in(inputs.parts)):
        if curves := trial.all(ON_OFF.key):
            found += [(curve, from_on_off(curve, number)) for curve in curves]
        elif (walk := walk_of(trial, settings, inputs.model)).source:
            walks.append(walk)
            found += _channels(walk, number, settings)
            warnings += walk.warnings
        else:
            failures.append(_why_no_strides(trial, settings))
            warnings.append(f"Recording {trial.number} was passed over. {failures[-1]}")
    channels = pooled([each for _, each in found if isinstance(each, Cycles)])
    if not walks and not channels:
        raise MissingSignalError(failures[0] if failures else "No on/off curve is ever on.")
    refused = [(trace, each) for trace, each in found if isinstance(each, str)]
    sides = {x.trace.side for x in channels} | {leg for walk in walks for leg in walk.strides}
    legs = [leg for leg in (*Side, None) if leg in sides]
    sections = (
        patterns(channels),
        cocontraction(channels, {(trace.muscle, trace.side) for trace, _ in found}, legs),
        variation(channels, refused, legs),
        timing(walks),
        knee_report(walks, settings.published_forest),
    )
    drawn, together, varied, timed, knees = sections
    return Outcome(
        (
            *_counts(walks, channels),
            *(x for each in (timed, together, varied, knees) for x in each.metrics),
        ),
        tuple(x for each in (varied, timed, together, drawn, knees) for x in each.tables),
        tuple(x for each in sections for x in each.plots),
        (*warnings, *_left_out(found, walks), *(x for each in sections for x in each.warnings)),
        f"{settings.speed_km_h:g} km/h" if settings.speed_km_h else "",
    )


def _channels(walk: Walk, number: int, settings: Settings) -> Iterator[_Found]:
    yield from walk.refused
    for emg in walk.emg:
        side = emg.trace.side
        if not walk.feet_are_known:
            yield emg.trace, _NO_FOOT
        elif side in walk.strides:
            yield (
                emg.trace,
                from_emg(emg, walk.strides[side], number, settings),
            )
        elif side and None in walk.strides:
            yield emg.trace, "The strides have no side. Set the leg that they are of."
        else:
            yield emg.trace, f"The {side} leg has no strides." if side else _NO_SIDE


def _counts(walks: Sequence[Walk], channels: Sequence[Cycles]) -> list[Metric]:
    numbers = {(x.trace.side, each) for x in channels for each in x.numbers.tolist()}
    strides = sum(len(each) for walk in walks for each in walk.strides.values()) or len(numbers)
    return [
        Metric("strides", "Strides", strides, meaning="Those used, of both legs together."),
        Metric("muscles", "Muscles timed", len(channels), meaning="Those that passed the checks."),
    ]


def _left_out(found: Sequence[_Found], walks: Sequence[Walk]) -> list[str]:
    """Less those that the channels' own checks have warned of."""
    if not found:
        return ["No EMG was recognised, so there are no muscle figures."]
    told = [trace for walk in walks for trace, _ in walk.refused]
    names: dict[str, dict[str, None]] = {}
    for trace, reason in found:
        if isinstance(reason, str) and trace not in told:
            names.setdefault(reason, {})[trace.words] = None
    return [f"{', '.join(each)}: left out. {reason}" for reason, each in names.items()]


def _why_no_strides(trial: Part, settings: Settings) -> str:
    if source := settings.strides_from:
        return f"No stride was found from the {source.words}. Leave “Strides from” blank."
    tried = [role.words.lower() for role in (SWITCH, PLATE, KNEE) if trial.all(role.key)]
    tried += ["events"] * bool(trial.events)
    if not tried:
        return (
            "Nothing here marks the strides. Add a second file with a column of times headed "
            "“Heel strike”, or point out a foot switch, a force plate or the knee angle."
        )
    return (
        f"No whole stride was found in the {' or the '.join(tried)}. It takes two heel strikes of "
        "one foot, 0.5 to 3 s apart. Check that this is a walk, and that its rate is right."
    )
