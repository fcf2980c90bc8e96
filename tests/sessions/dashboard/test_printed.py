"""The meeting sheet and the athlete's handout."""

import datetime
import re

import pytest
from django.utils import timezone
from django.utils.html import strip_tags

from athletes.models import Squad
from athletes.roster import enrol
from tests.cast import DAY
from tests.sessions.flags.stored import decided, found, injure, settle_force

JARGON = re.compile(r"sEMG|\b(score|flag|red|amber|green|baseline|risk|strain|tear)\b|%", re.I)


@pytest.fixture
def today():
    """As a number of days, which is how the stored screenings are dated."""
    return (timezone.localdate() - DAY).days


def read(person, address):
    main = person.browser.get(address).text.partition("<main")[2].partition("</main>")[0]
    return " ".join(strip_tags(f"<main{main}").split())


def handout(person, athlete):
    words = read(person, f"/athletes/{athlete.pk}/handout/")
    assert not JARGON.search(words)
    return words


def test_the_handout_follows_a_weak_leg_from_the_flag_to_the_decision(physio, athlete, today):
    settle_force(physio, athlete, today)
    session = found(physio, athlete, today, 250, 400)
    words = handout(physio, athlete)
    assert "How strong your legs were" in words
    assert "sensors on your skin" not in words
    assert "Back of the thigh, left legYour strength was lower" in words
    assert "Lower calfWe could not tell" in words
    assert "See the medical staff before you train" in words
    assert "train as usual" not in words
    assert "We will repeat the check on" in words

    decided(physio, session, "rest")
    words = handout(physio, athlete)
    assert "You are resting" in words
    assert "before you train" not in words


def test_the_handout_does_not_clear_an_injured_muscle(physio, athlete, today):
    settle_force(physio, athlete, today)
    found(physio, athlete, today, 400, 402)
    assert "Nothing stood out from what is usual for you" in handout(physio, athlete)

    injure(athlete, today, expected_return=timezone.localdate() + datetime.timedelta(days=20))
    words = handout(physio, athlete)
    assert "Nothing stood out" not in words
    assert "We hope to have you back" in words


def test_an_old_check_or_none_reassures_nobody(physio, athlete, teammate, today):
    settle_force(physio, athlete, today - 7)
    assert "does not tell us how you are now" in handout(physio, athlete)
    assert "Nothing stood out" not in handout(physio, athlete)
    assert "no result for you yet" in handout(physio, teammate)


def test_the_sheet_has_the_boards_order_and_calls_nobody_undecided_available(
    physio, athlete, teammate, today
):
    settle_force(physio, athlete, today)
    found(physio, athlete, today, 250, 400)
    injure(teammate, today - 3)
    words = read(physio, "/reports/meeting-sheet/")
    undecided, injured = words.split("Injured or ill 1")
    assert re.search(f"Needs a decision 1 {athlete}.*Hamstring, left.*Train", undecided)
    assert re.search(f"{teammate}.*Resting", injured)
    assert "Available" not in words


def test_the_sheet_keeps_to_the_chosen_squad_and_refuses_a_wrong_date(physio, club, athlete):
    youth = Squad.objects.create(club=club, name="Youth")
    junior = enrol(physio.access, squad=youth)
    words = read(physio, f"/reports/meeting-sheet/?squad={youth.pk}")
    assert (junior.pseudonym in words, athlete.pseudonym in words) == (True, False)
    assert physio.browser.get("/reports/meeting-sheet/?date=soon").url == "/reports/"
