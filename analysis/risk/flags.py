"""From evidence to a level, a score and reasons."""

from collections.abc import Sequence
from typing import TypedDict

from analysis.anatomy import Side
from analysis.risk import wording
from analysis.risk.chance import level_of, score_of, weightiest_first
from analysis.risk.evidence import Evidence
from analysis.risk.results import Level

MOST_REASONS = 3


class FlagFields(TypedDict):
    level: Level
    score: float | None
    provisional: bool
    baseline_size: int
    reasons: tuple[str, ...]


def unjudged(reason: str) -> FlagFields:
    return FlagFields(
        level=Level.UNKNOWN, score=None, provisional=False, baseline_size=0, reasons=(reason,)
    )


def summed_up(evidence: Sequence[Evidence], false_alarm_rate: float) -> FlagFields:
    """The worst of the evidence. Only a full baseline can give green or red."""
    settled = [each for each in evidence if each.settled]
    alarming = [each for each in evidence if lowest_chance([each]) <= false_alarm_rate]
    deciding = [each for each in alarming if each.settled] or alarming or settled or evidence
    drills = [drill for each in deciding for drill in each.drills]
    provisional = not deciding[0].settled
    doubts = [wording.short_baseline(drills)] if provisional else _doubts(deciding)
    if alarming:
        level = Level.AMBER if provisional else level_of(lowest_chance(deciding), false_alarm_rate)
        found = _reasons(alarming, false_alarm_rate)
        reasons = [*found[: MOST_REASONS - provisional], *doubts]
    elif doubts:
        level, reasons = Level.UNKNOWN, doubts
    else:
        level, reasons = Level.GREEN, [f"Within the usual range {wording.in_drills(drills)}."]
    tested = any(each.concerns for each in deciding)
    return FlagFields(
        level=level,
        score=score_of(lowest_chance(deciding)) if tested else None,
        provisional=provisional,
        baseline_size=max(drill.size for drill in drills),
        reasons=tuple(reasons[:MOST_REASONS]),
    )


def lowest_chance(evidence: Sequence[Evidence]) -> float:
    return min((concern.chance for each in evidence for concern in each.concerns), default=1.0)


def side_of_concern(evidence: Sequence[Evidence], false_alarm_rate: float) -> Side | None:
    """The one leg that the alarming tests point to; None when it is both, or neither."""
    concerns = [concern for each in evidence for concern in each.concerns]
    sides = {each.side for each in concerns if each.side and each.chance <= false_alarm_rate}
    return sides.pop() if len(sides) == 1 else None


def _doubts(evidence: Sequence[Evidence]) -> list[str]:
    return list(dict.fromkeys(doubt for each in evidence for doubt in each.doubts))


def _reasons(evidence: Sequence[Evidence], false_alarm_rate: float) -> list[str]:
    """Each alarming group's first reason before any group's second."""
    ranked = []
    for each in evidence:
        concerns = [one for one in each.concerns if one.chance <= false_alarm_rate]
        concerns = weightiest_first(concerns)
        # A test that names a leg says the same as a general one, over all the drills at once.
        concerns.sort(key=lambda concern: concern.side is None)
        reasons = dict.fromkeys(reason for concern in concerns for reason in concern.reasons)
        ranked += [(rank, lowest_chance([each]), reason) for rank, reason in enumerate(reasons)]
    return list(dict.fromkeys(reason for *_, reason in sorted(ranked)))
