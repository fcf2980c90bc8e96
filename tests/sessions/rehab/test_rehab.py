"""An injury's stages: what ticks a criterion, what must not, and the sign-off."""

import datetime
import subprocess
from shutil import which

import pytest
from django.urls import reverse
from django.utils import timezone

from clubapp.audit.models import Entry
from sessions.models import Exclusion, RehabPlan, SignOff
from sessions.models.rehab import DEFAULT_STAGES, Criterion, Kind
from sessions.rehab.charts import charts_of
from sessions.rehab.progress import progress_of
from tests.cast import DAY, fresh
from tests.forms import forms_on, open_form
from tests.sessions.flags.stored import day, found, injure, settle, settle_force, spared, store

PAINLESS, FORCE, SPEED = (
    Criterion(Kind.PAIN, 0),
    Criterion(Kind.FORCE, 90),
    Criterion(Kind.TOP_SPEED, 90),
)
VERDICT, CONFIDENT = Criterion(Kind.VERDICT), Criterion(Kind.CONFIDENCE, 8)
WALKS = DEFAULT_STAGES[0].criteria[1]
STAGES = reverse("rehab-stages")


@pytest.fixture
def on(monkeypatch):
    """Makes a day of the test's calendar today."""
    real = timezone.localdate

    def move(number):
        monkeypatch.setattr(timezone, "localdate", lambda at=None: real(at) if at else day(number))

    move(20)
    return move


@pytest.fixture
def injury(athlete, on):
    return injure(athlete, 3)


def address(injury):
    return reverse("rehab", args=[injury.pk])


def checks(injury):
    stages = progress_of(fresh(injury), timezone.localdate()).stages
    return {each.key: each for stage in stages for each in stage.checks}


def said(injury, criterion):
    check = checks(injury)[criterion.key]
    return check.state, check.figure, check.measured_on and (check.measured_on - DAY).days


def post(person, injury, do, **fields):
    return person.browser.post(address(injury), {"do": do, **fields}, follow=True)


def form_to(do, person, injury):
    return next(x for x in forms_on(person.browser, address(injury)) if x.fields.get("do") == [do])


def hurts(athlete, number, pain, when="testing", region="hamstring", side="left"):
    session = athlete.sessions.create(date=day(number), kind="rehab", status="done")
    session.pains.create(region=region, side=side, pain=pain, when=when)
    return session


def test_with_no_data_nothing_is_ticked(physio, injury):
    assert {each.state for each in checks(injury).values()} == {"open", "not_applicable"}
    assert said(injury, FORCE) == ("not_applicable", "No hamstring force test on record", None)
    assert "0 of 9 criteria met" in physio.browser.get(address(injury)).text


def test_each_leg_is_set_against_its_own_force_until_the_test_is_old(physio, athlete, injury, on):
    settle_force(physio, athlete, until=-7)
    assert said(injury, FORCE) == ("open", "Not tested since the injury", None)
    found(physio, athlete, 14, 300, 402)
    assert said(injury, FORCE)[::2] == ("not_met", 14)
    assert said(injury, FORCE)[1].startswith("Left 74% (300 of 401 N); right 100% (402 of 40")
    found(physio, athlete, 16, 395, 330)
    assert said(injury, FORCE)[::2] == ("not_met", 16)
    slip = found(physio, athlete, 17, 3950, 400, confirmed=True)
    assert said(injury, FORCE)[0] == "open"
    Exclusion.objects.create(session=slip, reason="Mistyped")
    assert said(injury, FORCE)[::2] == ("not_met", 16)
    found(physio, athlete, 19, None, 400)
    assert said(injury, FORCE)[::2] == ("met", 16)
    on(23)
    assert said(injury, FORCE)[0] == "met"
    on(24)
    assert said(injury, FORCE)[::2] == ("out_of_date", 16)


def test_the_verdict_needs_semg_from_an_athlete_who_has_it(physio, athlete, injury, on):
    settle_force(physio, athlete, until=-7)
    for number in (17, 18, 19):
        found(physio, athlete, number, 402, 400)
    assert said(injury, VERDICT) == ("met", "Recovered, on force alone", 19)
    settle(athlete)
    assert said(injury, VERDICT)[0] == "open"
    store(athlete, 20, spared(), kind="rehab")
    assert said(injury, VERDICT) == ("not_met", "Not yet", 20)
    store(athlete, 21, kind="rehab")
    found(physio, athlete, 21, 402, 400)
    found(physio, athlete, 22, 404, 400)
    found(physio, athlete, 23, 404, 400)
    on(23)
    assert said(injury, VERDICT) == ("met", "Recovered, on force and sEMG", 21)

    force, semg = charts_of(progress_of(injury, day(23))).panels
    assert [each.x for each in force.dots] == sorted({each.x for each in force.dots})
    assert all(each.ends[1] < each.y < each.ends[0] for each in force.dots)
    assert force.before < force.dots[-1].ends[0] < force.margin
    assert semg.dots[0].ends[1] > semg.margin


