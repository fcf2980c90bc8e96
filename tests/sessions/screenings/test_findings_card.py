import re

from django.utils.html import strip_tags

from sessions.models import IssuedFlag
from tests.sessions.flags.stored import found, settle, settle_force, spared, store


def read(person, session):
    page = person.browser.get(session.get_absolute_url())
    words = re.sub(r"\s+", " ", strip_tags(page.text.replace("<", " <")))
    return words, {each.title: each.words for each in page.context["parts"]}


def test_a_session_with_no_recording_shows_what_was_found_and_what_was_not(physio, athlete):
    settle_force(physio, athlete)
    knee = {"region": "knee", "side": "right", "pain": 5, "when": "rest"}
    session = found(physio, athlete, 0, 280, 400, symptoms=[knee], soreness=8)
    words, parts = read(physio, session)
    assert parts == {
        "sEMG": "Not measured",
        "Force": "Raised the flag",
        "Pain": "Not judged",
        "Soreness": "8 of 10: to be examined",
    }
    assert re.search(r"280 N 30% under the usual 401 Usually 3\d\d to 4\d\d 400 N Level", words)
    assert "Left 30% weaker" in words
    assert "Right knee Pain of 5 out of 10 at rest This region raises no flag." in words
    assert "Add a recording" in words
    assert "Analyse again" not in words


def test_the_usual_is_given_in_the_unit_that_was_typed(physio, athlete):
    found(physio, athlete, -7, 392.266, 392.266)
    squeeze = {"test": "Prone squeeze", "unit": "kg", "left": 36}
    jump = {"test": "Jump", "group": None, "unit": "cm", "both": 41.5}
    words, _ = read(physio, found(physio, athlete, 0, forces=[squeeze, jump]))
    assert "36.0 kg 10% under the usual 40.0 Baseline 1 of 5 Not measured" in words
    assert "Jump Shown, and not judged 41.5 cm Together" in words


def test_a_flag_that_names_no_evidence_was_raised_by_the_semg(physio, athlete):
    settle(athlete)
    session = store(athlete, 0, spared())
    unnamed = {"evidence": [], "raised_by": [], "reason_codes": []}
    IssuedFlag.objects.filter(session=session).update(risk_json=session.flag.risk_json | unnamed)
    _, parts = read(physio, session)
    assert (parts["sEMG"], parts["Force"]) == ("Raised the flag", "Not measured")
