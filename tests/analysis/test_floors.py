"""Floors under the shipped weights: small seeded runs of what `touchline evaluate` measures."""

from analysis.artefacts.removal import Cleaner
from analysis.classify.encoder import Encoder
from analysis.datasets.takes import takes
from analysis.evaluation import artefacts, classifying, labelling, routine, spared_leg, teaching
from analysis.evaluation.cases import held_out_people
from tests.benchmarks.teaching import hudgins_lda


def values(figures):
    return [figure.value for figure in figures]


def test_drill_times_of_people_held_out(real_data):
    f1, repetitions = values(labelling.real(real_data))
    assert f1 >= 0.95
    assert repetitions >= 90


def test_drill_times_of_simulated_players():
    f1, paired, repetitions = values(labelling.simulated(12))
    assert f1 >= 0.98
    assert paired >= 95
    assert repetitions >= 90


def test_names_of_simulated_drills():
    merged, _, _, right_when_named, _ = values(classifying.nine_drills(12))
    assert merged >= 96
    assert right_when_named >= 90


def test_muscle_group_of_real_sets(real_data):
    right, surely_wrong = values(classifying.muscle_group(real_data, layouts=1))
    assert right >= 95
    assert surely_wrong == 0


def test_a_spared_leg_in_people_held_out(real_data):
    *right, surely_wrong = values(spared_leg.real(held_out_people(real_data), days=1))
    assert sum(right) / len(right) >= 90  # of only 50 cases
    assert surely_wrong == 0


def test_a_named_single_leg_drill_with_a_spared_leg():
    paired, two_legged, wrong_leg = values(spared_leg.simulated(1))
    assert paired >= 95
    assert two_legged == wrong_leg == 0


def test_earlier_screenings_and_the_usual_order_name_more_drills():
    alone, history, order, both, _ = values(routine.simulated(3))
    assert alone < min(history, order) <= both


def test_artefacts_in_people_held_out(real_data):
    cleaner = Cleaner.shipped()
    channels = artefacts.in_band(artefacts.held_out_channels(real_data, "lower-limb"))
    f1, gain_db, _ = values(artefacts.thesis_task(cleaner, channels, "", cases=60))
    assert f1 >= 0.97
    assert gain_db >= 20
    for name, kind in artefacts.other_kinds(real_data).items():
        assert values(artefacts.other_kind(cleaner, channels, name, kind, cases=50))[0] >= 12, name
    assert values(artefacts.clean_signal(cleaner, channels, ""))[0] < 1


def test_one_example_teaches_better_than_hudgins_with_lda(real_data):
    episodes = teaching.Episodes(takes(real_data, "hand")).draw(teaching.TASKS[0])[:12]
    ours, _ = teaching.accuracy(teaching.Book(Encoder.shipped()), episodes)
    assert ours >= max(65, teaching.accuracy(hudgins_lda, episodes)[0])
