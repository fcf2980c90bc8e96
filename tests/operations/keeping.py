"""Makes a small simulated club with a row of every kind, for `scripts/keep-data`."""

import datetime
import json
import shutil
import sqlite3
from contextlib import closing
from importlib.metadata import version

import numpy as np
import polars as pl
from allauth.account.models import EmailAddress
from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.mfa.totp.internal.auth import TOTP, generate_totp_secret
from django.conf import settings
from django.db import connection, transaction
from django.test.utils import setup_test_environment

from analysis import Muscle, Side
from analysis.assessments import kind_of
from analysis.assessments.curves import as_csv
from analysis.assessments.outcome import Outcome
from analysis.assessments.roles import Use
from analysis.nn.versions import shipped_version, weights_path
from analysis.protocol import Legs
from analysis.simulate import simulate_screening
from analysis.simulate.sensors import Conditions
from athletes.roster import enrol
from clubapp.accounts.invitations import invite
from clubapp.accounts.models import Role, Token
from clubapp.accounts.new_club import found_club
from clubapp.accounts.staff import Grant
from clubapp.backup.create import back_up_to
from clubapp.storage.folder import files
from sessions.assessments import changes, kinds
from sessions.drillbook.drills import add_drill
from sessions.flags.decisions import decide
from sessions.jobs.queue import enqueue
from sessions.live import finish, monitors
from sessions.models import Exclusion, Job, Result, RiskPolicy, Routine, signals
from sessions.models.channels import Setup
from sessions.models.privacy import Retention
from sessions.models.review import Mark
from sessions.privacy.erasure import erase
from sessions.screenings.changes import move
from sessions.screenings.review import edit
from sessions.screenings.sensors.answers import answer
from tests.cast import DAY, PASSWORD, Person, api_client, fresh, hire, work
from tests.operations.contents import described, rows_in
from tests.operations.kept import FOLDER
from tests.recordings import csv_of
from tests.releases import surface

EMAIL = "lead@kept.test"
BRISK = Conditions(activity_chance=0, rest_s=(1.5, 2.0))
WEEK = datetime.timedelta(weeks=1)


def keep():
    setup_test_environment()
    lead = Person(found_club("Kept FC", EMAIL, lambda: PASSWORD, "Europe/London"))
    club, user = lead.membership.club, lead.membership.user
    club.is_simulated = True
    club.save()
    secret, token = generate_totp_secret(), Token.issue(lead.membership, name="Data platform")
    TOTP.activate(user, secret)
    RecoveryCodes.activate(user)
    EmailAddress.objects.create(user=user, email=EMAIL, primary=True)

    with transaction.atomic():
        athletes = _roster(lead)
    sessions = _screenings(lead, *athletes)
    assessment, monitor = _assessment(lead, athletes[0]), _monitor(lead, athletes[1])
    _club_settings(lead)
    api = api_client(token)
    cursor = _read(api, "changes/")["cursor"]
    erased = fresh(athletes.pop())
    feed = {"cursor": cursor, "erased": str(erased.pk)}
    erase(lead.access, erased)  # after the cursor, so that the feed has news to keep
    work()
    assert lead.browser.get(sessions[0].get_absolute_url()).status_code == 200  # for the audit log

    for name in Result.objects.exclude(cleaned="").values_list("cleaned", flat=True):
        files().delete(name)  # a cache, and larger than all the rest
    Result.objects.update(cleaned="")
    routes = [
        "assessments/",
        f"assessments/{assessment.pk}/",
        f"assessments/{assessment.pk}/mapping/",
        "assessment-setups/",
        "assessment-trainings/",
        "athletes/",
        "decisions/",
        "injuries/",
        "matches/",
        "monitor-alarms/",
        f"sessions/{sessions[0].pk}/review/",
        f"sessions/{sessions[0].pk}/signals/?start_s=4&end_s=4.01",
        *(f"sessions/{each.pk}/" for each in sessions),
    ]
    expected = {
        "sign_in": {"email": EMAIL, "password": PASSWORD, "second_factor": secret, "token": token},
        "feed": feed,
        "pages": [each.get_absolute_url() for each in (*sessions, *athletes, assessment, monitor)],
        "api": {route: _read(api, route) for route in routes},
        "rows": described(rows_in("default")),
    }
    _write(FOLDER / version("touchline"), expected)
    surface.keep(FOLDER / version("touchline"))


def _roster(lead):
    access, club = lead.access, lead.membership.club
    squad = club.squads.create(name="Förstalaget")
    squad.staff.add(hire(club, "physio@kept.test", Role.PHYSIO, all_squads=False).membership)
    hire(club, "coach@kept.test", Role.COACH)
    invite(access, "invited@kept.test", Grant(Role.PHYSIO), by_mail=False)
    athletes = [
        enrol(access, squad=squad, external_id=f"P{number}", consented_on=DAY - WEEK)
        for number in range(3)
    ]
    match = club.matches.create(squad=squad, date=DAY - datetime.timedelta(1), opponent="Away FC")
    match.appearances.create(athlete=athletes[0], minutes=90)
    athletes[1].injuries.create(
        date=DAY + 2 * WEEK, group="adductor", side="left", returned_on=DAY + 4 * WEEK
    )
    athletes[1].restarts.create(date=DAY + 4 * WEEK, reason="New sensors", made_by=_user(lead))
    return athletes


