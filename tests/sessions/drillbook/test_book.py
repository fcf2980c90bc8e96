import datetime
from functools import partial

import numpy as np
import pytest
from django.utils import timezone

from analysis.classify import tuning
from analysis.classify.embed import Excerpt
from analysis.classify.encoder import Encoder
from analysis.nn.versions import shipped_version
from analysis.simulate import simulate_screening
from analysis.simulate.player import Player
from athletes.models import Athlete
from athletes.roster import amend, enrol
from sessions.common.training import BROKE_OFF
from sessions.drillbook import examples, fine_tunes
from sessions.drillbook.jobs import networks_of
from sessions.jobs.lease import Lease
from sessions.jobs.queue import enqueue
from sessions.models import BookExample, FineTune, Job, Result, Session
from sessions.models.fields import as_json
from sessions.worker import retry, sweeper
from tests.cast import DAY, fresh, work
from tests.recordings import csv_of, simulated

NORDIC = {"title": "Nordic curl", "targets": ["semitendinosus", "biceps_femoris"]}
GAINS = {"adductor_squeeze": [[5], [1]], "hamstring_claw": [[1], [5]]}


def teach(person, athletes):
    """Enters made-up examples of two drills for that many new athletes, and gives a session."""
    rng, club = np.random.default_rng(0), person.access.club
    for _ in range(athletes):
        session = Session.objects.create(athlete=enrol(person.access), date=DAY)
        result = Result.objects.create(session=session, outline_json={}, layout_json={})
        for at, (name, gains) in enumerate(GAINS.items()):
            windows = (rng.normal(size=(4, 2, 200)) * gains).astype("<f4")
            embedding = Excerpt(("a", "b"), windows, ()).embedding(Encoder.shipped())
            club.examples.create(
                drill=result.drills.create(position=at, drill_json={}),
                name=name,
                taught_at=timezone.now(),
                encoder=embedding.version,
                embedding_json=as_json(embedding),
                windows=windows.tobytes(),
            )
    return session


def book_for(person):
    """The examples that the person's next upload would be named by."""
    session = Session.objects.create(athlete=enrol(person.access), date=DAY)
    return examples.catalogue_for(session, networks_of(person.access.club).encoder).book.examples


def encoders():
    return set(BookExample.objects.values_list("encoder", flat=True))


@pytest.fixture
def tune(lead, monkeypatch):
    """Fine-tunes for real, briefly. Only the verdict is put in: these examples always tie."""
    real = tuning.fine_tune

    def briefly(lessons, current, wins, seed):
        return tuning.Tuning(**vars(real(lessons, current, steps=1, seed=seed)) | {"wins": wins})

    def tune(wins):
        seed = FineTune.objects.count()
        monkeypatch.setattr(tuning, "fine_tune", partial(briefly, wins=wins, seed=seed))
        address = f"/api/v1/fine-tunes/{lead.api.post('/api/v1/fine-tunes/').json()['id']}/"
        work()
        return lead.api.get(address).json()

    return tune


def test_a_clubs_own_drill_is_named_from_one_example_and_in_that_club_alone(
    club, lead, outsider, athlete
):
    added = lead.api.post("/api/v1/drills/", NORDIC | {"title": "Nordic <b>"}, format="json").json()
    lead.api.put("/api/v1/protocol/", {"drills": [added["name"]]}, format="json")
    taught = lead.screen(athlete, simulated(("hamstring_claw",)))
    address = f"/api/v1/sessions/{taught.pk}/review/"
    sheet = lead.api.get(address).json()
    assert sheet["drills"][0]["guess"] is None
    sheet["drills"][0]["name"] = added["name"]
    lead.api.put(address, sheet, format="json")
    work()

    next_week = simulate_screening(("hamstring_claw",), seed=2, player=Player(1)).recording
    following = lead.screen(athlete, csv_of(next_week), week=1)
    (drill,) = following.result.screening().drills
    assert (drill.name, drill.groups) == ("nordic_<b>", ("hamstring",))
    assert BookExample.objects.count() == 1  # its own guess taught it nothing
    assert book_for(outsider) == ()
    for page in (following.get_absolute_url(), "/club/", "/club/drills/"):
        text = lead.browser.get(page).text
        assert "Nordic &lt;b&gt;" in text
        assert "<b>" not in text
    assert "cannot be removed" in lead.api.delete("/api/v1/drills/?name=nordic_<b>").text


