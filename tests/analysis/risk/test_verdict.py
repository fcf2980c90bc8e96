import re
import subprocess
import sys
from dataclasses import replace

import msgspec
import pytest

from analysis import Group, InputError, Level, Risk, Screening, Side, assess
from analysis.risk.recovery import return_to_play
from tests.analysis.metrics.made_up import SENSORS
from tests.analysis.risk.squad import (
    BRIDGE,
    CLAW,
    LEFT_BF,
    LEFT_ST,
    ROUTINE,
    SQUEEZE,
    changed,
    healthy,
    only,
    only_on,
    screening,
)

FLAGGED = (Level.AMBER, Level.RED)


def test_a_usual_day_is_green_only_for_the_groups_that_it_screened(history):
    risk = assess(screening(), history)
    assert (risk.level, risk.provisional, risk.baseline_size) == (Level.GREEN, False, 8)
    assert [each.level for each in risk.groups] == [Level.GREEN, Level.UNKNOWN, Level.UNKNOWN]
    assert risk.groups[2].score is None


@pytest.mark.parametrize("side", Side)
@pytest.mark.parametrize("group", Group)
def test_a_muscle_that_spares_itself_is_found_with_its_side(history, group, side):
    today = screening(drills=ROUTINE, loaded=changed(side, **{group: 0.15}))
    risk = assess(today, history)
    assert risk.level is Level.RED
    assert {(each.group, each.side) for each in risk.groups if each.level in FLAGGED} == {
        (group, side)
    }
    assert [each.level in FLAGGED for each in risk.drills] == [
        group in drill.groups for drill in today.drills
    ]
    assert not risk.notes


def test_reasons_give_the_muscle_the_number_and_the_drills():
    history = [screening(seed, (CLAW, BRIDGE)) for seed in range(5)]
    today = screening(9, (CLAW, BRIDGE), activity=changed(hamstring=0.4, adductor=2))
    reasons = assess(today, history).reasons
    form = r"Left (.+) (\d+)% (under|over) the usual in the hamstring claw and glute bridge\."
    told = {each[1]: (int(each[2]), each[3]) for each in (re.fullmatch(form, r) for r in reasons)}
    assert told == {
        "biceps femoris": (pytest.approx(60, abs=4), "under"),
        "semitendinosus": (pytest.approx(60, abs=4), "under"),
        "adductor longus": (pytest.approx(100, abs=15), "over"),
    }


def test_the_score_rises_with_the_drop(history):
    days = [screening(activity=changed(hamstring=left)) for left in (0.8, 0.6, 0.4, 0.2)]
    scores = [assess(each, history).score for each in days]
    assert scores == sorted(set(scores))
    assert 0 <= scores[0] < 0.5 < scores[-1] <= 1


def test_a_lasting_asymmetry_is_the_athletes_usual():
    lopsided = [screening(seed, activity=changed(hamstring=0.4)) for seed in range(6)]
    assert assess(lopsided[0], lopsided[1:]).level is Level.GREEN


def test_both_legs_falling_is_flagged_with_no_side(history):
    gains = changed(hamstring=0.2) * changed(Side.RIGHT, hamstring=0.2)
    hamstring = assess(screening(activity=gains), history).groups[0]
    assert (hamstring.level, hamstring.side) == (Level.RED, None)


def test_a_channel_off_in_every_drill_is_flagged_and_its_sensor_questioned(history):
    risk = assess(screening(drills=ROUTINE, activity=only_on(LEFT_BF, factor=0.15)), history)
    assert risk.level in FLAGGED
    assert [note.split(":")[0] for note in risk.notes] == [
        "Check the left biceps femoris sensor too"
    ]


def test_a_muscle_whose_resting_noise_is_as_usual_is_not_taken_for_its_sensor(history):
    risk = assess(screening(activity=only_on(LEFT_BF, factor=0.15)), history)
    assert risk.level in FLAGGED
    assert not risk.notes


def test_a_wild_sensor_on_a_resting_muscle_flags_nothing(history):
    today = screening(gains=only_on(6, factor=0.02))
    assert assess(today, history).level is Level.GREEN


def test_a_change_of_gain_on_every_channel_is_noted_and_not_flagged(history):
    risk = assess(screening(gains=0.2), history)
    assert risk.level is Level.GREEN
    assert "amplifier's gain" in risk.notes[0]


def test_a_leg_that_was_not_measured_is_never_green(history):
    dead = assess(screening(drills=ROUTINE, gains=only_on(LEFT_BF, LEFT_ST, factor=0)), history)
    absent = assess(screening(sensors=SENSORS[1::2], rows=range(1, 8, 2)), history)
    for risk in (dead, absent):
        assert risk.level is risk.groups[0].level is Level.UNKNOWN
        assert risk.reasons[0].startswith("The left leg could not be judged")
    assert dead.groups[1].level is Level.GREEN


