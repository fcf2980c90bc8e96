"""A drill that has no name, but whose target muscles are known."""

from dataclasses import replace

from analysis import Level, Side, assess
from tests.analysis.risk.squad import (
    BRIDGE,
    CLAW,
    RAISE,
    changed,
    codes,
    healthy,
    only,
    screening,
    unnamed,
)


def in_doubt(day, *candidates, **known):
    return replace(day, drills=(replace(day.drills[0], candidates=candidates, **known),))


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
    today = in_doubt(screening(), (CLAW, 0.4), (RAISE, 0.3), name=None, targets=())
    risk = assess(today, history)
    assert (risk.level, risk.baseline_size) == (Level.UNKNOWN, 0)
    assert "must be named" in risk.reasons[-1]


def test_a_drill_that_looks_most_like_the_missing_usual_one_is_judged_as_it(history):
    spared = screening(activity=changed(hamstring=0.15))
    today = in_doubt(spared, (BRIDGE, 0.35), (CLAW, 0.25), (RAISE, 0.1), name=None, targets=())
    risk = assess(today, [only(day, CLAW) for day in history])
    assert (risk.level, risk.groups[0].side) == (Level.RED, Side.LEFT)
    assert codes(risk.note_codes) == ["targets_presumed", "taken_for"]


def test_a_name_from_the_signal_alone_does_not_cost_a_drill_its_baseline(history):
    claws = [only(day, CLAW) for day in history]
    told = screening(drills=[BRIDGE], activity=changed(hamstring=0.15))
    risk = assess(in_doubt(told, (BRIDGE, 0.85), (CLAW, 0.05)), claws)
    assert (risk.level, risk.baseline_size) == (Level.RED, 8)
    assert codes(risk.note_codes) == ["name_in_doubt"]
    assert assess(told, claws).baseline_size == 0
