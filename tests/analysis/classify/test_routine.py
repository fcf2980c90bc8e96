from dataclasses import replace
from functools import cache

import pytest

import analysis
from analysis import Group
from analysis.classify.routine import usual_order
from analysis.simulate import simulate_screening
from analysis.simulate.player import Player
from tests.analysis.recordings import CALM

HOLDS = ("prone_squeeze", "hamstring_claw")


@cache
def day(seed):
    return simulate_screening(HOLDS, seed, player=Player(3), conditions=CALM)


@cache
def confirmed(seed):
    marks = [(x.name, x.start_s, x.end_s) for x in day(seed).drills]
    return analysis.analyse(day(seed).recording, marks)


def today(**options):
    return analysis.analyse(day(1).recording, **options).drills


def names(drills):
    return tuple(each.name for each in drills)


def test_holds_that_the_signal_leaves_open_are_named_by_the_athletes_own():
    assert names(today()) == (None, None)
    assert names(today(history=[confirmed(2), confirmed(3)])) == HOLDS


def test_the_usual_order_names_them_too():
    assert names(today(order=HOLDS)) == HOLDS


def test_the_models_own_guesses_are_no_evidence():
    guessed = [replace(x, marked=None) for x in confirmed(2).drills]
    assert today(history=[replace(confirmed(2), drills=tuple(guessed))]) == today()


@pytest.mark.parametrize("order", [("sitting_soleus_raise", "hip_flexion"), ("cartwheel",)])
def test_an_order_cannot_outvote_the_muscles(order):
    assert [each.groups for each in today(order=order)] == [(Group.HAMSTRING,)] * 2


def test_an_order_is_usual_once_five_sessions_agree_on_it():
    assert usual_order([["b", "a", "c"]] * 4) == ()
    assert usual_order([["b", "a", "c"]] * 5 + [["b", "c"]]) == ("b", "a", "c")
    assert usual_order([["b", "a"], ["a", "b"]] * 10) == ()
