from django.db import connection, transaction

from athletes.models import Athlete, Injury, Squad
from athletes.roster import enrol
from sessions.feed import sequence, triggers
from sessions.feed.models import Notice
from sessions.models import SensorSetup
from tests.cast import DAY, work
from tests.clubapp.api.client import LISTS, Mirror, ask, do, fault, get, listed
from tests.recordings import brief
from tests.sessions.flags.stored import spared, store


def test_a_mirror_kept_from_the_feed_equals_the_lists(
    grip, lead, coach, seniors, youth, monkeypatch
):
    lead.assess(seniors.athlete, "grip")
    monkeypatch.setattr(sequence, "BATCH", 7)
    people = (lead, coach, seniors.physio, youth.physio)
    eager, late = [Mirror(each, limit=5) for each in people], [Mirror(each) for each in people]
    for mirror in (*eager, *late):
        mirror.sync()
    assert {kind for kind, _ in eager[0].records} == LISTS.keys()
    senior, junior = seniors.athlete, youth.athlete
    match, injury = senior.appearances.get().match, senior.injuries.get()
    uploaded = []

    def erase(athlete):
        do(lead, "post", f"athletes/{athlete.pk}/erase/", pseudonym=athlete.pseudonym)

    def correct():
        drills = [{"name": "adductor_squeeze", "start_s": 1, "end_s": 15}]
        do(lead, "put", f"sessions/{uploaded[0].pk}/review/", revision=0, drills=drills)
        work()

    def transfer_on_the_page():
        form = {"external_id": "P9", "squad": seniors.squad.pk}
        lead.browser.post(f"/athletes/{junior.pk}/change/", form)

    actions = [
        lambda: uploaded.append(lead.upload(senior, brief(), week=1)),
        work,
        correct,
        lambda: store(senior, -7, spared()),  # the later flags are superseded
        lambda: do(lead, "post", f"sessions/{uploaded[0].pk}/decisions/", action="rest"),
        lambda: do(lead, "post", f"sessions/{uploaded[0].pk}/move/", athlete=junior.pk),
        work,
        lambda: do(lead, "patch", f"matches/{match.pk}/", date="2025-08-30"),
        lambda: do(lead, "patch", f"injuries/{injury.pk}/", athlete=junior.pk),
        transfer_on_the_page,
        lambda: Athlete.objects.filter(pk=senior.pk).update(squad=youth.squad),
        lambda: Injury.objects.bulk_create([Injury(athlete=senior, date=DAY, group="other")]),
        lambda: lead.browser.post(f"/matches/{match.pk}/", {"delete": ""}),
        lambda: lead.browser.post(f"/club/set-ups/{SensorSetup.objects.first().pk}/forget/"),
        lambda: do(lead, "delete", f"sessions/{youth.session.pk}/"),
        lambda: erase(junior),
    ]
    expected = [mirror.records.copy() for mirror in eager]
    for at, action in enumerate(actions):
        action()
        before, expected = expected, [listed(each) for each in people]
        assert expected[0] != before[0], f"action {at} changed nothing"
        for mirror, records in zip(eager, expected, strict=True):
            mirror.sync()
            assert mirror.records == records, f"after action {at}"
    for mirror, records in zip([*late, *map(Mirror, people)], expected * 2, strict=True):
        mirror.sync()
        assert mirror.records == records


def test_an_idle_feed_gives_nothing_and_the_same_cursor(lead, seniors):
    mirror = Mirror(lead)
    mirror.sync()
    cursor = mirror.query["cursor"]
    seniors.athlete.save()  # with nothing altered
    assert mirror.step() == {"cursor": cursor, "has_more": False, "results": []}


def test_a_page_whose_answer_was_lost_can_be_asked_for_again(lead, seniors):
    cursor = get(lead, "changes/", limit=2)["cursor"]
    first, again = (get(lead, "changes/", cursor=cursor)["results"] for _ in range(2))
    assert first == again != []


