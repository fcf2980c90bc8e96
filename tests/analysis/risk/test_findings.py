"""Force and pain, beside the sEMG or without it."""

import msgspec
import numpy as np
import pytest

from analysis import Force, InputError, Level, Screening, Side, Symptom, assess
from analysis.risk.results import ALARMS, FALSE_ALARM_RATE
from tests.analysis.risk.squad import changed, codes, screening, with_force


@pytest.fixture(scope="module")
def tested(history):
    return [with_force(day, seed=seed) for seed, day in enumerate(history)]


def sore(pain, region="hamstring", side="left"):
    return Screening.from_findings(symptoms=[Symptom(region, side, pain)])


def test_a_day_of_force_alone_is_judged_and_says_what_it_rests_on(tested):
    usual, weak = (assess(with_force(None, left=left), tested) for left in (1, 0.7))
    assert (usual.level, usual.evidence, usual.raised_by) == (Level.GREEN, ("force",), ())
    assert [each.level for each in usual.groups[1:]] == [Level.UNKNOWN] * 2
    assert (weak.level, weak.groups[0].side, weak.raised_by) == (Level.RED, Side.LEFT, ("force",))
    assert weak.reasons == (
        "Left hamstring force 31% under the usual in the prone squeeze: 280 N against 406 N.",
    )


def test_force_is_compared_only_within_one_test(tested):
    risk = assess(with_force(None, 0.5, 0.5, test="nordic"), tested)
    assert (risk.level, codes(risk.reason_codes)) == (Level.UNKNOWN, ["force_baseline_short"])


def test_both_legs_can_be_weak_and_a_stronger_leg_is_no_alarm(tested):
    both = assess(with_force(None, 0.7, 0.7), tested).groups[0]
    assert (both.level, both.side) == (Level.RED, None)
    assert assess(with_force(None, 1.02, 1.4), tested).level is Level.GREEN


def test_a_leg_that_was_not_tested_is_not_cleared(tested):
    risk = assess(with_force(None, left=None), tested)
    assert (risk.level, codes(risk.reason_codes)) == (Level.UNKNOWN, ["force_not_compared"])


def test_a_force_far_over_the_usual_is_a_slip_that_clears_and_blames_nobody(tested):
    risk = assess(with_force(None, left=0.94, right=10), tested)
    assert (risk.level, codes(risk.reason_codes)) == (Level.UNKNOWN, ["force_too_high"])
    assert assess(with_force(None, left=0.7, right=10), tested).groups[0].side is Side.LEFT


def test_a_leg_with_no_baseline_is_set_against_the_other():
    history = [with_force(None, left=None, seed=seed) for seed in range(6)]
    flag = assess(with_force(None, left=0.5), history).groups[0]
    assert (flag.level in ALARMS, flag.side) == (True, Side.LEFT)


def test_legs_that_differ_widely_are_amber_from_the_first_test():
    risk = assess(with_force(None, right=0.6))
    assert (risk.level, risk.provisional, risk.groups[0].side) == (Level.AMBER, True, Side.RIGHT)


def test_usual_force_never_clears_a_spared_muscle(tested):
    flag = assess(with_force(screening(activity=changed(hamstring=0.3))), tested).groups[0]
    assert (flag.level, flag.raised_by, flag.evidence) == (Level.RED, ("semg",), ("semg", "force"))


def test_force_and_semg_together_see_what_neither_does_alone(tested):
    low = screening(activity=changed(hamstring=0.7))
    assert assess(low, tested).level is Level.GREEN
    assert assess(with_force(None, left=0.91), tested).level is Level.GREEN
    risk = assess(with_force(low, left=0.91), tested)
    assert (risk.level in ALARMS, risk.raised_by) == (True, ("semg", "force"))


@pytest.mark.parametrize("rate", [FALSE_ALARM_RATE, 0.2])
def test_healthy_forces_are_flagged_at_the_clubs_rate(rate):
    rng = np.random.default_rng(0)
    forces = 400 * rng.lognormal(0, 0.05, (600, 6, 2)) * rng.lognormal(0, 0.04, (600, 6, 1))
    flagged = []
    for athlete in forces.tolist():
        *history, today = (Screening.from_findings([Force("t", "hamstring", *x)]) for x in athlete)
        flagged.append(assess(today, history, false_alarm_rate=rate).level in ALARMS)
    assert np.mean(flagged) == pytest.approx(rate, abs=0.035)


@pytest.mark.parametrize(("region", "at"), [("hamstring", 0), ("Groin", 1), ("calf", 2)])
def test_pain_is_amber_from_the_first_day(region, at):
    flag = assess(sore(4, region)).groups[at]
    assert (flag.level, flag.side, flag.provisional) == (Level.AMBER, Side.LEFT, False)
    assert flag.raised_by == ("pain",)


@pytest.mark.parametrize("day", [sore(3), sore(9, "knee"), Screening.from_findings()])
def test_mild_pain_or_pain_elsewhere_raises_nothing_and_clears_nobody(day):
    assert assess(day).level is Level.UNKNOWN


def test_a_club_can_change_the_pain_threshold():
    assert assess(sore(3), pain_threshold=2).level is Level.AMBER
    assert assess(sore(5), pain_threshold=6).level is Level.UNKNOWN


def test_pain_is_outside_the_statistics(history):
    def with_pain(day, pain):
        return assess(day.with_findings(symptoms=sore(pain).symptoms), history)

    spared = screening(activity=changed(hamstring=0.2))
    assert with_pain(screening(), 6).level is Level.AMBER
    assert with_pain(screening(), 2).level is Level.GREEN
    assert with_pain(spared, 6).score == assess(spared, history).score
    assert with_pain(spared, 6).raised_by == ("semg", "pain")


def test_pain_does_not_lower_a_provisional_score(history):
    spared = screening(activity=changed(hamstring=0.2))
    hurting = spared.with_findings(symptoms=sore(4).symptoms)
    assert assess(hurting, history[:3]).score == assess(spared, history[:3]).score


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: Force("t", "quadriceps", 1, 1), "one of hamstring, adductor, soleus"),
        (lambda: Force("t", "hamstring", 0, 1), "left force must be a number of newtons over 0"),
        (lambda: Force("t", "hamstring", 1, float("nan")), "right force"),
        (lambda: Force("t", "hamstring"), "neither leg"),
        (lambda: Force(" ", "hamstring", 1), "name of its test"),
        (lambda: Symptom("hamstring", "both", 3), "one of left, right"),
        (lambda: Symptom("hamstring", None, 11), "from 0 to 10"),
    ],
)
def test_an_impossible_finding_is_refused_with_its_cause(make, words):
    with pytest.raises(InputError, match=words):
        make()


def test_findings_are_stored_with_their_screening():
    day = with_force(sore(6), right=None)
    assert msgspec.json.decode(msgspec.json.encode(day), type=Screening) == day
