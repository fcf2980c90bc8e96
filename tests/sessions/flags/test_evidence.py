"""The words for what raised a flag, and for what was not measured."""

from dataclasses import replace

from sessions.flags.day import days_of
from sessions.flags.display import evidence
from tests.sessions.flags.stored import day, found, risk_of, settle, settle_force, spared, store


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
