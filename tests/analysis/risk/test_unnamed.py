"""A drill that has no name, but whose target muscles are known."""

from dataclasses import replace

from analysis import Level, Side, assess
from tests.analysis.risk.squad import (
    BRIDGE,
    CLAW,
    changed,
    codes,
    healthy,
    only,
    screening,
    unnamed,
)


def test_it_is_judged_against_the_usual_drill_for_its_targets(history):
    claws = [only(day, CLAW) for day in history]
    risk = assess(unnamed(screening(activity=changed(hamstring=0.15))), claws)
    assert (risk.level, risk.groups[0].side, risk.baseline_size) == (Level.RED, Side.LEFT, 8)
    assert risk.notes == (
        "The unnamed drill at 0 s was judged as the hamstring claw, which has the same target "
        "muscles. Name it to be sure of the baseline.",
    )


def test_where_it_could_be_one_of_several_it_gets_the_mildest_verdict():
    lopsided = changed(hamstring=0.3)

    def day(seed):
        claw, bridge = screening(seed), screening(seed, [BRIDGE], activity=lopsided)
        return replace(claw, drills=claw.drills + bridge.drills)

    history = [day(seed) for seed in range(1, 7)]
    today = screening(activity=lopsided)
    risk = assess(unnamed(today), history)
    assert (assess(today, history).level, risk.level) == (Level.RED, Level.GREEN)
    assert risk.note_codes[0].code == "taken_for_mildest"
    assert risk.note_codes[0].values["taken_for"] == (BRIDGE,)


def test_it_is_not_taken_for_a_drill_that_was_also_done_today():
    history = [healthy(seed, (CLAW, BRIDGE)) for seed in range(1, 7)]
    today = screening(drills=(CLAW, BRIDGE))
    today = replace(today, drills=(today.drills[0], unnamed(today).drills[1]))
    assert assess(today, history).note_codes[0].values["taken_for"] == (BRIDGE,)


def test_unnamed_drills_offered_as_history_are_matched_by_their_targets():
    history = [unnamed(healthy(seed)) for seed in range(5)]
    risk = assess(unnamed(screening(), best="prone_curls"), history)
    assert (risk.level, codes(risk.note_codes)) == (Level.GREEN, ["matched_by_likeness"])


def test_with_no_known_targets_it_is_held_against_no_named_drill(history):
    today = unnamed(screening())
    today = replace(today, drills=(replace(today.drills[0], targets=()),))
    risk = assess(today, history)
    assert (risk.level, risk.baseline_size) == (Level.UNKNOWN, 0)
    assert "must be named" in risk.reasons[-1]