def test_pain_counts_in_the_injured_place_after_the_injury_and_on_testing(athlete, injury):
    before = athlete.sessions.create(date=day(3), status="done")
    before.pains.create(region="hamstring", side="left", pain=0)
    hurts(athlete, 18, 0, side="right")
    hurts(athlete, 18, 0, region="knee")
    assert said(injury, PAINLESS) == ("open", "No pain score since the injury", None)
    hurts(athlete, 17, 0, "rest")
    assert said(injury, PAINLESS) == ("open", "Left 0 at rest; left not scored on testing", 17)
    hurts(athlete, 18, 0)
    assert said(injury, PAINLESS) == ("met", "Left 0 on testing", 18)
    hurts(athlete, 19, 1, "rest", side="")
    assert said(injury, PAINLESS) == ("not_met", "Left 0 on testing on 19 Sep; 1 at rest", 19)
    assert said(injury, Criterion(Kind.PAIN, 2))[0] == "met"


def test_top_speed_is_the_best_of_late_against_the_best_before(athlete, injury, on):
    for number, speed in {-10: 9.0, -3: 8.4, 3: 9.6, 15: 8.09, 19: 5.0}.items():
        athlete.loads.create(date=day(number), top_speed_m_s=speed)
    assert said(injury, SPEED)[::2] == ("open", 15)
    athlete.loads.create(date=day(-17), top_speed_m_s=8.8)
    assert said(injury, SPEED) == ("not_met", "89% (8.1 of 9.0 m/s)", 15)
    athlete.loads.create(date=day(16), top_speed_m_s=8.1)
    assert said(injury, SPEED) == ("met", "90% (8.1 of 9.0 m/s)", 16)
    on(24)
    assert said(injury, SPEED) == ("not_met", "55% (5.0 of 9.0 m/s)", 19)


def test_a_tick_says_who_and_when_and_never_hides_the_data(physio, athlete, injury, on):
    for criterion in (WALKS, WALKS, PAINLESS):
        post(physio, injury, "tick", key=criterion.key)
    assert injury.ticks.count() == 2
    walks = checks(injury)[WALKS.key]
    assert (walks.state, walks.ticked_by) == ("by_hand", physio.membership.user.email)
    assert walks.ticked_on == day(20)
    assert said(injury, Criterion(Kind.PAIN, 2))[0] == "by_hand"
    hurts(athlete, 15, 4)
    assert said(injury, PAINLESS) == ("not_met", "Left 4 on testing", 15)
    page = post(physio, injury, "tick", key=PAINLESS.key).text
    assert "so it was not ticked" in page
    assert "but the data says otherwise" in page
    on(23)  # the score is old now, and the tick that it overruled does not come back
    assert said(injury, PAINLESS)[0] == "out_of_date"
    post(physio, injury, "tick", key=PAINLESS.key)
    assert said(injury, PAINLESS) == ("by_hand", "Left 4 on testing", 15)
    on(31)
    assert (said(injury, PAINLESS)[0], said(injury, WALKS)[0]) == ("out_of_date", "by_hand")
    post(physio, injury, "untick", key=WALKS.key)
    assert said(injury, WALKS)[0] == "open"


def test_other_injuries_and_illness_get_only_the_criteria_that_fit(athlete, on):
    settle(athlete)
    knee = injure(athlete, 3, group="other", other_kind="acl")
    hurts(athlete, 19, 3, region="knee")
    assert not {FORCE.key, VERDICT.key} & checks(knee).keys()
    assert said(knee, PAINLESS) == ("not_met", "Left 3 on testing", 19)
    illness = injure(athlete, 3, group="other", other_kind="illness")
    assert [each.title for each in checks(illness).values()] == [
        "Free of fever and symptoms",
        "No reaction the day after a hard session",
    ]


def test_notes_are_dated_and_carry_the_athletes_confidence(physio, lead, injury):
    assert "Write a note" in post(physio, injury, "note", date=day(20)).text
    assert "Kept" in post(physio, injury, "note", date=day(2), text="Kept").text
    post(physio, injury, "note", date=day(19), confidence=9, text="<b>Keen</b>")
    page = post(lead, injury, "note", date=day(12), confidence=0).text
    assert page.index("&lt;b&gt;Keen") < page.index("Confidence 0 of 10")
    assert said(injury, CONFIDENT) == ("met", "9 of 10", 19)
    own, leads = injury.notes.all()
    assert post(physio, injury, "remove-note", note=leads.pk).status_code == 403
    post(physio, injury, "remove-note", note=own.pk)
    post(physio, injury, "tick", key=CONFIDENT.key)
    assert said(injury, CONFIDENT) == ("out_of_date", "0 of 10", 12)


def test_an_expected_return_undoes_no_colleagues(physio, lead, injury):
    mine, theirs = form_to("expect", physio, injury), form_to("expect", lead, injury)
    assert "cannot come before" in mine.send(expected_return=day(1)).text
    theirs.send(expected_return=day(30))
    assert "Someone else changed" in mine.send(expected_return=day(40)).text
    assert fresh(injury).expected_return == day(30)


