"""What the imports of force and load share.

They are long, so the browser sends the whole table as a trial, and then saves it in batches.
A batch holds all of an athlete's rows for a day, and sending it again changes nothing.
"""

import datetime
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, TypeVar
from uuid import UUID

import msgspec
from django.core.exceptions import ValidationError

from analysis.errors import InputError
from athletes.imports.save import NOT_ON_ROSTER, Row, Saved
from athletes.models import Athlete, validate_date
from athletes.roster import require_consent
from clubapp.accounts.access import Access
from clubapp.audit.log import record
from clubapp.audit.models import Action

MOST_ROWS = 20_000
MOST_MB = 20  # a device's export has many columns that are not read
BATCH_ROWS = 1000

Outcome = Literal["added", "updated", "unchanged"]


@dataclass(frozen=True)
class Measured(Saved):
    outcome: Outcome

    @classmethod
    def of(cls, athlete: Athlete, outcome: Outcome) -> "Measured":
        return cls(athlete.pseudonym, outcome == "added", outcome)


class DayRow(msgspec.Struct):
    """Checked by msgspec, since 20,000 Django forms would take most of the import's time."""

    athlete: UUID
    date: datetime.date


Parsed = TypeVar("Parsed", bound=DayRow)
Day = tuple[Athlete, datetime.date]


def by_day(
    athletes: Iterable[Athlete],
    rows: Mapping[int, Row],
    shape: type[Parsed],
    check: Callable[[Parsed], object],
    errors: dict[int, str],
) -> dict[Day, dict[int, Parsed]]:
    """The sound rows of each athlete's day, by position. The faults of the rest go in `errors`."""
    roster = {each.pk: each for each in athletes}
    refusals = _refusals(roster.values())
    days: dict[Day, dict[int, Parsed]] = defaultdict(dict)
    for at, cells in rows.items():
        try:
            row = msgspec.convert({x: y for x, y in cells.items() if y}, shape, strict=False)
            if row.athlete in refusals or row.athlete not in roster:
                raise InputError(refusals.get(row.athlete, NOT_ON_ROSTER))
            validate_date(row.date)
            check(row)
        except msgspec.ValidationError as error:
            errors[at] = f"The row cannot be read. {error}"
        except ValidationError as error:
            errors[at] = " ".join(error.messages)
        except InputError as error:
            errors[at] = str(error)
        else:
            days[roster[row.athlete], row.date][at] = row
    return days


def _refusals(athletes: Iterable[Athlete]) -> dict[UUID, str]:
    found = {}
    for athlete in filter(lambda each: each.has_withdrawn, athletes):
        try:
            require_consent(athlete)
        except InputError as error:
            found[athlete.pk] = str(error)
    return found


def period_of(days: Iterable[Day]) -> tuple[datetime.date, datetime.date]:
    dates = [date for _, date in days] or [datetime.date.min]
    return min(dates), max(dates)


def log(access: Access, what: str, outcomes: Sequence[tuple[Athlete, Outcome]]) -> None:
    """One entry for each athlete. Bulk writes send no signal, and thousands would bury the log."""
    counts: dict[Athlete, Counter[Outcome]] = defaultdict(Counter)
    for athlete, outcome in outcomes:
        if outcome != "unchanged":
            counts[athlete][outcome] += 1
    for athlete, count in counts.items():
        action = Action.ADDED if count["added"] else Action.CHANGED
        detail = f"imported: {count['added']} added, {count['updated']} updated"
        record(access, action, what, athlete=athlete, detail=detail)
