"""Importing a table of forces: each leg's best of a day goes into that day's session."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import isclose
from typing import Annotated, Any, Literal

import msgspec
from django.utils import timezone

from analysis import InputError
from athletes.imports import columns
from athletes.imports.kinds import Kind
from athletes.imports.measures import (
    BATCH_ROWS,
    MOST_MB,
    MOST_ROWS,
    Day,
    DayRow,
    Measured,
    Outcome,
    by_day,
    log,
    period_of,
)
from athletes.imports.save import Doubt, Row, RowsError, Saved, Step, turn
from athletes.models import Athlete
from clubapp.accounts.access import Access
from clubapp.accounts.models import Club
from sessions.flags.issue import hold_reflagging, queue_reflag_athlete
from sessions.models import ForceReading, ForceTest, Session
from sessions.models.findings import Unit
from sessions.screenings.findings.doubts import Usuals
from sessions.screenings.findings.save import LEGS, check, kinds_of, new_session, session_of

MOST_TESTS = 200  # new in one table; more, and the wrong column was chosen
NEXT_BATCH_WITHIN = datetime.timedelta(seconds=30)
_ROUNDING = 0.002  # by which two exports of one effort can differ


class _Test(msgspec.Struct):
    test: Annotated[str, msgspec.Meta(max_length=100, pattern=r"^[^\x00]*\Z")]
    use: ForceTest.Use | None = None


class _Row(DayRow):
    test: str
    unit: Unit
    left: float | None = None
    right: float | None = None
    both: float | None = None
    confirmed: bool = False
    if_stored: Literal["best", "replace"] | None = None


@dataclass
class _Entry:
    """An athlete's attempts at one test on one day."""

    athlete: Athlete
    date: datetime.date
    rows: dict[int, _Row]
    best: ForceReading
    stored: ForceReading | None = None
    outcome: Outcome = "added"


def save_forces(access: Access, rows: Sequence[Row], step: Step) -> list[Saved]:
    """A row with no athlete only says what a test is, as for one that is to be ignored."""
    with turn(access, step):
        errors: dict[int, str] = {}
        doubts: dict[int, list[Doubt]] = defaultdict(list)
        tests = _tests(access.club, rows, errors)
        measured = {at: x for at, x in enumerate(rows) if "athlete" in x and at not in errors}
        athletes = Athlete.objects.visible_to(access)
        days = by_day(athletes, measured, _Row, lambda row: _check(row, tests), errors)
        sessions = _sessions(days)
        entries = []
        for day, own in days.items():
            for attempts in _by_test(own):
                try:
                    entries.append(entry := _Entry(*day, attempts, _best(attempts.values(), tests)))
                    _compare(entry, sessions[day], doubts)
                except InputError as error:
                    errors |= dict.fromkeys(attempts, str(error))
        if step == Step.TRIAL:  # which alone has the whole table to go by
            _doubt_sizes(access, entries, tests, doubts)
        if errors or doubts:
            raise RowsError(errors, doubts)
        if step != Step.TRIAL:
            for test in tests.values():
                if test._state.adding:
                    test.save()
            _write(access, [each for each in entries if each.outcome != "unchanged"], sessions)
            # Or a worker would judge the first athletes again for each batch of their teammates.
            hold_reflagging(access.club, NEXT_BATCH_WITHIN if step == Step.PART else None)
    saved = {at: Measured.of(each.athlete, each.outcome) for each in entries for at in each.rows}
    return [saved[at] for at in measured]


def _tests(club: Club, rows: Sequence[Row], errors: dict[int, str]) -> dict[str, ForceTest]:
    """The club's tests by key, and the table's new ones, which are not yet saved."""
    tests = {each.key: each for each in club.force_tests.all()}
    most = len(tests) + MOST_TESTS
    for at, row in enumerate(rows):
        try:
            said = msgspec.convert({x: y for x, y in row.items() if y}, _Test)
        except msgspec.ValidationError:
            errors[at] = "A test needs a name of up to 100 characters, and one of the uses offered."
            continue
        name, key = " ".join(said.test.split()), ForceTest.key_of(said.test)
        if key and key not in tests and said.use and len(tests) < most:
            tests[key] = ForceTest(club=club, name=name, key=key, use=said.use)
        if key not in tests:
            errors[at] = f"The club has no test “{name}”. Reload the page, and say what it loads."
        elif said.use and said.use != tests[key].use:
            chosen = tests[key].get_use_display()
            errors[at] = f"“{chosen}” has since been chosen for the {name}. Reload the page."
    return tests


def _reading(row: _Row, tests: dict[str, ForceTest]) -> ForceReading:
    values = {name: getattr(row, name) for name in ("unit", *LEGS)}
    return ForceReading(test=tests[ForceTest.key_of(row.test)], **values)


def _check(row: _Row, tests: dict[str, ForceTest]) -> None:
    reading = _reading(row, tests)
    if reading.test.use == ForceTest.Use.IGNORED:
        raise InputError(f"The club now ignores the {reading.test}.")
    if all(getattr(row, leg) is None for leg in LEGS):
        raise InputError("The row has no value.")
    check(reading)


def _by_test(rows: dict[int, _Row]) -> Iterable[dict[int, _Row]]:
    found: dict[str, dict[int, _Row]] = defaultdict(dict)
    for at, row in rows.items():
        found[ForceTest.key_of(row.test)][at] = row
    return found.values()


def _best(rows: Iterable[_Row], tests: dict[str, ForceTest]) -> ForceReading:
    best, *others = (_reading(row, tests) for row in rows)
    for other in others:
        for leg, value in _in_unit_of(best, other).items():
            setattr(best, leg, max(value, getattr(best, leg) or 0))
    return best


