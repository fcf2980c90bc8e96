"""What the map of the legs shows for each muscle group and side."""

from collections.abc import Sequence
from dataclasses import dataclass

from analysis import Level, Side
from analysis.risk.results import ALARMS
from athletes.models import Injury
from sessions.models.verdict import Verdict


@dataclass(frozen=True)
class Region:
    level: Level
    injured: bool


def legs_of(risk: Verdict, injuries: Sequence[Injury]) -> dict[Side, dict[str, Region]]:
    """A flag on one leg does not clear the other, which is then shown as unknown."""
    return {
        side: {
            group.group: Region(
                Level.UNKNOWN
                if group.level in ALARMS and group.side is side.other
                else group.level,
                any(each.group == group.group and each.side in (side, "") for each in injuries),
            )
            for group in risk.groups
        }
        for side in Side
    }
