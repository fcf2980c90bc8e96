"""The signals that a kind needs, and how each is recognised among a file's."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from analysis.anatomy import Muscle, Side
from analysis.assessments import units
from analysis.errors import InputError
from analysis.io.export import Export, Signal
from analysis.io.names.muscles import identify
from analysis.io.names.words import words_in
from analysis.io.selection import select_emg

# From a part of a file, less the signals that earlier roles took.
Finder = Callable[[Export], Sequence[Signal]]


def side_in(label: str) -> Side | None:
    return identify(label).side


@dataclass(frozen=True)
class Role:
    key: str
    words: str
    unit: str | None  # samples are converted to it, if the file says what they are in
    finds: Finder
    side_of: Callable[[str], Side | None] | None = None  # None if it has no side
    has_muscle: bool = False


@dataclass(frozen=True)
class Use:
    """What one signal is taken as."""

    role: str
    side: Side | None = None
    muscle: Muscle | None = None
    unit: str | None = None  # a person's word, which overrides the file's


# By label. None leaves a signal out, and a label that is absent is left to be recognised.
Choices = Mapping[str, Use | None]


def named(pattern: str) -> Finder:
    """Searches each label in lower case, both whole and as words: "kneeL_2" also as "knee l"."""

    def matches(label: str) -> bool:
        return any(re.search(pattern, x) for x in (label.lower(), " ".join(words_in(label))))

    return lambda export: [x for x in export.signals if x.labelled and matches(x.label)]


EMG = Role("emg", "EMG", "mV", lambda export: select_emg([export])[0].emg, side_in, has_muscle=True)


def uses_in(export: Export, roles: Sequence[Role], choices: Choices) -> dict[str, Use]:
    """A person's choices, and then what each role finds among the other signals."""
    by_key = {role.key: role for role in roles}
    uses = {
        signal.label: use
        for signal in export.signals
        if (use := choices.get(signal.label)) and use.role in by_key
    }
    free = [x for x in export.signals if x.label not in choices and len(x.samples)]
    for role in roles:
        for signal in role.finds(replace(export, signals=tuple(free))) if free else ():
            uses[signal.label] = _use(role, signal)
        free = [signal for signal in free if signal.label not in uses]
    return uses


def checked(use: Use, roles: Sequence[Role]) -> Use:
    """A person's choice, without a side or muscle that its role does not have."""
    role = next((each for each in roles if each.key == use.role), None)
    if role is None:
        keys = ", ".join(each.key for each in roles)
        raise InputError(f"There is no role “{use.role[:40]}”. The roles are: {keys}.")
    if use.unit and not (role.unit and units.factor(use.unit, role.unit)):
        known = f"It takes: {', '.join(units.alike(role.unit))}" if role.unit else "It takes none"
        raise InputError(f"{role.words}: “{use.unit[:40]}” is not one of its units. {known}.")
    side, muscle = use.side if role.side_of else None, use.muscle if role.has_muscle else None
    return replace(use, side=side, muscle=muscle)


def _use(role: Role, signal: Signal) -> Use:
    label = signal.label if signal.labelled else ""
    side = role.side_of(label) if role.side_of else None
    if not role.has_muscle:
        return Use(role.key, side)
    described = identify(signal.description)
    return Use(role.key, side or described.side, identify(label).muscle or described.muscle)
