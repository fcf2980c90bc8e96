"""The models that can judge a screening's evidence."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from analysis.risk.baseline import names_of
from analysis.risk.dml.model import Dml
from analysis.risk.evidence import Concern, Evidence, sharing
from analysis.risk.reasons import reason
from analysis.risk.results import MODEL


class RiskModel(Protocol):
    @property
    def name(self) -> str:
        """With its version."""

    @property
    def simulated(self) -> bool:
        """Whether it learnt from simulated seasons alone."""

    def concerns(self, evidence: Evidence) -> Sequence[Concern] | None:
        """Its own tests of the evidence; None where it cannot judge."""


class BuiltIn:
    """The tests that each source makes of its own evidence."""

    name = MODEL
    simulated = False

    def concerns(self, evidence: Evidence) -> Sequence[Concern]:
        return evidence.concerns


@dataclass(frozen=True)
class MetricLearning:
    dml: Dml

    @property
    def name(self) -> str:
        return self.dml.version

    @property
    def simulated(self) -> bool:
        return self.dml.card.simulated

    def concerns(self, evidence: Evidence) -> Sequence[Concern] | None:
        """A distance has no side and no words, so it borrows those of the strongest other test."""
        if evidence.provisional or not (evidence.drills and evidence.concerns):
            return None
        strongest = min(evidence.concerns, key=lambda each: each.chance)
        reasons = strongest.reasons or (reason("unlike_usual", drills=names_of(evidence.drills)),)
        chances = (self.dml.chance(each.drill, each.past) for each in evidence.drills)
        found = [Concern(each, reasons, strongest.side) for each in chances if each is not None]
        return list(sharing(1, found)) or None


def according_to(model: RiskModel, evidence: Evidence) -> Evidence | None:
    concerns = model.concerns(evidence)
    return None if concerns is None else replace(evidence, concerns=concerns)
