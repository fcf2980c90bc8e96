"""An athlete with a row in every table that can hold one."""

import datetime
from pathlib import Path

from django.conf import settings
from django.utils import timezone

from athletes.models import Match, Seal
from athletes.roster import enrol
from sessions.models import Exclusion
from sessions.models.review import Mark
from sessions.screenings.changes import move
from sessions.screenings.findings.save import force_test_named
from sessions.screenings.review.edit import save
from tests.cast import DAY, fresh, work
from tests.recordings import brief
from tests.sealed import WRAPPING, ciphertext
from tests.sessions.flags.stored import store


def whole_record(person, squad=None, seed=1):
    """Gives the athlete, their analysed session, and a session that was moved from them.

    It needs the `grip` fixture.
    """
    note = f"Tight after {seed} sprints"
    athlete = enrol(person.access, squad=squad, external_id=f"payroll-709{seed}", consented_on=DAY)
    seal, _ = Seal.objects.get_or_create(club=athlete.club, defaults=WRAPPING)
    seal.names.create(athlete=athlete, ciphertext=ciphertext(seed))
    session = person.upload(athlete, brief(seed), note=note, soreness=7)
    save(person.access, session, 0, [Mark("adductor_squeeze", 1, 15)])
    work()
    match = Match.objects.create(
        club=athlete.club, squad=squad, date=DAY, opponent=f"Far Town {seed}"
    )
    match.appearances.create(athlete=athlete, minutes=90)
    athlete.loads.create(date=DAY, minutes=95, distance_m=9870 + seed)
    injury = athlete.injuries.create(date=DAY, group="soleus", osiics_code=f"QMS7{seed}")
    injury.ticks.create(date=DAY, criterion_json={"kind": "pain", "target": 2})
    injury.notes.create(date=DAY, text=note, confidence=4)
    athlete.sign_offs.create(injury=injury, returned_on=DAY, reason=note, stages_json=[])
    athlete.decisions.create(flag=fresh(session).flag, date=DAY, action="rest", note=note)
    athlete.statuses.create(date=DAY, status="resting", for_coach=f"Pool {seed} times a day")
    test = force_test_named(athlete.club, "Prone squeeze", "hamstring")
    session.forces.create(test=test, left=300, right=310)
    session.pains.create(region=f"elbow number {seed}", pain=2)
    athlete.transfers.create(last_day=DAY - datetime.timedelta(days=400))
    athlete.restarts.create(date=DAY, reason=note)
    Exclusion.objects.create(session=session, reason=note)
    person.assess(athlete, "grip", seed=seed, note=note)
    monitor = athlete.monitors.create(
        started_by=person.membership.user, rate_hz=250, leads=["II"], next_sample=1
    )
    monitor.chunks.create(start=0, stop=1, samples=bytes(4))
    monitor.alarms.create(cause="feed_stopped", raised_at=timezone.now(), at_s=0)
    misfiled = store(athlete, 7)
    move(person.access, misfiled, enrol(person.access, squad=squad))
    misfiled.jobs.all().delete()  # it has no file to analyse
    work()
    return fresh(athlete), fresh(session), fresh(misfiled)


def stored_files():
    root = Path(settings.MEDIA_ROOT)
    return {x.relative_to(root).as_posix(): x.read_bytes() for x in root.rglob("*") if x.is_file()}
