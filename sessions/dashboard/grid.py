"""The morning grid: a row for each athlete, and a cell for each force and pain of one day."""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from uuid import UUID

from analysis import Group, Side
from athletes.models import Athlete
from clubapp.accounts.access import Access
from sessions.dashboard.due import Due, due_by
from sessions.flags.day import AthleteDay, days_of
from sessions.models import ForceTest, PainReport, Session
from sessions.models.findings import REGIONS, Unit
from sessions.screenings.findings.cells import (
    Cell,
    ForceCell,
    PainCell,
    SorenessCell,
    read,
    text_of,
)
from sessions.screenings.findings.save import LEGS

PAIN_CELLS = [PainCell(side, PainReport.When.TESTING, group) for group in Group for side in Side]


@dataclass(frozen=True)
class ForceColumn:
    test: ForceTest
    unit: str
    legs: Sequence[str]


@dataclass(frozen=True)
class Field:
    key: str
    label: str
    text: str
    unit: str = ""  # where it is not the column's

    @property
    def starts_column(self) -> bool:
        return Side.RIGHT not in self.key.split(":")


@dataclass(frozen=True)
class Row:
    athlete: Athlete
    due: Due | None
    session: Session | None
    day: AthleteDay
    fields: Sequence[Field]
    other_pains: Sequence[Field]  # those that have no column

    @property
    def is_expected(self) -> bool:
        return bool(self.due or self.session)


@dataclass(frozen=True)
class Grid:
    columns: Sequence[ForceColumn]
    rows: Sequence[Row]


def grid_of(access: Access, athletes: Sequence[Athlete], date: datetime.date) -> Grid:
    sessions: dict[UUID, list[Session]] = defaultdict(list)
    that_day = Session.objects.filter(athlete__in=athletes, date=date, exclusion=None)
    for session in that_day.only("athlete", "kind", "soreness").prefetch_related("forces", "pains"):
        sessions[session.athlete_id].append(session)
    columns = list(_columns(access, [each for own in sessions.values() for each in own]))
    due = {each.athlete.pk: each for each in due_by(access, date) if each.date <= date}
    days = {each.athlete.pk: each for each in days_of(athletes, date)}
    rows = [
        Row(
            athlete,
            due.get(athlete.pk),
            own[0] if own else None,
            days[athlete.pk],
            list(_fields(columns, own)),
            list(_other_pains(own)),
        )
        for athlete in athletes
        for own in [sessions[athlete.pk]]
    ]
    return Grid(columns, rows)


def _columns(access: Access, sessions: Sequence[Session]) -> Iterator[ForceColumn]:
    """The tests that are typed, and then any that were imported that day, to be corrected."""
    readings = [reading for each in sessions for reading in each.forces.all()]
    tests = ForceTest.objects.visible_to(access).exclude(use=ForceTest.Use.IGNORED)
    for test in sorted(tests, key=lambda each: (not each.typed_in, not each.group)):
        own = [each for each in readings if each.test_id == test.pk]
        if unit := test.typed_in or next((each.unit for each in own), None):
            has_sides = unit != Unit.CENTIMETRE or any(x.left or x.right for x in own)
            has_both = unit == Unit.CENTIMETRE or any(x.both for x in own)
            legs = [leg for leg in LEGS if (has_both if leg == "both" else has_sides)]
            yield ForceColumn(test, unit, legs)


def _fields(columns: Sequence[ForceColumn], own: Sequence[Session]) -> Iterator[Field]:
    units = {reading.test_id: reading.unit for each in own for reading in each.forces.all()}
    for column in columns:
        unit = units.get(column.test.pk, column.unit)
        for leg in column.legs:
            label = f"{column.test}, {'both legs' if leg == 'both' else leg}, {unit}"
            cell = ForceCell(column.test, leg, unit)
            yield _field(cell, label, own, "" if unit == column.unit else unit)
    for pain in PAIN_CELLS:
        yield _field(pain, _pain_label(pain), own)
    yield _field(SorenessCell(), "Soreness", own)


def _other_pains(own: Sequence[Session]) -> Iterator[Field]:
    cells = (PainCell(x.side, x.when, x.region) for each in own for x in each.pains.all())
    for cell in dict.fromkeys(cells):
        if cell not in PAIN_CELLS:
            yield _field(cell, _pain_label(cell), own)


def _field(cell: Cell, label: str, own: Sequence[Session], unit: str = "") -> Field:
    return Field(cell.key, label, text_of(read(cell, own)[0]), unit)


def _pain_label(cell: PainCell) -> str:
    place = f"{cell.side} {REGIONS.get(cell.region, cell.region)}".strip().capitalize()
    return f"{place} {PainReport.When(cell.when).label}"
