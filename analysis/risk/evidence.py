"""What a source of evidence is given, and what it gives back."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from analysis.anatomy import Group, Side
from analysis.risk.baseline import Comparison
from analysis.risk.reasons import Reason
from analysis.risk.results import FULL_BASELINE, Source
from analysis.risk.series import Change
from analysis.risk.variation import Variation
from analysis.screening import History, Screening


@dataclass(frozen=True)
class Case:
    """One screening, and all that it is judged by."""

    screening: Screening
    history: History
    squad: Sequence[Screening]
    variation: Variation
    false_alarm_rate: float
    pain_threshold: float


@dataclass(frozen=True, eq=False)
class Concern:
    """What one test found."""

    chance: float  # that a healthy day looks as odd
    reasons: tuple[Reason, ...] = ()
    side: Side | None = None
    share: float | None = 1.0  # of its evidence's false alarms; None for a fixed limit
    change: Change | None = None  # what it measured, if it is one of a series' related tests
    whole_leg: bool = False  # it asks about all of one leg's group, as another source's test may


@dataclass(frozen=True, eq=False)
class Evidence:
    """What one source says of one group, from drills or tests whose baselines are alike."""

    source: Source
    group: Group | None  # None for drills that load none of the three
    concerns: Sequence[Concern]
    baseline_size: int | None  # None where no baseline is needed
    otherwise: Sequence[Reason]  # what there is to say when nothing is alarming
    clears: bool  # whether the group is then green, as far as this evidence goes
    share: float = 1.0  # of the false alarms that its source may raise for this group
    drills: Sequence[Comparison] = ()

    @property
    def provisional(self) -> bool:
        return self.baseline_size is not None and self.baseline_size < FULL_BASELINE


class EvidenceSource(Protocol):
    """To add one, write a module in `sources` and list it in `verdict`."""

    def __init__(self, case: Case) -> None: ...

    def evidence(self) -> Iterable[Evidence]: ...

    def notes(self) -> Iterable[Reason]: ...


def sharing(share: float, concerns: Sequence[Concern]) -> Iterator[Concern]:
    """The tests, with this share divided among them in proportion to their own."""
    total = sum(each.share or 0 for each in concerns)
    return (replace(x, share=x.share and share * x.share / total) for x in concerns)
