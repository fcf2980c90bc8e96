from dataclasses import replace

import pytest
from django.core.files.storage import default_storage

from analysis import InputError
from athletes.roster import amend, enrol
from sessions.assessments import changes, training, training_job
from sessions.common.training import CONSENT_CHANGED
from sessions.models import Job
from sessions.privacy.erasure import erase
from tests.cast import DAY, fresh, work
from tests.clubapp.api.client import do, fault, get, send
from tests.grip import GRIP, recording, train


@pytest.fixture
def first(grip, lead, athlete, teammate):
    lead.assess(teammate, "grip", recording(2))
    return lead.assess(athlete, "grip", recording(1))


def trained(lead):
    attempt = training.start(lead.access, GRIP)
    work()
    return fresh(attempt)


def model_of(assessment):
    work()
    return fresh(assessment).result.outcome.values["model"]


def train_with(grip, function):
    grip.KIND = replace(GRIP, training=replace(GRIP.training, train=function))


def test_a_model_is_trained_used_and_retired_through_the_api(lead, physio, first):
    assert fault(send(physio, "post", "assessment-trainings/", kind="grip"))[0] == 403
    started = do(lead, "post", "assessment-trainings/", kind="grip")
    assert Job.objects.get(kind="train_kind").queue == Job.Queue.TRAINING
    assert "under way" in send(lead, "post", "assessment-trainings/", kind="grip").text
    work()
    route = f"assessment-trainings/{started['id']}/"
    done = get(physio, route)
    assert (done["status"], done["report"]["metrics"]) == ("in_use", {"people": 2})

    changes.analyse_again(first)
    assert (model_of(first), fresh(first).result.model_version) == ("[1, 2]", done["version"])
    assert do(lead, "post", f"{route}retire/")["status"] == "retired"
    assert model_of(first) is None
    assert fault(send(lead, "post", f"{route}retire/"))[0] == 400


def test_it_learns_only_from_the_clubs_consenting_athletes_and_each_file_once(
    lead, outsider, athlete, first
):
    withdrawn = enrol(lead.access)
    lead.assess(withdrawn, "grip", recording(3))
    amend(lead.access, withdrawn, consent_withdrawn_on=DAY)
    outsider.assess(enrol(outsider.access), "grip", recording(4))
    lead.assess(enrol(lead.access), "grip", recording(1))
    lost = lead.assess(athlete, "grip", recording(5), week=-1)
    default_storage.delete(lost.uploads.get().file.name)
    assert bytes(trained(lead).weights) == b"[1, 2]"


def test_past_its_memory_it_leaves_out_old_recordings_and_not_people(
    lead, athlete, first, monkeypatch
):
    for week in (1, 2, 3):
        lead.assess(athlete, "grip", recording(10 + week), week=week)
    monkeypatch.setattr(training_job, "MOST_VALUES", 3 * 200)
    assert bytes(trained(lead).weights) == b"[2, 12, 13]"


def test_a_better_model_replaces_the_last_and_a_poor_one_does_not(club, lead, teammate, first):
    older, newer = trained(lead), trained(lead)
    amend(lead.access, teammate, consent_withdrawn_on=DAY)
    poor = trained(lead)
    assert [fresh(x).status for x in (older, newer, poor)] == ["retired", "in_use", "too_poor"]
    assert (poor.report.values, training.in_use(club, "grip")) == ({"people": 1}, newer)


@pytest.mark.parametrize(
    ("error", "message"), [(InputError("Too few."), "Too few."), (KeyError(), "broke off")]
)
def test_a_training_that_fails_says_why(grip, lead, first, error, message):
    def failing(lessons):
        raise error

    train_with(grip, failing)
    attempt = trained(lead)
    assert (attempt.status, message in attempt.message) == ("failed", True)


def test_a_model_is_thrown_away_if_consent_goes_while_it_learns(grip, lead, athlete, first):
    def overtaken(lessons):
        amend(lead.access, athlete, consent_withdrawn_on=DAY)
        return train(lessons)

    train_with(grip, overtaken)
    attempt = trained(lead)
    assert (attempt.message, bytes(attempt.weights)) == (CONSENT_CHANGED, b"")


def test_an_erasure_can_take_the_models_along(club, lead, teammate, first):
    trained(lead)
    changes.analyse_again(first)
    assert model_of(first)
    training.start(lead.access, GRIP)
    erase(lead.access, teammate, discard_models=True)
    assert (model_of(first), club.assessment_trainings.count()) == (None, 0)


def test_there_must_be_something_to_train_and_to_learn_from(lead):
    for kind, cause in ((GRIP, "no recording"), (replace(GRIP, training=None), "no model")):
        with pytest.raises(InputError, match=cause):
            training.start(lead.access, kind)
