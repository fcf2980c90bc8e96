"""One typed number at a time: a leg's force, a pain, or the day's soreness.

An entry says which value it replaces. So two people cannot overwrite each other unawares, and
sending an entry again does nothing new.
"""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Protocol

from django.db import transaction

from analysis import InputError
from analysis.findings import WORST_PAIN
from athletes.models import Athlete
from athletes.roster import require_consent
from clubapp.accounts.access import Access
from sessions.models import ForceReading, ForceTest, Session
from sessions.models.findings import REGIONS
from sessions.screenings.findings.doubts import Usuals
from sessions.screenings.findings.save import LEGS, changing, put_force, put_pain, recording_for


class Cell(Protocol):
    @property
    def key(self) -> str:
        """Its name in a page, which `forms.EntryForm` reads back."""

    def value_in(self, session: Session) -> float | None: ...

    def put(self, session: Session, value: float | None) -> None: ...


@dataclass(frozen=True)
class ForceCell:
    test: ForceTest
    leg: str
    unit: str

    @property
    def key(self) -> str:
        return f"force:{self.test.pk}:{self.leg}:{self.unit}"

    def value_in(self, session: Session) -> float | None:
        return getattr(self._reading_in(session), self.leg, None)

    def put(self, session: Session, value: float | None) -> None:
        stored = self._reading_in(session)
        if stored and stored.unit != self.unit:
            raise InputError(f"That day's {self.test} is in {stored.unit}. Reload the page.")
        legs = {leg: getattr(stored, leg, None) for leg in LEGS} | {self.leg: value}
        put_force(session, ForceReading(test=self.test, unit=self.unit, **legs))

    def _reading_in(self, session: Session) -> ForceReading | None:
        return next((each for each in session.forces.all() if each.test_id == self.test.pk), None)


@dataclass(frozen=True)
class PainCell:
    side: str
    when: str
    region: str

    @property
    def key(self) -> str:
        return f"pain:{self.side}:{self.when}:{self.region}"

    def value_in(self, session: Session) -> float | None:
        own = (x.pain for x in session.pains.all() if PainCell(x.side, x.when, x.region) == self)
        return next(own, None)

    def put(self, session: Session, value: float | None) -> None:
        # Free text could hold a name. A region that came by the API can still be corrected.
        if self.region not in REGIONS and self.value_in(session) is None:
            raise InputError("Choose the region from the list.")
        put_pain(session, self.region, self.side, value, self.when)


@dataclass(frozen=True)
class SorenessCell:
    key: str = "soreness"

    def value_in(self, session: Session) -> float | None:
        return session.soreness

    def put(self, session: Session, value: float | None) -> None:
        if value is not None and value not in range(WORST_PAIN + 1):
            raise InputError(f"Soreness is a whole number from 0 to {WORST_PAIN}.")
        session.soreness = None if value is None else int(value)
        session.save(update_fields=["soreness"])


class ClashError(InputError):
    """The cell no longer holds the value that its user saw."""

    def __init__(self, stored: str) -> None:
        super().__init__(f"Someone else has {f'entered {stored}' if stored else 'cleared it'}.")
        self.stored = stored


class DoubtError(InputError):
    """The value is far from the usual, and is saved only once its user has confirmed it."""


@dataclass(frozen=True)
class CellEntry:
    date: datetime.date
    kind: str | None  # of the session, if the day has none yet
    cell: Cell
    value: float | None  # None clears the cell
    seen: str  # what the cell held, as `text_of` wrote it
    confirmed: bool


def text_of(value: float | None) -> str:
    return "" if value is None else f"{round(value, 2):g}"


def read(cell: Cell, that_day: Iterable[Session]) -> tuple[float | None, Session | None]:
    """The cell's value and its session. Of two sessions' values it is the higher."""
    found = ((cell.value_in(each), each) for each in that_day)
    filled = [(value, session) for value, session in found if value is not None]
    return max(filled, key=lambda each: each[0], default=(None, None))


@transaction.atomic
def enter(access: Access, athlete: Athlete, entry: CellEntry) -> None:
    access.club.lock()
    require_consent(athlete)
    stored, holder = read(entry.cell, athlete.sessions.filter(date=entry.date, exclusion=None))
    if text_of(stored) == text_of(entry.value):
        return
    if text_of(stored) != entry.seen:
        raise ClashError(text_of(stored))
    doubt = None if entry.confirmed else _doubt(access, athlete, entry)
    writing = changing(holder) if holder else recording_for(access, athlete, entry.date, entry.kind)
    with writing as session:
        entry.cell.put(session, entry.value)  # first, since it refuses what cannot be right at all
        if doubt:
            raise DoubtError(doubt)


def _doubt(access: Access, athlete: Athlete, entry: CellEntry) -> str | None:
    if not isinstance(cell := entry.cell, ForceCell):
        return None
    reading = ForceReading(test=cell.test, unit=cell.unit, **{cell.leg: entry.value})
    return Usuals(access, [cell.test]).doubt(athlete.pk, reading)
