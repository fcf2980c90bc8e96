"""Screenings put straight into the database, so that no test here waits for an analysis."""

import datetime
import functools

from athletes.models import Injury
from sessions.flags.baseline import Baselines
from sessions.flags.decisions import decide
from sessions.flags.follow_up import follow_ups
from sessions.models import Session
from sessions.models.results import Layout
from sessions.screenings import results
from tests.analysis.risk.squad import CLAW, RAISE, SQUEEZE, changed, placement, screening
from tests.cast import DAY, fresh, work

ALL = (SQUEEZE, CLAW, RAISE)
LAYOUT = Layout(0, (), ((),) * 8)


def day(number):
    return DAY + datetime.timedelta(days=number)


@functools.cache
def measured(seed=0, drills=ALL, hamstring=1.0):
    """A player who varies little. As the left hamstrings fall, that leg's adductor rises."""
    activity = changed(hamstring=hamstring, adductor=2 - hamstring)
    return screening(seed, drills, placement(seed, 0.3), activity=activity)


def spared(seed=0):
    return measured(seed, hamstring=0.25)


def store(athlete, number, content=None, **fields):
    session = Session.objects.create(athlete=athlete, date=day(number), status="done", **fields)
    results.store(session, content or measured(number % 11), "no-traces", LAYOUT)
    work()
    return fresh(session)


def found(person, athlete, number, left=None, right=None, test="Prone squeeze", **more):
    """Sends a hamstring force, or whatever else is given, to the API."""
    force = {"test": test, "group": "hamstring", "left_n": left, "right_n": right}
    body = {"athlete": athlete.pk, "date": day(number), "forces": [force] if left or right else []}
    answer = person.api.post("/api/v1/sessions/", body | more, format="json")
    assert answer.status_code in (200, 201), answer.json()
    work()
    return Session.objects.get(pk=answer.json()["id"])


def settle_force(person, athlete, until=0):
    """A full baseline of force, in the five weeks before that day."""
    values = [(392, 405), (410, 398), (401, 412), (395, 390), (406, 401)]
    return [found(person, athlete, until - 7 * (5 - at), *each) for at, each in enumerate(values)]


def settle(athlete):
    """A full baseline, in the five weeks before day 0."""
    return [store(athlete, 7 * week) for week in range(-5, 0)]


def injure(athlete, number, back=None, group="hamstring", **fields):
    returned_on = None if back is None else day(back)
    injury = Injury.objects.create(
        athlete=athlete,
        date=day(number),
        group=group,
        side="left",
        returned_on=returned_on,
        **fields,
    )
    work()
    return injury


def decided(person, session, action, days_later=0):
    decision = decide(person.access, fresh(session).flag, action)
    decision.date = session.date + datetime.timedelta(days=days_later)
    decision.save()
    work()
    return decision


def to_follow_up(access, date):
    return [each.session for each in follow_ups(access, date)]


def risk_of(session):
    work()
    return fresh(session).flag.risk


def counted(athlete, number):
    """The drills of each screening that a session on that day would be judged against."""
    entries = Baselines(athlete, day(number), day(number)).entries(day(number))
    return [tuple(entry.names) for entry in entries if entry.drills]
