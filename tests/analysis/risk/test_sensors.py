"""Telling a faulty sensor from a spared muscle."""

from dataclasses import replace

import pytest

from analysis import Level, Side, assess
from analysis.risk.usual import usual_ranges
from tests.analysis.risk.squad import (
    CLAW,
    LEFT_BF,
    LEFT_ST,
    ROUTINE,
    changed,
    codes,
    healthy,
    only_on,
    screening,
    with_force,
)


@pytest.mark.parametrize("drills", [(CLAW,), ROUTINE])
@pytest.mark.parametrize("gain", [0.05, 0.16, 8])
def test_a_sensor_far_off_is_named_and_its_group_is_not_cleared(history, drills, gain):
    risk = assess(screening(drills=drills, gains=only_on(LEFT_BF, factor=gain)), history)
    (note,) = risk.note_codes
    assert (note.code, note.values["side"], note.values["muscle"]) == (
        "sensor_suspect",
        "left",
        "biceps_femoris",
    )
    assert note.values["times"] == pytest.approx(gain, rel=0.35)
    assert note.text.endswith("Replace the electrodes and record again.")
    assert (risk.level, codes(risk.reason_codes)) == (Level.UNKNOWN, ["target_suspect"])


@pytest.mark.parametrize("size", [0, 1, 2])
def test_a_faulty_sensor_is_named_before_there_is_a_baseline(history, size):
    risk = assess(screening(gains=only_on(LEFT_BF, factor=0.08)), history[:size])
    assert risk.level is Level.UNKNOWN
    assert risk.notes[0].startswith("The left biceps femoris sensor was left out as suspect")


@pytest.mark.parametrize("activity", [0.3, 0.15, 0.05])
def test_one_head_that_falls_over_its_usual_noise_is_a_muscle(history, activity):
    risk = assess(screening(activity=only_on(LEFT_BF, factor=activity)), history)
    assert (risk.level, risk.groups[0].side, risk.notes) == (Level.RED, Side.LEFT, ())
    told = risk.reason_codes[0].values
    assert told["muscle"] == "biceps_femoris"
    assert told["change_percent"] == pytest.approx(100 * (activity - 1), abs=5)


def test_the_group_is_judged_on_the_head_that_remains(history):
    today = screening(gains=only_on(LEFT_BF, factor=0.05), activity=only_on(LEFT_ST, factor=0.2))
    risk = assess(today, history)
    assert risk.level is Level.RED
    assert risk.reasons[0].startswith("Left semitendinosus")
    assert codes(risk.note_codes) == ["sensor_suspect"]


def test_a_faulty_day_is_left_out_of_later_baselines():
    sound = [healthy(seed) for seed in range(5)]
    history = [*sound, screening(9, gains=only_on(LEFT_BF, factor=0.05))]
    risk = assess(screening(activity=changed(hamstring=0.4)), history)
    assert risk.groups[0].side is Side.LEFT
    (before,), (after,) = (usual_ranges(screening(), days) for days in (sound, history))
    assert after.channels[LEFT_BF] == before.channels[LEFT_BF]


def test_lost_force_says_that_it_is_the_muscle_and_the_sensor_is_only_doubted(history):
    history = [with_force(day, seed=seed) for seed, day in enumerate(history)]
    today = screening(gains=only_on(LEFT_BF, factor=0.45), activity=only_on(LEFT_BF, factor=0.4))
    assert codes(assess(with_force(today), history).note_codes) == ["sensor_suspect"]
    weak = assess(with_force(today, left=0.7), history)
    assert (weak.raised_by, codes(weak.note_codes)) == (("semg", "force"), ["sensor_in_doubt"])


def test_a_baseline_from_before_resting_noise_was_measured_still_serves(history):
    def as_stored_then(drill):
        channels = tuple(replace(each, resting_noise=None) for each in drill.metrics.channels)
        return replace(drill, metrics=replace(drill.metrics, channels=channels))

    old = [replace(day, drills=tuple(map(as_stored_then, day.drills))) for day in history]
    faulty = assess(screening(gains=only_on(LEFT_BF, factor=0.08)), old)
    assert codes(faulty.note_codes) == ["sensor_suspect"]
    assert assess(screening(), old).level is Level.GREEN
    assert assess(screening(activity=changed(hamstring=0.3)), old).level is Level.RED


def test_all_of_one_legs_sensors_can_fail_and_the_other_legs_are_not_doubted(history):
    gains = changed(hamstring=0.1, adductor=0.1, soleus=0.1)
    risk = assess(screening(gains=gains), history)
    assert risk.level is Level.UNKNOWN
    assert {each.values["side"] for each in risk.note_codes} == {"left"}


def test_a_silent_partner_speaks_for_the_muscle_as_one_that_fell_does(history):
    fallen = {"gains": only_on(LEFT_BF, factor=0.4), "activity": only_on(LEFT_BF, factor=0.3)}
    assert assess(screening(**fallen), history).level is Level.UNKNOWN
    fallen["gains"] = fallen["gains"] * only_on(LEFT_ST, factor=0)
    assert assess(screening(**fallen), history).level is Level.RED