def test_a_medical_lead_adds_and_removes_a_drill(club, lead, physio):
    form = {"title": " Nordic  curl", "legs": "together", "usual": ["biceps_femoris"]}
    assert physio.browser.post("/club/drills/new/", form).status_code == 403
    assert physio.api.post("/api/v1/drills/", NORDIC, format="json").status_code == 403
    lead.browser.post("/club/drills/new/", form)
    assert fresh(club).protocol[-1].name == "nordic_curl"
    for title in ("NORDIC_curl", "Bent-knee soleus raise"):
        assert "already" in lead.browser.post("/club/drills/new/", form | {"title": title}).text
    assert "at least one" in lead.browser.post("/club/drills/new/", form | {"usual": []}).text
    lead.browser.post("/club/drills/remove/", {"name": "nordic_curl"})
    assert (fresh(club).own_drills, fresh(club).drills) == ((), club.drills)


def test_the_book_gives_each_drills_latest_examples(lead, monkeypatch):
    monkeypatch.setattr(examples, "CONSULTED", 1)
    last = teach(lead, 3)
    latest = BookExample.objects.filter(drill__result__session=last)
    assert {x.embedding for x in book_for(lead)} == {x.embedding for x in latest}


def test_too_few_athletes_are_refused_with_the_counts(lead):
    assert fine_tunes.LEAST_ATHLETES == tuning.LEAST_ATHLETES
    teach(lead, 5)
    refusal = lead.api.post("/api/v1/fine-tunes/").json()["error"]["message"]
    assert "Adductor squeeze 5, Hamstring claw 5" in refusal
    assert not Job.objects.filter(kind="tune").exists()


def test_a_fine_tune_leaves_out_an_athlete_who_withdrew_consent(lead, tune):
    withdrawn = teach(lead, 7).athlete
    amend(lead.access, withdrawn, consent_withdrawn_on=DAY)
    assert tune(wins=True)["athletes"] == 6
    amend(lead.access, Athlete.objects.exclude(pk=withdrawn.pk)[0], consent_withdrawn_on=DAY)
    assert "Hamstring claw 5" in lead.api.post("/api/v1/fine-tunes/").json()["error"]["message"]


def test_a_version_is_used_only_if_it_wins_and_can_be_rolled_back(lead, physio, outsider, tune):
    teach(lead, 6)
    assert physio.api.post("/api/v1/fine-tunes/").status_code == 403
    lost = tune(wins=False)
    assert (lost["status"], lost["athletes"], lost["right_before"]) == ("no_better", 6, 12)
    assert encoders() == {shipped_version("encoder")}

    first, second = tune(wins=True), tune(wins=True)
    assert second["compared_with"] == first["version"] != second["version"]
    assert encoders() == {second["version"]}
    assert networks_of(outsider.access.club).encoder.version == shipped_version("encoder")
    assert "12 of 12" in lead.browser.get("/club/drills/").text

    assert lead.api.post(f"/api/v1/fine-tunes/{first['id']}/roll-back/").status_code == 400
    lead.browser.post(f"/club/fine-tunes/{second['id']}/roll-back/")
    # An upload that overtakes the background job still gets the whole book.
    assert [x.embedding.version for x in book_for(lead)] == [first["version"]] * 12
    lead.api.post(f"/api/v1/fine-tunes/{first['id']}/roll-back/")
    work()
    assert encoders() == {shipped_version("encoder")}


def test_a_release_with_a_new_encoder_has_the_book_embedded_again(lead):
    teach(lead, 1)
    BookExample.objects.update(encoder="last release")
    sweeper._catch_up_with_release.cache_clear()
    sweeper.sweep()
    work()
    assert encoders() == {shipped_version("encoder")}


def test_a_fine_tune_that_keeps_breaking_off_says_so_and_frees_the_club(lead):
    teach(lead, 6)
    attempt = fine_tunes.start_fine_tune(lead.access)
    assert "under way" in lead.api.post("/api/v1/fine-tunes/").text
    for _ in range(retry.MAX_ATTEMPTS):
        assert Lease.claim(attempt.job_id)
        Job.objects.update(lease_expires_at=timezone.now() - datetime.timedelta(minutes=1))
        sweeper.sweep()
    assert (fresh(attempt).status, fresh(attempt).message) == ("failed", BROKE_OFF)
    assert lead.api.post("/api/v1/fine-tunes/").status_code == 202


def test_training_never_takes_a_second_worker(club, outsider, physio, athlete):
    first = enqueue(Job.Kind.TUNE, club)
    second = enqueue(Job.Kind.TRAIN_RISK, outsider.access.club)
    assert Lease.claim(first.pk)
    assert Lease.claim(second.pk) is None
    assert physio.screen(athlete, b"").status == "failed"
    assert fresh(second).state == "queued"
