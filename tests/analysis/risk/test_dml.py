from dataclasses import replace

import numpy as np
import pytest
import torch

from analysis import Group, InputError, Level, Side, assess
from analysis.risk.dml import club
from analysis.risk.dml.features import FEATURES
from analysis.risk.dml.model import Card, Dml
from analysis.risk.dml.network import Encoder, triplet_loss
from analysis.risk.dml.training import fitted
from analysis.risk.labelled import Labelled, State, athlete_folds, with_history
from tests.analysis.metrics.made_up import SENSORS
from tests.analysis.risk.squad import CLAW, SQUEEZE, changed, only, placement, screening

HAMSTRING = frozenset([Group.HAMSTRING])
# Before an injury this club's athletes do what UGAD does not look for: their calves tense.
TELL = changed(soleus=2.5) * changed(Side.RIGHT, soleus=2.5)


@pytest.fixture(scope="module")
def records():
    def record(athlete, week):
        seed = 100 * athlete + week
        risky, injured = week in (8, 13), week in (9, 14)
        gains = placement(seed, 0.5) * TELL ** (risky + 1.5 * injured)
        labels = {"risky": HAMSTRING} if risky else {"injured": HAMSTRING} if injured else {}
        return Labelled(str(athlete), screening(seed, gains=gains), **labels)

    return [record(athlete, week) for week in range(15) for athlete in range(10)]


@pytest.fixture(scope="module")
def trained(records):
    return club.train_for_club(records, steps=40)


def loss_at(*squares, **options):
    vectors = torch.tensor(squares).sqrt().reshape(1, 3, 1)
    return triplet_loss(vectors, torch.zeros(1, 1), **options).item()


def test_the_margin_keeps_risky_from_sinking_to_safe():
    sunk, apart = (0.1, 0.1, 0.8), (0.1, 0.4, 0.5)
    assert loss_at(*sunk, margin=0) == pytest.approx(0.5) == loss_at(*apart, margin=0)
    assert loss_at(*sunk) == pytest.approx(0.7)
    assert loss_at(*apart) == pytest.approx(0.5)


def test_numpy_encodes_as_torch_does():
    encoder, inputs = Encoder(1), torch.randn(4, FEATURES)
    weights = {name: each.numpy() for name, each in encoder.state_dict().items()}
    model = Dml.from_bytes(Dml(weights, Card((CLAW,), simulated=True)).to_bytes())
    assert model.encode(inputs.numpy()) == pytest.approx(encoder(inputs).detach().numpy(), abs=1e-5)


def test_the_learnt_centroid_gives_way_to_a_athletes_own_that_is_far_from_it():
    model = Dml({"centroids": np.zeros((1, 1))}, Card((CLAW,), simulated=True))
    near, far = np.sqrt([0.29]), np.sqrt([0.31])
    assert model.centroid(CLAW, near) == 0
    assert model.centroid(CLAW, far) == far
    assert model.centroid("nordic_curl", near) == near


def test_the_shipped_model_gives_a_second_opinion_marked_simulated(history):
    usual = assess(screening(), history)
    spared = assess(screening(activity=changed(hamstring=0.3, adductor=2)), history)
    assert usual.model.startswith("ugad")
    assert usual.second_opinion.simulated
    assert usual.second_opinion.level is Level.GREEN
    assert spared.second_opinion.level in (Level.AMBER, Level.RED)


def test_it_has_no_opinion_on_a_few_sensors():
    days = [screening(seed, sensors=SENSORS[2:6], rows=range(2, 6)) for seed in range(6)]
    assert assess(days[0], days[1:]).second_opinion is None


def test_an_injury_marks_only_the_drills_that_load_it():
    day = screening(drills=(CLAW, SQUEEZE))
    risky, rehab = Labelled("a", day, risky=HAMSTRING), Labelled("a", day, injured=HAMSTRING)
    assert [risky.state(each) for each in day.drills] == [State.RISKY, State.SAFE]
    assert [rehab.state(each) for each in day.drills] == [State.POST_INJURY, None]
    histories = [past for _, past in with_history([risky, rehab, Labelled("b", day), risky])]
    assert histories == [[], [], [only(day, SQUEEZE)]]


def test_no_athlete_is_in_two_folds(records):
    folds = athlete_folds(records, 3, np.random.default_rng(0))
    assert sorted(athlete for fold in folds for athlete in fold) == list("0123456789")


def test_too_few_screenings_are_refused_with_the_counts(records):
    with pytest.raises(InputError, match=r"80 safe \(of 100\), 10 risky \(of 20\), 0 post-injury"):
        club.train_for_club(records[:90])


def test_training_is_repeatable(records):
    first, second = (fitted(records, 3, simulated=False, steps=2) for _ in range(2))
    assert first.to_bytes() == second.to_bytes()


def test_a_model_that_beats_ugad_on_held_out_athletes_decides(records, trained):
    model, outcome = trained
    assert (outcome.screenings, outcome.risky, outcome.won) == (80, 20, True)
    history = [each.screening for each in records if each.athlete == "0"][:6]
    risk = assess(screening(gains=TELL), history, dml=Dml.from_bytes(model.to_bytes()))
    assert risk.model == model.version
    assert risk.level is risk.drills[0].level is Level.RED
    assert risk.reasons
    assert (risk.second_opinion.model, risk.second_opinion.simulated) == ("ugad-2", False)


def test_a_model_that_has_not_won_only_gives_its_opinion(records, trained):
    model = replace(trained[0], card=replace(trained[0].card, decides=False))
    history = [each.screening for each in records if each.athlete == "0"][:6]
    risk = assess(screening(gains=TELL), history, dml=model)
    assert risk.score == assess(screening(gains=TELL), history).score
    assert (risk.second_opinion.model, risk.second_opinion.simulated) == (model.version, False)


def test_being_better_on_one_athlete_is_not_a_win():
    level = [[club.Case(0.9, 0.9, True), club.Case(0.1, 0.1, False)]] * 9
    better = [club.Case(0.9, 0.05, True), club.Case(0.1, 0.1, False)]
    outcome = club.contest([*level, better], np.random.default_rng(0))
    assert outcome.dml_area > outcome.ugad_area
    assert not outcome.won