def test_beside_a_dead_head_the_other_can_raise_a_flag_but_not_clear_the_leg(history):
    dead = only_on(LEFT_BF, factor=0)
    assert assess(screening(gains=dead, activity=changed(hamstring=0.2)), history).level in FLAGGED
    assert return_to_play(screening(gains=dead), history, Group.HAMSTRING).in_range is None
    risk = assess(screening(gains=dead), history)
    assert risk.level is Level.UNKNOWN
    assert risk.reasons == ("The left biceps femoris was not measured, so its leg is not cleared.",)
    assert risk.notes[0].startswith("The left biceps femoris was not measured")


def test_a_dead_sensor_is_noted_from_the_first_day_with_its_cause():
    dead = screening(gains=only_on(LEFT_BF, factor=0))
    cause = dead.drills[0].metrics.channels[LEFT_BF].missing["peak"]
    assert assess(dead).notes == (
        f"The left biceps femoris was not measured in the hamstring claw. {cause}",
    )


def test_a_baseline_in_another_unit_is_no_baseline(history):
    counts = [replace(each, unit=None) for each in SENSORS]
    assert assess(screening(gains=1000, sensors=counts), history).baseline_size == 0


@pytest.mark.parametrize("rows", [[0, 2, 4, 6], [2, 4], [2]])
def test_a_few_sensors_of_no_known_side_are_judged(rows):
    options = {"sensors": [replace(SENSORS[row], side=None) for row in rows], "rows": rows}
    history = [healthy(seed, **options) for seed in range(6)]
    assert assess(screening(**options), history).level is Level.GREEN
    assert assess(screening(activity=changed(hamstring=0.2), **options), history).level in FLAGGED


def test_a_baseline_may_be_made_of_days_with_different_drills(history):
    patchy = [only(day, *ROUTINE[: 1 + index % 4], SQUEEZE) for index, day in enumerate(history)]
    risk = assess(screening(drills=ROUTINE), patchy)
    assert [each.baseline_size for each in risk.drills] == [8, 6, 8, 2]
    assert [each.level for each in risk.groups] == [Level.GREEN, Level.GREEN, Level.UNKNOWN]
    assert "baseline 2 of 5" in risk.notes[0]


def test_a_screening_with_no_drill_has_no_score(history):
    risk = assess(screening(drills=()), history)
    assert (risk.level, risk.score) == (Level.UNKNOWN, None)


def test_a_club_can_trade_false_alarms_for_sensitivity(history):
    today = screening(activity=changed(hamstring=0.5))
    strict, lax = (assess(today, history, false_alarm_rate=rate) for rate in (0.001, 0.3))
    assert strict.level is Level.GREEN
    assert lax.level in FLAGGED
    assert strict.score == lax.score


@pytest.mark.parametrize(
    "options", [{"false_alarm_rate": 5}, {"false_alarm_rate": 0}, {"spread": 0}]
)
def test_an_impossible_setting_is_refused(options):
    with pytest.raises(InputError, match=r"not [05]"):
        assess(screening(), **options)


def test_stored_screenings_give_the_same_risk_and_it_can_be_stored(history):
    stored = msgspec.json.decode(msgspec.json.encode(history), type=list[Screening])
    risk = assess(screening(), history)
    assert assess(screening(), stored) == risk
    assert msgspec.json.decode(msgspec.json.encode(risk), type=Risk) == risk


def test_both_models_judge_without_torch():
    program = (
        "import sys, analysis; from tests.analysis.risk.squad import healthy;"
        "risk = analysis.assess(healthy(0), [healthy(seed) for seed in range(1, 6)]);"
        "sys.exit(not risk.second_opinion.simulated or 'torch' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0


def test_a_hamstring_that_is_down_in_every_drill_flags_no_other_group():
    history = [healthy(seed, ROUTINE, spread=0.3) for seed in range(1, 6)]
    today = screening(drills=ROUTINE, activity=changed(hamstring=0.25))
    risk = assess(today, history, spread=0.4)
    assert [each.level for each in risk.groups] == [Level.RED, Level.GREEN, Level.GREEN]


def test_each_reason_and_note_is_the_sentence_of_its_code(history):
    today = screening(gains=only_on(LEFT_BF, factor=0.05), activity=only_on(LEFT_ST, factor=0.2))
    risk = msgspec.json.decode(msgspec.json.encode(assess(today, history)), type=Risk)
    assert tuple(each.text for each in risk.note_codes) == risk.notes
    for flag in (risk, *risk.groups, *risk.drills):
        assert tuple(each.text for each in flag.reason_codes) == flag.reasons


def test_a_muscle_that_is_low_only_beside_the_others_is_given_its_own_figure_too():
    history = [screening(seed) for seed in range(1, 6)]
    risk = assess(screening(gains=3.0, activity=changed(hamstring=0.36)), history)
    behind = risk.reason_codes[0]
    assert behind.values["own_percent"] == pytest.approx(8, abs=7)
    assert behind.values["change_percent"] == pytest.approx(-64, abs=4)
    assert "% down beside the other sensors" in behind.text
