"""Clubs with seasons of history: a few screenings are analysed, and their rows copied to all.

Import this once Django is set up.
"""

import copy
import datetime
import itertools
import uuid

from django.core.files import File
from django.db import transaction
from django.utils import timezone

from athletes.models import Appearance, Injury, Match
from athletes.roster import enrol
from clubapp.accounts.access import Access
from clubapp.accounts.new_club import found_club
from sessions.models import DrillResult, IssuedFlag, Result, Session
from sessions.models.risk import Decision
from sessions.uploads.intake import submit
from tests.benchmarks.speed.recordings import write_routine
from tests.cast import work
from tests.installation import PASSWORD

WEEKS_A_SEASON = 40
WEEK, DAY = datetime.timedelta(weeks=1), datetime.timedelta(days=1)


def new_club(number):
    email = f"lead@club{number}.test"
    return Access.of_member(found_club(f"Club {number}", email, lambda: PASSWORD))


def upload(access, athlete, path, date=None):
    with path.open("rb") as file:
        draft = Session(athlete=athlete, date=date or timezone.localdate())
        return submit(access, draft, [File(file)]).filing


def analysed_examples(folder, drills, count=7):
    """One player's weekly sessions, through the real pipeline, in a club of their own."""
    access = new_club("of-examples")
    athlete = enrol(access)
    for week in range(count):
        path = write_routine(folder / "routine.csv", seed=week + 1, drills=drills)
        upload(access, athlete, path, timezone.localdate() - (count - week) * WEEK)
        work()
    return list(athlete.sessions.prefetch_related("result__drills", "flags"))


@transaction.atomic
def fill(access, examples, players, weeks):
    """Every player plays and is screened every week. The last screening was a week ago."""
    athletes = [enrol(access) for _ in range(players)]
    rows = {
        model: []
        for model in (Match, Appearance, Session, Result, DrillResult, IssuedFlag, Decision, Injury)
    }

    def add(record, **fields):
        record = copy.copy(record)
        for name, value in {"id": uuid.uuid4(), **fields}.items():
            setattr(record, name, value)
        rows[type(record)].append(record)
        return record

    examples = itertools.cycle(examples)
    for week in range(weeks, 0, -1):
        date = timezone.localdate() - week * WEEK
        match = add(Match(club=access.club, date=date - DAY))
        for number, athlete in enumerate(athletes):
            example = next(examples)
            add(Appearance(match=match, athlete=athlete, minutes=90))
            session = add(example, athlete=athlete, date=date)
            result = add(example.result, session=session, cleaned="")
            for drill in example.result.drills.all():
                add(drill, result=result)
            flag = add(example.flag, session=session)
            if (week + number) % 10 == 0:
                add(Decision(athlete=athlete, flag=flag, date=date, action="train"))
            if (week + number) % WEEKS_A_SEASON == 0:
                back = date + 5 * DAY
                add(Injury(athlete=athlete, date=date + DAY, group="soleus", returned_on=back))
    for model, records in rows.items():
        model.objects.bulk_create(records, batch_size=500)
    filed = Session.objects.filter(athlete__club=access.club)
    filed.update(created_at=timezone.now() - WEEK)  # or it would all count as this morning's
    return athletes
