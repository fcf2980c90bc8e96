"""What stages 1 to 3 and the metrics make of one recording."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from analysis.anatomy import Group, Muscle, Side
from analysis.classify.embedding import Embedding
from analysis.drill_set import DrillSet as DrillSet
from analysis.findings import Force, Symptom
from analysis.metrics.results import ForcePeak, Metrics
from analysis.recording import Span
from analysis.signals import ForceSensor, Sensor, Signals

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
    forces: tuple[ForcePeak, ...] = ()  # on the recording's force channels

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

    def why_not_judged(self, force: ForcePeak) -> str:
        """Why one of its peaks plays no part in the flag. Empty if it does."""
        alike = (x for x in self.forces if x.peak and (x.side, x.unit) == (force.side, force.unit))
        if force.missing:
            return force.missing
        if force.unit is None:
            return "Its unit is not known."
        if force.side is None:
            return "It is not known to be one leg's."
        if len(list(alike)) > 1:
            return f"More than one channel gives the {force.side} leg's force."
        if self.name is None:
            return "The drill has no name yet."
        return "" if self.groups else "The drill loads none of the three muscle groups."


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
    force_sensors: tuple[ForceSensor, ...] = ()

    @classmethod
    def from_findings(
        cls, forces: Iterable[Force] | None = None, symptoms: Iterable[Symptom] | None = None
    ) -> Self:
        """A day with no sEMG."""
        return cls(sensors=(), duration_s=0.0, drills=()).with_findings(forces, symptoms)

    def with_findings(
        self, forces: Iterable[Force] | None = None, symptoms: Iterable[Symptom] | None = None
    ) -> Self:
        """A copy with these forces and symptoms. What is not given stays as it was.

        So do the forces of the recording's own channels.
        """
        given = self.forces if forces is None else tuple(forces)
        return replace(
            self,
            forces=(*(x for x in self.forces if x.recorded and x not in given), *given),
            symptoms=self.symptoms if symptoms is None else tuple(symptoms),
        )


def recorded_forces(drills: Iterable[Drill]) -> tuple[Force, ...]:
    """The drills' peaks as the flag takes them. Of a drill that was repeated, each leg's best."""
    tests: dict[tuple[str, Group, str], dict[Side | None, float]] = {}
    for drill in drills:
        for each in drill.forces:
            if drill.name and each.peak and each.unit and not drill.why_not_judged(each):
                for group in drill.groups:
                    legs = tests.setdefault((drill.name, group, each.unit), {})
                    legs[each.side] = max(legs.get(each.side, 0), each.peak)
    return tuple(
        Force(name, group, legs.get(Side.LEFT), legs.get(Side.RIGHT), unit, recorded=True)
        for (name, group, unit), legs in tests.items()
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


def unnamed_forces(drills: Iterable[Drill]) -> tuple[str, ...]:
    """A warning for each drill whose force the flag would judge, if only it had a name."""
    return tuple(
        f"The force in the drill at {drill.start_s:.0f} s is not in the flag, because that drill "
        "has no name. Name it."
        for drill in drills
        if drill.name is None and recorded_forces([replace(drill, name="any")])
    )