def _screenings(lead, first, second, third):
    access = lead.access
    corrected = lead.screen(first, _adductors(1), soreness=3, note="Tight — “3 of 10”")
    [drill] = corrected.result.screening().drills
    edit.save(access, corrected, 0, [Mark("adductor_squeeze", drill.start_s, drill.end_s - 0.1)])
    work()
    decide(access, fresh(corrected).flag, "modify", "No sprints")

    moved = lead.screen(first, _adductors(2, labelled=False), week=1)
    sites = [(Muscle.ADDUCTOR_LONGUS, side) for side in (Side.LEFT, Side.RIGHT)]
    labels = [channel.label for channel in moved.survey.channels]
    answer(moved, Setup(dict(zip(labels, sites, strict=True)), rate_hz=1000))
    work()
    move(access, fresh(moved), second)
    work()
    Exclusion.objects.create(session=fresh(moved), reason="Loose sensor", made_by=_user(lead))

    failed = lead.screen(second, b"This is no recording.", week=5, kind="rehab")
    lead.screen(third, b"Nor is this.")
    sessions = [fresh(each) for each in (corrected, moved, failed)]
    assert [each.status for each in sessions] == ["done", "done", "failed"]
    return sessions


def _adductors(seed, *, labelled=True):
    """Two channels of a drill's first two repetitions, which keeps the folder small."""
    simulated = simulate_screening(["adductor_squeeze"], seed, conditions=BRISK)
    end_s = simulated.drills[0].sets[0].repetitions[1].end_s + 1
    table = pl.read_csv(csv_of(simulated.recording)).filter(pl.col("Time (s)") < end_s)
    microvolts = (pl.col("^.* adductor .*$") * 1000).round().cast(int)
    table = table.select("Time (s)", microvolts).rename(lambda name: name.replace("mV", "uV"))
    if not labelled:
        table = table.drop("Time (s)")
        table.columns = ["EMG 1 (uV)", "EMG 2 (uV)"]
    return table.write_csv().encode()


def _assessment(lead, athlete):
    """Half a minute of sway, from a board whose signals had to be named."""
    times_s = np.arange(600) / 20
    sway = {"S1": np.sin(1.9 * times_s).round(3), "S2": 0.5 * np.sin(3.1 * times_s).round(3)}
    made = lead.assess(athlete, "balance", as_csv(sway, 20), settings={"eyes": ["closed"]})
    uses = {"S1": Use("cop_forward", unit="cm"), "S2": Use("cop_sideways", unit="cm")}
    changes.answer(made, signals.Setup(uses))
    work()
    made = fresh(made)
    assert made.status == "done", made.message
    # Too few walkers to train on, so this result stands in for a training's report.
    attempt = athlete.club.assessment_trainings.create(
        kind="gait", status="too_poor", started_by=_user(lead)
    )
    attempt.report = Outcome(made.result.metrics[:2])
    attempt.save()
    return made


def _monitor(lead, athlete):
    """One that has ended, since a worker would end any other."""
    kinds.configure(athlete.club, kind_of("cardiac"), is_on=True)
    monitor = monitors.start(lead.access, athlete)
    monitor.alarms.create(cause="feed_stopped", raised_at=monitor.created_at, at_s=0)
    return finish.end(monitor)


def _club_settings(lead):
    club = lead.membership.club
    add_drill(club, "Copenhagen plank", [Muscle.ADDUCTOR_LONGUS], Legs.ONE_AT_A_TIME)
    RiskPolicy.objects.create(club=club, false_alarm_rate=0.1)
    Routine.objects.create(club=club, changes_json=[["2030-01-01", 2]])
    Retention.objects.create(club=club, years=10)
    club.risk_trainings.create(job=enqueue(Job.Kind.TRAIN_RISK, club), made_by=_user(lead))
    # Too few athletes to train on, so the shipped encoder stands in for the club's own.
    club.fine_tunes.create(
        status="in_use",
        version=shipped_version("encoder"),
        weights=weights_path("encoder").read_bytes(),
        compared_with=shipped_version("encoder"),
        athletes=6,
        drills=12,
        right_before=11,
        right_after=12,
    )


def _user(person):
    return person.membership.user


def _read(api, route):
    response = api.get(f"/api/v1/{route}")
    assert response.status_code == 200, (route, response.content)
    return response.json()


def _write(folder, expected):
    shutil.rmtree(folder, ignore_errors=True)
    data = folder / "data"
    shutil.copytree(settings.MEDIA_ROOT, data / "files")
    shutil.copy(settings.DATA_DIR / "secret-key", data)
    back_up_to(folder / "backup.zip")
    (folder / "expected.json").write_text(json.dumps(expected, indent=1) + "\n")
    with connection.cursor() as cursor:
        cursor.execute("VACUUM INTO %s", [str(data / "touchline.sqlite3")])
    with closing(sqlite3.connect(data / "touchline.sqlite3")) as copy:
        # Most tables are nearly empty, and each takes a page.
        copy.executescript("PRAGMA journal_mode=DELETE; PRAGMA page_size=1024; VACUUM")
    print(f"Made {folder}")
