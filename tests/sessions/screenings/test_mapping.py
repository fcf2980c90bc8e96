import pytest

from analysis.io.names.muscles import identify
from athletes.roster import enrol
from sessions.models import SensorSetup
from sessions.models.channels import Setup
from sessions.screenings import job
from sessions.screenings.sensors.answers import answer
from sessions.screenings.sensors.survey import open_session
from tests.cast import fresh, work
from tests.recordings import brief, edited, unlabelled


def file(seed=1):
    return unlabelled(brief(seed=seed), with_time=False)[0]


def right_answer():
    sites = map(identify, unlabelled(brief())[1])
    channels = [
        {"label": f"EMG {number}", "muscle": site.muscle, "side": site.side}
        for number, site in enumerate(sites, 1)
    ]
    return {"rate_hz": 1000, "channels": channels}


def send(person, session, answer):
    response = person.api.post(f"/api/v1/sessions/{session.pk}/mapping/", answer, format="json")
    work()
    return response


@pytest.fixture
def asking(physio, athlete):
    return physio.screen(athlete, file())


def test_unknown_muscles_and_rate_are_asked_for_together(physio, asking):
    assert (asking.status, asking.flag) == ("needs_input", None)
    mapping = physio.api.get(f"/api/v1/sessions/{asking.pk}/mapping/").json()
    assert (mapping["lacks_rate"], mapping["rate_hz"], len(mapping["questions"])) == (True, None, 2)
    assert [(each["muscle"], max(each["trace"])) for each in mapping["channels"]] == [
        (None, 100)
    ] * 8


def test_a_file_that_was_never_read_has_nothing_to_map(physio, athlete):
    session = physio.screen(athlete, b"")
    mapping = physio.api.get(f"/api/v1/sessions/{session.pk}/mapping/").json()
    assert (mapping["channels"], mapping["questions"]) == ([], [])
    assert "nothing to map" in send(physio, session, {}).json()["error"]["message"]


def test_the_answer_gives_the_result_that_a_labelled_file_would(physio, asking, teammate):
    assert send(physio, asking, right_answer()).status_code == 202
    mapped = fresh(asking).result.screening().drills
    labelled = physio.screen(teammate, brief()).result.screening().drills
    assert [each.metrics.target_imbalance for each in mapped] == pytest.approx(
        [each.metrics.target_imbalance for each in labelled], abs=0.01
    )


def test_one_answer_serves_the_clubs_waiting_and_later_files_but_no_other_clubs(
    physio, asking, teammate, outsider
):
    waiting = physio.screen(teammate, file(seed=2))
    send(physio, asking, right_answer())
    later = physio.screen(teammate, file(seed=3), week=1)
    assert [fresh(each).status for each in (waiting, later)] == ["done", "done"]
    assert later.survey.remembered
    assert outsider.screen(enrol(outsider.access), file()).status == "needs_input"


def test_an_answer_that_is_not_remembered_or_is_forgotten_asks_again(lead, asking, teammate):
    send(lead, asking, right_answer() | {"remember": False})
    second = lead.screen(teammate, file(seed=2))
    assert second.status == "needs_input"
    send(lead, second, right_answer())
    assert "Left biceps femoris" in lead.browser.get("/club/").text
    lead.browser.post(f"/club/set-ups/{SensorSetup.objects.get().pk}/forget/")
    assert lead.screen(teammate, file(seed=3), week=1).status == "needs_input"


def test_a_channel_can_be_left_out_later(physio, asking):
    send(physio, asking, right_answer())
    send(physio, asking, {"channels": [{"label": "EMG 8", "leave_out": True}]})
    assert len(fresh(asking).result.outline.sensors) == 7


def test_a_rate_never_overrides_the_files_own(physio, athlete):
    session = physio.screen(athlete, brief())
    duration_s = session.result.outline.duration_s
    send(physio, session, {"rate_hz": 2000})
    assert fresh(session).result.outline.duration_s == duration_s


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda answer: answer.pop("rate_hz"), "sampling rate"),
        (lambda answer: answer["channels"].pop(), "Choose a muscle for “EMG 8”"),
        (lambda answer: answer["channels"][0].update(side=None), "Give each its side"),
        (lambda answer: answer["channels"][0].update(label="EMG 9"), "no channel “EMG 9”"),
        (lambda answer: answer["channels"][0].update(muscle="wing"), "not a valid choice"),
        (lambda answer: [each.update(side="left") for each in answer["channels"]], "more than one"),
        (lambda answer: [each.update(leave_out=True) for each in answer["channels"]], "at least"),
    ],
)
def test_an_answer_that_leaves_doubt_is_refused(physio, asking, change, cause):
    answer = right_answer()
    change(answer)
    assert cause in send(physio, asking, answer).json()["error"]["message"]
    assert fresh(asking).status == "needs_input"
    assert not SensorSetup.objects.exists()


