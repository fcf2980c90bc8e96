"""How a kind of assessment declares itself. Everything else is built from this declaration."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from analysis.assessments.inputs import Inputs
from analysis.assessments.outcome import Outcome
from analysis.assessments.roles import Role

S = TypeVar("S")


@dataclass(frozen=True)
class Example:
    """A simulated recording, as the files that a person would upload."""

    files: tuple[bytes, ...]
    settings: Mapping[str, Any] = field(default_factory=dict)


class Lesson(NamedTuple):
    person: str  # only to keep each person on one side of the split
    inputs: Inputs


class Trained(NamedTuple):
    model: bytes | None  # None if it did too badly to be used
    report: Outcome  # on people who were held out


@dataclass(frozen=True)
class Training:
    """A model that a club can train on its own recordings of this kind."""

    title: str
    summary: str  # what it is for, and what it needs
    train: Callable[[Sequence[Lesson]], Trained]  # raises `InputError` if they do not suffice


@dataclass(frozen=True)
class Kind(Generic[S]):
    key: str
    title: str
    summary: str  # what it measures, in a sentence
    files: str  # what to upload, in a sentence or two
    roles: tuple[Role, ...]  # a signal goes to the first that finds it
    settings: type[S]  # a frozen dataclass whose fields are made by `setting`
    assess: Callable[[Inputs, S], Outcome]
    example: Callable[[int], Example]  # from a seed
    caution: str = ""  # stands on every result
    # The squad side by side, from each athlete's latest outcome, keyed by pseudonym.
    rank: Callable[[Mapping[str, Outcome]], Outcome] | None = None
    training: Training | None = None
