"""The flag of a session whose recording is that of an earlier day."""

import datetime
from dataclasses import replace
from typing import TypeVar

from analysis import Level, Risk
from analysis.risk.reasons import reason
from analysis.risk.results import Flag

F = TypeVar("F", bound=Flag)


def clearing_nobody(risk: Risk, first: datetime.date) -> Risk:
    """Green becomes unknown. Amber and red stand, since the earlier date may be the wrong one."""
    why = reason("old_recording", date=first.isoformat())

    def doubted(flag: F) -> F:
        if flag.level is not Level.GREEN:
            return flag
        return replace(
            flag, level=Level.UNKNOWN, score=None, reasons=(why.text,), reason_codes=(why,)
        )

    return replace(
        doubted(risk),
        groups=tuple(map(doubted, risk.groups)),
        drills=tuple(map(doubted, risk.drills)),
        second_opinion=None,
    )