def _in_unit_of(reading: ForceReading, other: ForceReading) -> dict[str, float]:
    """The values that `other` has."""
    if reading.base_unit != other.base_unit:
        raise InputError(
            f"That day has the {reading.test} in both {reading.unit} and {other.unit}, which "
            "cannot be compared. Give one of the two tests another name."
        )
    factor = Unit(other.unit).to_base(1) / Unit(reading.unit).to_base(1)
    return {leg: value * factor for leg in LEGS if (value := getattr(other, leg))}


def _sessions(days: Iterable[Day]) -> dict[Day, list[Session]]:
    athletes = {athlete.pk: athlete for athlete, _ in days}
    stored = Session.objects.filter(athlete__in=athletes, date__range=period_of(days))
    stored = stored.select_related("exclusion").prefetch_related("forces", "pains")
    found = defaultdict(list)
    for session in stored.defer("survey_json", "setup_json", "fingerprint"):
        found[athletes[session.athlete_id], session.date].append(session)
    return found


def _compare(entry: _Entry, sessions: list[Session], doubts: dict[int, list[Doubt]]) -> None:
    """Settles what the entry does to the reading that its day has already, if it has one."""
    best = entry.best
    readings = [x for each in sessions for x in each.forces.all() if x.test_id == best.test_id]
    # An excluded session counts here, or importing again would bring its readings back.
    if any(_holds(each, best) for each in readings):
        entry.outcome = "unchanged"
        return
    stored = next((x for x in readings if not hasattr(x.session, "exclusion")), None)
    if stored is None:
        return
    stored.test = best.test
    answer = next(filter(None, (row.if_stored for row in entry.rows.values())), None)
    for leg, value in _in_unit_of(best, stored).items():
        given = getattr(best, leg)
        is_lower = given and given < value * (1 - _ROUNDING)
        if is_lower and not answer:
            for at in entry.rows:
                doubts[at] = [_higher_already(stored)]
        if not given or (is_lower and answer == "best"):
            setattr(best, leg, value)
    entry.stored, entry.outcome = stored, "unchanged" if _holds(stored, best) else "updated"


def _holds(stored: ForceReading, reading: ForceReading) -> bool:
    pairs = ((reading.in_base_unit(leg), stored.in_base_unit(leg)) for leg in LEGS)
    is_same = all(x is None or isclose(x, y or 0, rel_tol=_ROUNDING) for x, y in pairs)
    return is_same and stored.base_unit == reading.base_unit


def _higher_already(stored: ForceReading) -> Doubt:
    return Doubt(
        key="if_stored",
        subject="Days that have a higher value already",
        detail=f"That day has {stored} already.",
        options=[
            ("best", "These are further attempts: keep each leg's best"),
            ("replace", "These are corrections: replace what is stored"),
        ],
    )


def _doubt_sizes(
    access: Access,
    entries: Sequence[_Entry],
    tests: dict[str, ForceTest],
    doubts: dict[int, list[Doubt]],
) -> None:
    """A poor attempt that a better one hides is not asked about, nor what is stored already."""
    entries = [each for each in entries if each.outcome != "unchanged"]
    usuals = Usuals(access, {each.best.test for each in entries})

    def far_off() -> dict[int, tuple[ForceTest, str]]:
        return {
            at: (entry.best.test, why)
            for entry in entries
            if usuals.doubt(entry.athlete.pk, entry.best)
            for at, row in entry.rows.items()
            if not row.confirmed and (why := usuals.doubt(row.athlete, _reading(row, tests)))
        }

    # First by what is stored alone, or a long table in the wrong unit would become the usual.
    by_stored = far_off()
    for each in entries:
        usuals.add(each.athlete.pk, each.best)
    for at, (test, why) in (by_stored or far_off()).items():
        subject, option = f"{test}: values far from the usual", "They are right: import them"
        doubts[at].append(Doubt("confirmed", subject, why, [("true", option)]))


def _write(access: Access, entries: Sequence[_Entry], sessions: dict[Day, list[Session]]) -> None:
    homes: dict[Day, Session] = {}
    kinds = {athlete: kinds_of(athlete) for athlete in {each.athlete for each in entries}}
    since: dict[Athlete, datetime.date] = {}
    for each in entries:
        athlete, date = day = each.athlete, each.date
        since[athlete] = min(date, since.get(athlete, date))
        each.best.imported_on = timezone.localdate()
        if each.stored:
            each.best.pk = each.stored.pk
            continue
        if day not in homes:
            kind = kinds[athlete](date)
            homes[day] = session_of(sessions[day]) or new_session(access, athlete, date, kind)
        each.best.session = homes[day]
    Session.objects.bulk_create(each for each in homes.values() if each._state.adding)
    ForceReading.objects.bulk_create(each.best for each in entries if not each.stored)
    changed = [each.best for each in entries if each.stored]
    ForceReading.objects.bulk_update(changed, ["unit", *LEGS, "imported_on"], batch_size=100)
    log(access, "Force reading", [(each.athlete, each.outcome) for each in entries])
    for athlete, date in since.items():
        queue_reflag_athlete(athlete, since=date)


def _club_tests(access: Access) -> dict[str, Any]:
    return {"tests": list(ForceTest.objects.visible_to(access).values("name", "use"))}


FORCES = Kind(
    "forces",
    "Import force",
    "A NordBord or ForceFrame export, or any table with a row for each test of each athlete.",
    "Athlete, Date, Test, Left (N), Right (N)",
    columns.FORCES,
    save_forces,
    max_rows=MOST_ROWS,
    most_mb=MOST_MB,
    afterwards="The flags are being worked out. The board says so until they are all in.",
    batch_rows=BATCH_ROWS,
    terms={"uses": ForceTest.Use.choices},
    club_terms=_club_tests,
    shown_on="squad",
)
