"""What stages 1 to 3 and the metrics make of one recording."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from analysis.anatomy import Group, Muscle, Side
from analysis.classify.embedding import Embedding
from analysis.drill_set import DrillSet as DrillSet
from analysis.findings import Force, Symptom
from analysis.metrics.results import Metrics
from analysis.recording import Span
from analysis.signals import Sensor, Signals

NO_DRILL_FOUND = (
    "No drill was found in this recording. A drill is a few seconds or more of repeated or held "
    "contractions; rest and walking are left out. Check that this is the screening's file and that "
    "the sensors were on, then record the drills again if need be."
)


@dataclass(frozen=True)
class Drill:
    """One drill. The left and right sets of a single-leg drill are one drill."""

    name: str | None  # None when unsure
    confidence: float  # the best candidate's probability; 1 for a person's word
    candidates: tuple[tuple[str, float], ...]  # (name, probability), best first
    targets: tuple[Muscle, ...]  # often known when the name is not; empty when neither is
    sets: tuple[DrillSet, ...]  # in time order
    metrics: Metrics
    marked: Span | None = None  # the edges that a person gave, which may reach past the sets
    embedding: Embedding | None = field(default=None, repr=False)  # what a drill book learns from

    @property
    def start_s(self) -> float:
        return (self.marked or self.sets[0]).start_s

    @property
    def end_s(self) -> float:
        return (self.marked or self.sets[-1]).end_s

    @property
    def repetitions(self) -> int:
        """Repetitions a leg: those of the leg that did more."""
        return max(
            sum(len(each.repetitions) for each in self.sets if each.side in (side, None))
            for side in Side
        )

    @property
    def groups(self) -> tuple[Group, ...]:
        """The muscle groups that this drill loads."""
        return tuple(dict.fromkeys(muscle.group for muscle in self.targets if muscle.group))


@dataclass(frozen=True)
class Screening:
    """All but `signals` goes to JSON and back with msgspec, which is how it is stored."""

    sensors: tuple[Sensor, ...]
    duration_s: float
    drills: tuple[Drill, ...]  # in time order; empty when none was found
    models: dict[str, str] = field(default_factory=dict)  # stage -> version of its weights
    warnings: tuple[str, ...] = ()
    signals: Signals | None = field(default=None, compare=False, repr=False)
    forces: tuple[Force, ...] = ()
    symptoms: tuple[Symptom, ...] = ()

    @classmethod
    def from_findings(
        cls, forces: Iterable[Force] | None = None, symptoms: Iterable[Symptom] | None = None
    ) -> Self:
        """A day with no sEMG."""
        return cls(sensors=(), duration_s=0.0, drills=()).with_findings(forces, symptoms)

    def with_findings(
        self, forces: Iterable[Force] | None = None, symptoms: Iterable[Symptom] | None = None
    ) -> Self:
        """A copy with these forces and symptoms. What is not given stays as it was."""
        return replace(
            self,
            forces=self.forces if forces is None else tuple(forces),
            symptoms=self.symptoms if symptoms is None else tuple(symptoms),
        )


@dataclass(frozen=True)
class SetAside:
    """In a history, a screening that did not prove safe, such as one that led to rest.

    It is in no baseline, but counts toward a change that has lasted.
    """

    screening: Screening


History = Sequence[Screening | SetAside]  # one athlete's earlier screenings, oldest first


def screenings_of(history: History) -> list[Screening]:
    """All of them, whether safe or set aside."""
    return [each.screening if isinstance(each, SetAside) else each for each in history]
