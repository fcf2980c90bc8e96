import random
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest
from django.db import connection, transaction

from athletes.models import Athlete, Injury
from clubapp.accounts.models import Token
from clubapp.api import rate_limit
from sessions.screenings import results
from tests.cast import DAY, api_client, fresh
from tests.clubapp.api.client import Mirror, get, listed

pytestmark = [
    pytest.mark.django_db(transaction=True),
    pytest.mark.skipif(
        connection.vendor != "postgresql",
        reason="SQLite has one writer at a time, so its transactions commit in order",
    ),
]


@pytest.fixture
def elsewhere():
    """Runs a function on a connection of its own."""

    def run(function, *arguments):
        try:
            return function(*arguments)
        finally:
            connection.close()

    with ThreadPoolExecutor(8) as pool:
        yield lambda *call: pool.submit(run, *call)


@pytest.fixture
def held_open(elsewhere):
    """Makes a write, and returns the function that commits it."""
    release = threading.Event()

    def hold(write):
        written = threading.Event()

        def run():
            with transaction.atomic():
                write()
                written.set()
                assert release.wait(120)

        future = elsewhere(run)
        assert written.wait(120)
        return lambda: (release.set(), future.result())

    yield hold
    release.set()


def injure(athlete):
    """Without the signal that would make writers take turns on the club's row."""
    return Injury.objects.bulk_create([Injury(athlete=athlete, date=DAY, group="other")])[0]


def test_a_write_that_began_first_and_commits_last_is_not_passed_by(lead, athlete, held_open):
    mirror = Mirror(lead)
    mirror.sync()
    commit = held_open(lambda: (lead.access.club.lock(), injure(athlete)))
    overtaking = injure(athlete)
    assert [each["id"] for each in mirror.sync()] == [str(overtaking.pk)]
    commit()
    assert len(mirror.sync()) == 1
    assert mirror.records == listed(lead)


def test_a_record_written_during_a_transfer_follows_the_athlete(seniors, youth, held_open):
    mirrors = [Mirror(seniors.physio), Mirror(youth.physio)]
    commit = held_open(
        lambda: Athlete.objects.filter(squad=youth.squad).update(squad=seniors.squad)
    )
    injure(youth.athlete)
    for mirror in mirrors:
        mirror.sync()
    commit()
    for mirror in mirrors:
        mirror.sync()
        assert mirror.records == listed(mirror.person)


def test_readers_miss_nothing_among_concurrent_writers(lead, seniors, youth, elsewhere):
    mirrors = [Mirror(each, limit=7) for each in (lead, seniors.physio, youth.physio)]
    for mirror in mirrors:
        mirror.sync()

    def write(seed):
        chance, own = random.Random(seed), []
        for _ in range(40):
            athlete = chance.choice([seniors, youth]).athlete
            with transaction.atomic():
                own.append(injure(athlete).pk)
                Injury.objects.filter(pk=chance.choice(own)).update(contact=chance.random() < 0.5)
                if chance.random() < 0.2:
                    squad = chance.choice([seniors, youth]).squad
                    Athlete.objects.filter(pk=athlete.pk).update(squad=squad)
                if chance.random() < 0.3:
                    Injury.objects.filter(pk=chance.choice(own))._raw_delete("default")
                with connection.cursor() as cursor:
                    cursor.execute("SELECT pg_sleep(%s)", [chance.random() / 20])
                transaction.set_rollback(chance.random() < 0.1)

    def follow(mirror):
        while not all(each.done() for each in writers):
            mirror.step()

    writers = [elsewhere(write, seed) for seed in range(4)]
    for future in [*writers, *[elsewhere(follow, each) for each in mirrors]]:
        future.result()
    assert Injury.objects.count() > 50
    for mirror in mirrors:
        mirror.sync()
        assert mirror.records == listed(mirror.person)


def test_requests_that_race_share_one_rate_limit(lead, settings, monkeypatch, elsewhere):
    settings.API_REQUESTS_A_MINUTE, now, token = 10, time.time(), Token.issue(lead.membership)
    monkeypatch.setattr(rate_limit, "time", SimpleNamespace(time=lambda: now))
    asked = [elsewhere(api_client(token).get, "/api/v1/metrics/") for _ in range(24)]
    assert Counter(each.result().status_code for each in asked) == {200: 10, 429: 14}


def test_a_new_analysis_does_not_show_halfway_through_an_answer(lead, seniors, elsewhere):
    path, rewritten = f"sessions/{seniors.session.pk}/", []

    def analyse_again(execute, sql, *arguments):
        if "screenings_drillresult" in sql and not rewritten:
            rewritten.append(elsewhere(results.withdraw, fresh(seniors.session)).result())
        return execute(sql, *arguments)

    before = get(lead, path)
    with connection.execute_wrapper(analyse_again):
        assert get(lead, path) == before
    assert get(lead, path)["drills"] == [] != before["drills"]