def test_an_erasure_leaves_only_ids(lead, seniors):
    mirror = Mirror(lead)
    mirror.sync()
    held, athlete = set(mirror.records), seniors.athlete
    do(lead, "post", f"athletes/{athlete.pk}/erase/", pseudonym=athlete.pseudonym)
    changes = mirror.sync()
    assert {(each["deleted"], each["data"]) for each in changes} == {(True, None)}
    gone = {each for each in held if each[0] not in ("squad", "match", "sensor_setup")}
    assert {(each["type"], each["id"]) for each in changes} == gone
    assert athlete.pseudonym not in ask(lead, "changes/").text


def test_a_link_that_is_set_to_null_is_a_change(club, lead):
    squad = Squad.objects.create(club=club, name="Loans")
    athlete, mirror = enrol(lead.access, squad=squad), Mirror(lead)
    mirror.sync()
    squad.delete()
    mirror.sync()
    assert mirror.records["athlete", str(athlete.pk)]["squad"] is None


def test_a_coach_hears_nothing_of_medical_changes(lead, coach, seniors):
    mirror = Mirror(coach)
    assert {each["type"] for each in mirror.sync()} == {"squad", "athlete"}
    assert "consent" not in str(mirror.records)
    cursor = mirror.query["cursor"]
    store(seniors.athlete, 8, spared())
    do(lead, "patch", f"athletes/{seniors.athlete.pk}/", consent_withdrawn_on="2025-10-01")
    Mirror(lead).sync()
    assert mirror.step() == {"cursor": cursor, "has_more": False, "results": []}


def test_another_squads_or_clubs_ids_never_appear(lead, outsider, seniors, youth):
    Mirror(lead).sync()
    theirs = listed(youth.physio).keys() - listed(seniors.physio).keys()
    youth.athlete.delete()
    assert not theirs & {(each["type"], each["id"]) for each in Mirror(seniors.physio).sync()}
    assert Mirror(outsider).sync() == []


def test_a_transfer_between_ones_own_squads_deletes_nothing(lead, seniors, youth):
    youth.squad.staff.add(seniors.physio.membership)
    mirror = Mirror(seniors.physio, limit=1)
    mirror.sync()
    do(lead, "patch", f"athletes/{youth.athlete.pk}/", squad=seniors.squad.pk)
    assert {each["deleted"] for each in mirror.sync()} == {False}


def test_a_cursor_is_refused_where_it_would_mislead(lead, coach, outsider, seniors, youth):
    cursor = get(lead, "changes/")["cursor"]
    for other in (outsider, coach, seniors.physio):
        assert fault(ask(other, "changes/", cursor=cursor)) == (410, "gone")
    own = get(seniors.physio, "changes/")["cursor"]
    youth.squad.staff.add(seniors.physio.membership)
    assert fault(ask(seniors.physio, "changes/", cursor=own)) == (410, "gone")
    assert fault(ask(lead, "changes/", cursor="12")) == (400, "invalid")


def test_a_cursor_from_after_a_backup_is_refused_once_it_is_restored(lead, athlete):
    mirror = Mirror(lead)
    mirror.sync()
    with transaction.atomic():
        enrol(lead.access)
        mirror.sync()
        transaction.set_rollback(True)  # as a restore would leave the database
    enrol(lead.access), enrol(lead.access)
    Mirror(lead).sync()  # the lost numbers have been given out again
    assert fault(ask(lead, "changes/", **mirror.query)) == (410, "gone")


def test_what_a_migration_writes_reaches_the_feed(lead, athlete, teammate):
    mirror = Mirror(lead)
    mirror.sync()
    connection.check_constraints()  # PostgreSQL alters no table while its checks are pending
    triggers.remove(plan=["a migration"])
    Athlete.objects.update(left_on=DAY)
    teammate.delete()
    assert not Notice.objects.filter(kind="athlete").exists()
    connection.check_constraints()
    triggers.install()
    mirror.sync()
    assert mirror.records == listed(lead)
