"""A `Risk` as the club keeps it: with its trends, and the settings that it was judged under."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

import msgspec

from analysis import Group, Level, Risk
from analysis.risk.carry_over import CarryOver
from analysis.risk.results import ALARMS, FALSE_ALARM_RATE, MODEL, GroupFlag, Source
from analysis.risk.trend import Trend
from analysis.risk.variation import PLACEMENT_SHARE, Spread, Variation


def worst(levels: Iterable[str]) -> Level:
    """Of several screenings. One that could not judge takes nothing from one that could."""
    order = [Level.RED, Level.AMBER, Level.GREEN, Level.UNKNOWN]
    return min(map(Level, levels), key=order.index, default=Level.UNKNOWN)


class Standing(StrEnum):
    """A level as it is shown, the worst first. Green with a group unknown is only partly green."""

    RED = "red"
    AMBER = "amber"
    UNKNOWN = "unknown"
    PARTIAL = "partial"
    GREEN = "green"

    @classmethod
    def of(cls, level: str, group_levels: Sequence[str]) -> "Standing":
        return cls.PARTIAL if level == Level.GREEN and Level.UNKNOWN in group_levels else cls(level)

    @property
    def words(self) -> str:
        return "Partly green" if self is Standing.PARTIAL else self.capitalize()

    @property
    def rank(self) -> int:
        return list(Standing).index(self)


@dataclass(frozen=True, kw_only=True)
class GroupVerdict(GroupFlag):
    trend: Trend | None = None


@dataclass(frozen=True, kw_only=True)
class Verdict(Risk):
    groups: tuple[GroupVerdict, ...]
    trend: Trend | None = None
    false_alarm_rate: float = FALSE_ALARM_RATE
    spread: float = 1.0
    placement_share: float = PLACEMENT_SHARE
    carry_over: CarryOver = field(default_factory=CarryOver)
    force_variances: dict[str, float] = field(default_factory=dict)  # as the squad had shown them
    method: str = "ugad-1"  # the built-in tests' version; a flag that lacks it is of the first

    @property
    def squad_spread(self) -> Spread:
        learnt = (self.placement_share, self.carry_over, self.force_variances)
        return Spread(Variation(self.spread, *learnt))

    @property
    def is_outdated(self) -> bool:
        """Whether an earlier release judged it, by tests that have since changed."""
        return self.method != MODEL

    @property
    def standing(self) -> Standing:
        return Standing.of(self.level, [each.level for each in self.groups])

    @property
    def is_alarm(self) -> bool:
        return self.level in ALARMS

    @property
    def flagged_groups(self) -> list[Group]:
        return [each.group for each in self.groups if each.level in ALARMS]

    @property
    def unknown_groups(self) -> list[Group]:
        return [each.group for each in self.groups if each.level is Level.UNKNOWN]

    def of_group(self, group: str) -> GroupVerdict:
        return next(each for each in self.groups if each.group == group)


class GroupGlimpse(msgspec.Struct):
    group: Group
    level: Level
    provisional: bool
    evidence: tuple[Source, ...] = ()
    raised_by: tuple[Source, ...] = ()

    def answers(self, alarm: "GroupGlimpse") -> bool:
        """Whether it judged the group again, by the measures that raised that alarm."""
        # No entry for pain means none. A flag of release 0.1.0 names no evidence, and had sEMG.
        wanted = set(alarm.raised_by or [Source.SEMG]) - {Source.PAIN}
        is_judged = self.level is not Level.UNKNOWN or self.provisional
        if not wanted:
            return is_judged or Source.PAIN in self.evidence
        return is_judged and wanted <= set(self.evidence or [Source.SEMG])


class Glimpse(msgspec.Struct):
    """The little of a stored `Verdict` that a history needs, which is far quicker to read."""

    level: Level
    score: float | None
    groups: tuple[GroupGlimpse, ...]

    @property
    def standing(self) -> Standing:
        return Standing.of(self.level, [each.level for each in self.groups])
