"""The words for what raised a flag, and for what was not measured."""

from dataclasses import replace

from sessions.flags.day import days_of
from sessions.flags.display import evidence
from tests.sessions.flags.stored import (
    day,
    found,
    injure,
    risk_of,
    settle,
    settle_force,
    spared,
    store,
)


def said(athlete, number):
    (state,) = days_of([athlete], day(number))
    return evidence(state)


def test_a_flag_of_force_alone_says_what_it_lacks(physio, athlete):
    assert said(athlete, 0) == ""
    settle_force(physio, athlete)
    risk = risk_of(found(physio, athlete, 0, 280, 400))
    whole = "Raised by force. Not measured: sEMG; adductor and soleus force."
    assert evidence(risk) == said(athlete, 0) == whole
    assert evidence(risk.groups[0]) == "Raised by force. Not measured: sEMG."
    assert evidence(risk.groups[1]) == "Not measured: sEMG; force."


def test_another_groups_force_is_not_said_to_disagree_with_an_alarm(physio, athlete):
    force = {"test": "Squeeze", "group": "adductor", "left_n": 300, "right_n": 300}
    pain = {"region": "hamstring", "side": "left", "pain": 6}
    found(physio, athlete, 0, forces=[force], symptoms=[pain])
    assert said(athlete, 0) == "Raised by pain. Not measured: sEMG; hamstring and soleus force."


def test_a_day_of_two_sessions_has_the_evidence_of_both(physio, athlete):
    settle(athlete)
    found(physio, athlete, 0, 400, 400)
    store(athlete, 0, spared())
    assert said(athlete, 0) == (
        "Raised by sEMG, and not by force. Not measured: adductor and soleus force."
    )


def test_a_flag_of_the_first_release_was_of_semg(athlete):
    settle(athlete)
    risk = risk_of(store(athlete, 0, spared()))
    groups = tuple(replace(each, evidence=(), raised_by=()) for each in risk.groups)
    old = replace(risk, evidence=(), raised_by=(), groups=groups)
    assert evidence(old) == evidence(risk) == "Raised by sEMG. Not measured: force."


def test_the_model_check_scores_each_kind_where_it_was_measured(physio, athlete):
    def figures():
        kinds = physio.browser.get("/flags/check/").context["kinds"]
        return {
            source: own
            and (own.screenings, *(x and (x.count, x.out_of) for x in (own.recall, own.precision)))
            for source, own in kinds.items()
        }

    settle_force(physio, athlete)
    found(physio, athlete, 0, 280, 400)
    injure(athlete, 2, back=5)
    assert figures() == {"semg": None, "force": (6, (1, 1), (1, 1)), "pain": None}
    found(physio, athlete, 14, 400, 400, symptoms=[{"region": "calf", "pain": 6}])
    injure(athlete, 16, back=20, group="soleus")  # which no force test had loaded
    found(physio, athlete, 28, 400, 400)
    injure(athlete, 30, back=33)
    assert figures() == {"semg": None, "force": (8, (1, 2), (1, 1)), "pain": (2, (1, 2), (1, 1))}
