"""An athlete's usual value for each cell of force, to set a typed one against."""

import datetime
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from statistics import median

from analysis import Force, Screening
from analysis.risk.usual import force_ranges
from athletes.models import Athlete
from sessions.flags.baseline import Baselines
from sessions.models import ForceReading, ForceTest
from sessions.models.findings import Unit
from sessions.screenings.findings.cells import ForceCell
from sessions.screenings.findings.save import LEGS

SHOWN_WINDOW = datetime.timedelta(weeks=12)


@dataclass(frozen=True)
class Usual:
    usual: float
    low: float | None  # the foot of the usual band, once there is a full baseline


def usuals_of(athlete: Athlete, date: datetime.date) -> dict[str, Usual]:
    """By the cell's key, in every unit that the cell could have."""
    found = {}
    for cell, each in (*_judged(athlete, date), *_only_shown(athlete, date)):
        for unit in (unit for unit in Unit if unit.base == cell.unit):
            size = unit.to_base(1)
            key = ForceCell(cell.test, cell.leg, unit).key
            found[key] = Usual(each.usual / size, each.low and each.low / size)
    return found


def _judged(athlete: Athlete, date: datetime.date) -> Iterator[tuple[ForceCell, Usual]]:
    """The same usual that the flag goes by."""
    tests = {
        Force(test.name, test.group, 1, 1, unit.value): test
        for test in athlete.club.force_tests.all()
        for unit in (Unit.NEWTON, Unit.NEWTON_METRE)
        if test.group
    }
    baselines = Baselines(athlete, date, date)
    history, spread = baselines.history(date), baselines.spread(date)
    for force, legs in force_ranges(Screening.from_findings(tests), history, spread=spread).items():
        for side, each in legs.items():
            low = each.band.low if each.band else None
            yield ForceCell(tests[force], side, force.unit), Usual(each.usual, low)


def _only_shown(athlete: Athlete, date: datetime.date) -> Iterator[tuple[ForceCell, Usual]]:
    """These have no baseline, so the usual is the median of recent weeks."""
    readings = ForceReading.objects.filter(
        test__use=ForceTest.Use.SHOWN,
        session__athlete=athlete,
        session__date__gte=date - SHOWN_WINDOW,
        session__date__lt=date,
        session__exclusion=None,
    )
    values = defaultdict(list)
    for reading in readings.select_related("test"):
        for leg in LEGS:
            if value := reading.in_base_unit(leg):
                values[ForceCell(reading.test, leg, reading.base_unit)].append(value)
    return ((cell, Usual(median(own), None)) for cell, own in values.items())
