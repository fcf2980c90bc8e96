"""Saving findings in an athlete's session of the day. Every way in goes through here."""

import datetime
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from math import isfinite
from typing import Any

from django.db import transaction

from analysis import InputError, Symptom
from athletes.models import Athlete
from athletes.roster import require_consent
from clubapp.accounts.access import Access
from clubapp.accounts.models import Club
from sessions.flags.issue import reflag_from
from sessions.flags.records import injuries_during
from sessions.models import ForceReading, ForceTest, PainReport, Routine, Session
from sessions.models.findings import Unit

LEGS = ("left", "right", "both")
MOST = {Unit.NEWTON: 20_000, Unit.NEWTON_METRE: 2_000, Unit.CENTIMETRE: 200}  # past any athlete


@contextmanager
def recording_for(
    access: Access, athlete: Athlete, date: datetime.date, kind: str | None = None
) -> Iterator[Session]:
    """The block runs under the club's lock with the day's session, and then flags follow.

    A session is made if the day has none, and is of `kind` if that is given.
    """
    with transaction.atomic():
        access.club.lock()
        require_consent(athlete)
        session = session_of(athlete.sessions.filter(date=date))
        if session is None:
            session = new_session(access, athlete, date, kind or kind_on(athlete, date))
            session.save()
        with changing(session):
            yield session


@contextmanager
def changing(session: Session) -> Iterator[Session]:
    """For a block that changes its findings. A session that is left with nothing is deleted."""
    with transaction.atomic():
        session.athlete.club.lock()
        session.require_in_place()
        yield session
        if _is_empty(session):
            Session.objects.filter(pk=session.pk).delete()
        reflag_from(session.athlete, session.date)


def session_of(that_day: Iterable[Session]) -> Session | None:
    """Which of an athlete's sessions of one day takes new findings.

    The one that has findings already, or else the first. An excluded one would hide them.
    """
    usable = [each for each in that_day if not hasattr(each, "exclusion")]
    usable.sort(key=lambda each: (not (each.forces.all() or each.pains.all()), each.created_at))
    return next(iter(usable), None)


def new_session(access: Access, athlete: Athlete, date: datetime.date, kind: str) -> Session:
    """Not yet saved. It has no recording to wait for."""
    user = access.membership.user
    return Session(
        athlete=athlete, date=date, kind=kind, status=Session.Status.DONE, created_by=user
    )


def kind_on(athlete: Athlete, date: datetime.date) -> Session.Kind:
    """For findings that do not say."""
    return kinds_of(athlete)(date)


def kinds_of(athlete: Athlete) -> Callable[[datetime.date], Session.Kind]:
    """`kind_on` for many days, with no query for each."""
    injuries, routine = list(athlete.injuries.all()), Routine.of(athlete.club)
    played = set(athlete.appearances.filter(minutes__gt=0).values_list("match__date", flat=True))

    def kind(date: datetime.date) -> Session.Kind:
        if injuries_during(date, injuries):
            return Session.Kind.REHAB
        has_just_played = date - datetime.timedelta(days=1) in played
        return Session.Kind.MD1 if has_just_played else routine.kind_on(date)

    return kind


def force_test_named(club: Club, name: str, use: str | None = None) -> ForceTest:
    """The club's test of that name, which is made if `use` is given. Hold the club's lock."""
    name = " ".join(name.split())
    if not (key := ForceTest.key_of(name)):
        raise InputError("A force needs the name of its test.")
    test = club.force_tests.filter(key=key).first()
    if test is None:
        if use is None:
            raise InputError(f"Say which muscle group the test “{name}” loads.")
        return club.force_tests.create(name=name, key=key, use=use)
    if test.group and use in ForceTest.Use.values and use != test.use:
        raise InputError(
            f"The club has said that the test “{test}” loads the {test.group}, and not "
            f"“{use}”. Give this test another name, or change that under Set-up, Force tests."
        )
    return test


def put_force(session: Session, reading: ForceReading) -> bool:
    """Puts an unsaved reading in place of that test's. Whether anything changed.

    A reading with no value removes the one that is there.
    """
    check(reading)
    stored = session.forces.filter(test=reading.test).first()
    values = {name: getattr(reading, name) for name in ("unit", *LEGS)}
    if all(values[leg] is None for leg in LEGS):
        return bool(stored and stored.delete())
    if stored and all(getattr(stored, name) == value for name, value in values.items()):
        return False
    session.forces.update_or_create(test=reading.test, defaults=values)
    return True


def check(reading: ForceReading) -> None:
    """Raises InputError for a value that no athlete could give."""
    for leg in LEGS:
        value, unit = reading.in_base_unit(leg), reading.base_unit
        if value is not None and not (isfinite(value) and 0 < value <= MOST[unit]):
            raise InputError(
                f"{getattr(reading, leg):g} {reading.unit} cannot be right in the {reading.test}. "
                f"Give a value over 0 and up to {MOST[unit]:,} {unit}, or leave out a leg that "
                "was not tested."
            )
    if reading.test.group and (reading.both or reading.unit == Unit.CENTIMETRE):
        raise InputError(
            f"The {reading.test} is judged by each leg's force, so it needs a left or a right "
            "value in N, kg, lb or Nm."
        )


def put_pain(
    session: Session, region: str, side: str | None, pain: float | None, when: str
) -> bool:
    """Whether anything changed. A pain of None removes the report."""
    symptom = Symptom(region, side or None, pain or 0)  # type: ignore[arg-type]
    name = symptom.group or " ".join(region.lower().split())
    place: dict[str, Any] = {"region": name, "side": symptom.side or "", "when": when}
    stored = PainReport.objects.filter(session=session, **place).first()
    if pain is None:
        return bool(stored and stored.delete())
    if stored and stored.pain == pain:
        return False
    session.pains.update_or_create(**place, defaults={"pain": pain})
    return True


def _is_empty(session: Session) -> bool:
    """One that staff have decided on stays, since the decision would go with it."""
    blank = Session.objects.filter(pk=session.pk, soreness=None, note="", uploads=None)
    blank = blank.filter(result=None, forces=None, pains=None)
    return blank.exclude(flags__decisions__isnull=False).exists()