def test_only_a_lead_signs_off_with_a_reason_and_on_what_was_shown(physio, lead, athlete, injury):
    form = form_to("sign", lead, injury)
    assert post(physio, injury, "sign", seen=form.fields["seen"], reason="Fit").status_code == 403
    assert "Give your reason" in form.send(reason=" ").text
    hurts(athlete, 20, 2)
    refused = form.send(reason="A final")
    assert "The evidence changed" in refused.text
    assert "A final" in refused.text
    assert (fresh(injury).returned_on, SignOff.objects.count()) == (None, 0)

    form, other_tab = form_to("sign", lead, injury), form_to("sign", lead, injury)
    assert form.send(reason="A final").status_code == 302
    assert "signed off already" in other_tab.send(reason="Again").text
    assert "criteria stay as they were" in post(physio, injury, "tick", key=WALKS.key).text
    assert (fresh(injury).returned_on, SignOff.objects.count()) == (day(20), 1)
    assert Entry.objects.filter(what="Sign-off", action="added", athlete=athlete).exists()


def test_a_rehab_with_everything_met_needs_no_reason(lead, injury):
    post(lead, injury, "note", date=day(20), confidence=8)
    for key, check in checks(injury).items():
        if check.is_outstanding:
            post(lead, injury, "tick", key=key)
    assert progress_of(injury, day(20)).words == "Awaiting sign-off"
    assert form_to("sign", lead, injury).send().status_code == 302


def test_a_sign_off_outlives_new_stages_new_data_and_a_setback(lead, athlete, injury, on):
    session = hurts(athlete, 20, 2)
    form_to("sign", lead, injury).send(reason="A final")
    route = f"/api/v1/injuries/{injury.pk}/rehab/"
    signed = lead.api.get(route).json()
    assert signed["sign_off"]["reason"] == "A final"
    assert [x["state"] for x in signed["stages"][0]["criteria"]] == ["met", "open"]
    open_form(lead, STAGES).send(**{"stage-0-name": "Protect", "stage-0-0-target": 1})
    session.pains.update(pain=5)
    on(40)
    assert lead.api.get(route).json() == signed

    type(injury).objects.update(returned_on=None)
    reopened = lead.api.get(route).json()
    assert (reopened["sign_off"], reopened["stage"]) == (None, "Protect")
    assert reopened["earlier_sign_offs"] == [signed["sign_off"]]
    assert "An earlier sign-off" in lead.browser.get(address(injury)).text


def test_a_club_edits_its_stages(club, lead, physio, injury):
    post(lead, injury, "tick", key=WALKS.key)
    assert physio.browser.get(STAGES).status_code == 403
    open_form(lead, STAGES).send()
    assert RehabPlan.of(club).stages == DEFAULT_STAGES
    form, stale = open_form(lead, STAGES), open_form(lead, STAGES)
    extra = {"stage-4-0-kind": "plain", "stage-4-0-words": "Scan reviewed"}
    for changes, words in [
        (extra, "Give the stage a name"),
        ({"stage-0-0-target": 11}, "from 0 to 9"),
        ({"stage-1-0-applies_to": "illness"}, "only for hamstring"),
        ({"stage-1-2-words": WALKS.words}, "is in two stages"),
        ({"stage-0-TOTAL_FORMS": "many"}, "Nothing was saved"),
    ]:
        assert words in form.send(**changes).text
    changes = {"stage-4-name": "Diagnose", "stage-4-order": 0, "stage-0-1-words": "Jogs"}
    assert form.send(**extra, **changes, **{"stage-0-0-kind": ""}).status_code == 302
    assert "Someone else changed" in stale.send(fresh_days=3).text
    first, second, *_ = progress_of(injury, day(20)).stages
    assert (first.name, first.checks[0].title) == ("Diagnose", "Scan reviewed")
    assert [(each.title, each.state) for each in second.checks] == [("Jogs", "open")]
    assert "criterion was changed" in post(lead, injury, "tick", key=WALKS.key).text


def test_an_open_injury_leads_to_its_page(physio, athlete):
    injury = athlete.injuries.create(
        date=timezone.localdate() - datetime.timedelta(days=2), group="soleus"
    )
    for page in (reverse("squad"), reverse("injuries"), athlete.get_absolute_url()):
        assert f'href="{address(injury)}"' in physio.browser.get(page).text, page


@pytest.mark.skipif(not which("pdftotext"), reason="needs pdftotext")
def test_the_athletes_pdf_has_the_rehab_as_of_its_date(lead, physio, athlete, injury):
    def text(number):
        pdf = lead.browser.get(reverse("athlete-pdf", args=[athlete.pk]), {"date": day(number)})
        read = subprocess.run(["pdftotext", "-", "-"], input=pdf.getvalue(), capture_output=True)
        return " ".join(read.stdout.decode().split())

    settle_force(physio, athlete, until=-7)
    found(physio, athlete, 18, 300, 402)
    post(lead, injury, "note", date=day(19), text="#panic() *Jogged*")
    form_to("sign", lead, injury).send(reason="A final")
    now, earlier = text(20), text(10)
    for words in ("Reason: A final", "Left 74%", "#panic() *Jogged*", "90% interval"):
        assert words in now
        assert words not in earlier
    assert "Stage 1 of 4: Settle" in earlier
