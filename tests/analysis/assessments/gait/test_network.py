from dataclasses import replace

import numpy as np
import pytest

from analysis.anatomy import Side
from analysis.assessments.gait.training import train
from analysis.errors import InputError
from analysis.evaluation.gait import simulated_lesson


def lessons(change, people=4):
    """With the left leg only, and each of its signals changed or, if to None, dropped."""
    for seed in range(people):
        lesson = simulated_lesson(seed, 8)
        (part,) = lesson.inputs.parts
        traces = tuple(filter(None, (change(x, seed) for x in part.traces if x.side is Side.LEFT)))
        yield lesson._replace(inputs=replace(lesson.inputs, parts=(replace(part, traces=traces),)))


@pytest.fixture(scope="module")
def from_emg_alone():
    return train(list(lessons(lambda x, _: None if x.role == "knee" else x, people=8)))


def test_a_trained_network_finds_strides_in_a_new_walk(from_emg_alone, assess, columns, legs):
    model, report = from_emg_alone
    assert (report.values["athletes_trained_on"], report.values["athletes_held_out"]) == (5, 3)
    outcome = assess(columns("mV"), model=model)
    assert outcome.values["strides_from"] == "network"
    assert outcome.values["strides"] >= sum(len(x.strikes_s) - 2 for x in legs.values())
    stride_s = np.diff(legs[Side.LEFT].strikes_s).mean()
    assert outcome.values["stride_time_s"] == pytest.approx(stride_s, abs=0.01)


def test_it_gives_way_to_contacts_and_to_other_montages(from_emg_alone, assess, columns):
    measured = assess(columns("mV", "switch"), model=from_emg_alone.model)
    assert measured.values["strides_from"] == "foot switches"
    other = assess(columns("tibialis", "knee"), model=from_emg_alone.model)
    assert other.values["strides_from"] == "knee angle"
    assert "network found no strides" in other.warnings[0]


def test_a_network_that_fails_on_new_people_is_not_kept():
    def late_in_those_trained_on(trace, seed):
        is_late = trace.role == "foot_switch" and seed in (1, 2)
        return replace(trace, samples=np.roll(trace.samples, 35)) if is_late else trace

    model, report = train(list(lessons(late_in_those_trained_on)))
    assert model is None
    assert "not used" in report.warnings[0]


def test_training_needs_measured_contacts_of_enough_people():
    unlabelled = lessons(lambda x, seed: None if x.role == "foot_switch" and seed else x)
    with pytest.raises(InputError, match="4 athletes, and there are 1"):
        train(list(unlabelled))