def test_a_second_answer_keeps_a_first_that_no_worker_has_come_to(physio, athlete):
    session = physio.screen(athlete, brief())
    first, second, *_ = (each.label for each in session.survey.channels)
    stale = fresh(session)
    answer(session, Setup({first: None}))
    answer(stale, Setup({second: None}))
    assert fresh(session).setup.channels == {first: None, second: None}


def swapped(answer):
    other = {"left": "right", "right": "left"}
    return answer | {"channels": [x | {"side": other[x["side"]]} for x in answer["channels"]]}


def sides(session):
    return [each.side for each in fresh(session).result.outline.sensors]


@pytest.mark.parametrize("route", ["analyse", "review/confirm"])
def test_a_session_keeps_the_set_up_that_it_was_read_with(lead, asking, teammate, route):
    send(lead, asking, right_answer())
    remembered = lead.screen(teammate, file(seed=2))
    before = sides(remembered)
    send(lead, asking, swapped(right_answer()) | {"remember": True})
    assert sides(asking) != before

    body = {} if route == "analyse" else {"revision": 0}
    lead.api.post(f"/api/v1/sessions/{remembered.pk}/{route}/", body, format="json")
    assert fresh(remembered).is_pending
    work()
    assert sides(remembered) == before

    SensorSetup.objects.all().delete()
    lead.api.post(f"/api/v1/sessions/{remembered.pk}/analyse/")
    work()
    assert (sides(remembered), fresh(remembered).survey.remembered) == (before, True)


def test_a_session_that_needed_no_set_up_takes_none_later(physio, athlete, teammate):
    first, second = physio.screen(athlete, brief()), physio.screen(teammate, brief(seed=2))
    before = sides(first)
    stated = physio.api.get(f"/api/v1/sessions/{second.pk}/mapping/").json()["channels"]
    send(physio, second, swapped({"channels": stated, "remember": True}))
    physio.api.post(f"/api/v1/sessions/{first.pk}/analyse/")
    work()
    assert sides(first) == before != sides(second)


def test_an_answer_shows_before_a_worker_has_come_to_it(physio, asking):
    url = f"/api/v1/sessions/{asking.pk}/mapping/"
    physio.api.post(url, right_answer(), format="json")
    shown = physio.api.get(url).json()
    assert (shown["rate_hz"], shown["questions"]) == (1000, [])
    assert [x["side"] for x in shown["channels"]] == [x["side"] for x in right_answer()["channels"]]


def test_a_set_up_that_is_completed_during_a_run_is_not_missed(
    physio, club, asking, teammate, monkeypatch
):
    club.sensor_setups.create(signature=asking.survey.signature, setup_json={"rate_hz": 1000})

    def answered_meanwhile(session):
        monkeypatch.setattr(job, "open_session", open_session)
        opened = open_session(session)
        physio.api.post(f"/api/v1/sessions/{asking.pk}/mapping/", right_answer(), format="json")
        return opened

    monkeypatch.setattr(job, "open_session", answered_meanwhile)
    assert physio.screen(teammate, file(seed=2)).status == "done"


def test_seven_of_the_eight_sensors_are_filled_in_and_wait_for_a_check(physio, asking, teammate):
    send(physio, asking, right_answer())
    seven = physio.screen(teammate, edited(file(seed=2), lambda frame: frame.drop("EMG 3 (mV)")))
    assert seven.status == "needs_input"
    url = f"/sessions/{seven.pk}/channels/"
    page = physio.browser.get(url)
    assert "numbers the sensors anew" in page.text
    physio.browser.post(url, {x.name: x.value() or "" for x in page.context["form"]})
    work()
    assert sides(seven) == sides(asking)[:2] + sides(asking)[3:]
