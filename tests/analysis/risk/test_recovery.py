"""The verdict on return to play."""

import pytest

from analysis import InputError, Symptom
from analysis.risk.recovery import return_to_play
from tests.analysis.risk.squad import LEFT_BF, changed, codes, only_on, screening, with_force


@pytest.fixture(scope="module")
def before(history):
    return [with_force(day, seed=seed) for seed, day in enumerate(history)]


def judged(before, *days, side="left"):
    return return_to_play(days[-1], before, "hamstring", side=side, earlier=days[:-1])


def test_a_day_inside_the_usual_range_is_no_proof_and_force_would_settle_it(before):
    recovery = judged(before, screening(activity=changed(hamstring=0.9)))
    assert (recovery.in_range, recovery.verdict) == (True, "cannot_tell")
    assert codes(recovery.reason_codes) == ["deficit", "rehab_add_force"]


def test_usual_force_on_two_days_is_recovered(before):
    recovery = judged(before, *(with_force(screening(seed)) for seed in range(2)))
    assert recovery.verdict == "recovered"
    assert [(each.source, each.days) for each in recovery.deficits] == [("force", 2), ("semg", 2)]


def test_pooling_days_narrows_the_interval(before):
    day = with_force(None, left=0.93)
    one, three = (judged(before, *[day] * count) for count in (1, 3))
    assert (one.verdict, one.reason_codes[-1].code) == ("cannot_tell", "rehab_again")
    assert three.verdict == "recovered"
    assert three.deficits[0].change == pytest.approx(one.deficits[0].change)


def test_early_rehab_is_not_pooled_with_a_leg_that_has_since_healed(before):
    recovery = judged(before, with_force(None, left=0.5), with_force(None), with_force(None))
    assert (recovery.verdict, recovery.deficits[0].days) == ("recovered", 2)


def test_good_days_do_not_hide_a_relapse(before):
    days = [with_force(None, left=left) for left in (1.05, 1.05, 0.75)]
    assert judged(before, *days).verdict == "not_yet"


def test_a_weak_other_leg_does_not_flatter_the_injured_one(before):
    assert judged(before, with_force(None, 0.75, 0.75)).verdict == "not_yet"


def test_usual_force_does_not_clear_a_spared_muscle(before):
    days = [with_force(screening(seed, activity=changed(hamstring=0.5))) for seed in range(2)]
    assert judged(before, *days).verdict == "not_yet"


@pytest.mark.parametrize(
    ("symptom", "verdict"),
    [
        (Symptom("hamstring", "left", 1), "not_yet"),
        (Symptom("hamstring", None, 2), "not_yet"),
        (Symptom("hamstring", "left", 0), "recovered"),
        (Symptom("hamstring", "right", 3), "recovered"),
        (Symptom("knee", "left", 5), "recovered"),
    ],
)
def test_any_pain_in_the_injured_region_means_not_yet(before, symptom, verdict):
    day = with_force(None)
    assert judged(before, day, day.with_findings(symptoms=[symptom])).verdict == verdict


def test_with_no_side_both_legs_must_be_shown(before):
    days = [with_force(None, right=None)] * 2
    assert judged(before, *days).verdict == "recovered"
    recovery = judged(before, *days, side=None)
    assert (recovery.verdict, recovery.reason_codes[-1].code) == ("cannot_tell", "rehab_other_leg")


def test_a_suspect_sensor_on_the_injured_leg_clears_nobody(before):
    day = with_force(screening(gains=only_on(LEFT_BF, factor=0.05)))
    recovery = judged(before, day, day)
    assert recovery.verdict == "cannot_tell"
    assert "Replace the electrodes" in recovery.reasons[-1]


@pytest.mark.parametrize("days_of_semg", [0, 4])
def test_usual_force_does_not_clear_a_muscle_whose_baseline_is_short(before, days_of_semg):
    baseline = [*(with_force(None, seed=seed) for seed in range(5)), *before[:days_of_semg]]
    today = with_force(screening(activity=changed(hamstring=0.15)))
    recovery = judged(baseline, with_force(None), today)
    assert recovery.verdict == "cannot_tell"
    assert codes(recovery.reason_codes)[-1] == "rehab_provisional"


@pytest.mark.parametrize(("left", "code"), [(None, "rehab_not_today"), (10, "force_too_high")])
def test_a_leg_with_no_true_figure_today_is_not_cleared_by_earlier_days(before, left, code):
    recovery = judged(before, with_force(None), with_force(None), with_force(None, left=left))
    assert recovery.verdict == "cannot_tell"
    assert code in codes(recovery.reason_codes)


def test_a_short_baseline_cannot_tell_and_says_why(before):
    recovery = judged(before[:4], with_force(screening()))
    assert (recovery.verdict, codes(recovery.reason_codes)) == (
        "cannot_tell",
        ["rehab_no_baseline"],
    )


def test_an_impossible_margin_is_refused(before):
    with pytest.raises(InputError, match="not 15"):
        return_to_play(screening(), before, margin=15)
