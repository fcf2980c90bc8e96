import random
from dataclasses import replace

import pytest

from athletes.roster import enrol
from sessions.flags.baseline import Baselines
from sessions.models.risk import Exclusion, Restart, RiskPolicy
from tests.analysis.risk.squad import CLAW, RAISE, SQUEEZE, unnamed
from tests.cast import fresh, work
from tests.sessions.flags.stored import (
    ALL,
    counted,
    day,
    decided,
    injure,
    measured,
    risk_of,
    settle,
    spared,
    store,
)


def test_an_unnamed_drill_is_no_baseline(athlete):
    store(athlete, 0, unnamed(measured(drills=(CLAW,))))
    later = store(athlete, 7, unnamed(measured(1, drills=(CLAW,))))
    assert later.flag.risk.baseline_size == 0


def test_a_drill_whose_target_was_not_measured_is_left_out(athlete):
    squeeze, *others = measured().drills
    first, *channels = squeeze.metrics.channels
    assert first.muscle in squeeze.targets
    metrics = replace(squeeze.metrics, channels=(replace(first, peak=None), *channels))
    store(athlete, 0, replace(measured(), drills=(replace(squeeze, metrics=metrics), *others)))
    assert counted(athlete, 7) == [(CLAW, RAISE)]


def test_a_contact_injury_does_not_make_the_screening_before_it_risky(athlete):
    store(athlete, 0)
    injury = injure(athlete, 2, back=5, contact=True)
    later = store(athlete, 7)
    assert later.flag.risk.of_group("hamstring").baseline_size == 1
    injury.contact = False
    injury.save()
    assert risk_of(later).of_group("hamstring").baseline_size == 0


def test_a_screening_while_injured_is_left_out_until_an_earlier_return_is_recorded(athlete):
    injury = injure(athlete, -3, group="other")
    store(athlete, 0)
    later = store(athlete, 7)
    assert later.flag.risk.baseline_size == 0
    injury.returned_on = day(-1)
    injury.save()
    assert risk_of(later).baseline_size == 1


def test_a_flagged_day_of_rest_is_left_out_unless_the_decision_is_changed_that_day(lead, athlete):
    settle(athlete)
    green = store(athlete, 0)
    flagged, later = store(athlete, 7, spared()), store(athlete, 14)
    decided(lead, green, "rest")
    assert risk_of(later).baseline_size == 7
    decided(lead, flagged, "rest")
    assert risk_of(later).baseline_size == 6
    decided(lead, flagged, "rescreen")
    decided(lead, flagged, "train", days_later=3)
    assert risk_of(later).baseline_size == 6
    decided(lead, flagged, "train")
    assert risk_of(later).baseline_size == 7


def test_a_follow_up_is_not_judged_against_the_screening_that_it_follows_up(athlete):
    store(athlete, -7)
    store(athlete, 0, spared())
    assert store(athlete, 2, kind="md3").flag.risk.baseline_size == 1


def test_a_club_can_let_pre_season_screenings_count(lead, athlete):
    store(athlete, 0, kind="pre_season")
    later = store(athlete, 7)
    assert later.flag.risk.baseline_size == 0
    lead.browser.post("/flags/settings/", {"percent": 7, "counts_pre_season": "on"})
    assert risk_of(later).baseline_size == 1


def test_a_lead_excludes_a_screening_with_a_reason_and_undoes_it(lead, physio, athlete):
    first, later = store(athlete, 0), store(athlete, 7)
    page = f"/athletes/{athlete.pk}/baseline/"
    form = {"exclude": "", "exclusion-session": first.pk, "exclusion-reason": "<b>Cable loose"}
    assert physio.browser.post(page, form).status_code == 403
    assert "required" in lead.browser.post(page, form | {"exclusion-reason": ""}).text
    lead.browser.post(page, form)
    assert risk_of(later).baseline_size == 0
    shown = physio.browser.get(f"/sessions/{later.pk}/baseline/").text
    assert "Excluded: &lt;b&gt;Cable loose" in shown
    assert physio.api.get(f"/api/v1/sessions/{later.pk}/baseline/").json() == [
        {
            "session": str(first.pk),
            "date": "2025-09-01",
            "drills": [],
            "tests": [],
            "omissions": ["Excluded: <b>Cable loose"],
        }
    ]
    lead.browser.post(page, {"undo": Exclusion.objects.get().pk})
    assert risk_of(later).baseline_size == 1


def test_a_restart_empties_the_baseline_from_its_day_on_and_can_be_undone(lead, athlete):
    sessions = [store(athlete, 7 * week) for week in range(4)]
    page = f"/athletes/{athlete.pk}/baseline/"
    lead.browser.post(page, {"restart": "", "restart-date": day(14), "restart-reason": "Surgery"})
    assert [risk_of(each).baseline_size for each in sessions] == [0, 1, 0, 1]
    lead.browser.post(page, {"undo": Restart.objects.get().pk})
    assert [risk_of(each).baseline_size for each in sessions] == [0, 1, 2, 3]


def test_nothing_later_changes_a_flag(lead, athlete, teammate):
    settle(athlete)
    session = store(athlete, 0, spared())
    for who in (athlete, teammate):
        store(who, 7, spared(1))
    injure(athlete, 1)
    decided(lead, session, "rest")
    Restart.objects.create(athlete=athlete, date=day(1), reason="New sensors")
    RiskPolicy.objects.create(club=athlete.club)  # which has every flag worked out again
    work()
    assert list(fresh(session).flags.all()) == [session.flag]


def test_the_spread_is_the_squads_own_as_known_when_the_month_began(athlete, teammate):
    for who in (athlete, teammate):
        settle(who)
    baselines = Baselines(athlete, day(-35), day(7))
    assert baselines.spread(day(-35)) == 1
    assert baselines.spread(day(0)) == baselines.spread(day(7)) < 0.95
    assert store(athlete, 0).flag.risk.spread == baselines.spread(day(0))


@pytest.mark.parametrize("seed", range(2))
def test_the_order_in_which_things_are_recorded_changes_no_final_flag(physio, outsider, seed):
    drills = (SQUEEZE, CLAW)
    plan = [(0, number, "md1") for number in (-42, -35, -28, -21, -14, -14, -7, 0, 21)]
    plan += [(0, 2, "md3"), (0, 10, "rehab"), (1, -14, "md1"), (1, -7, "md1"), (1, 0, "md1")]

    def final_flags(person, order):
        athletes, sessions = (enrol(person.access), enrol(person.access)), {}
        for at in order:
            if at == len(plan):
                injure(athletes[0], 5, back=15)
                continue
            who, number, kind = plan[at]
            content = measured(at, drills, hamstring=0.4 if number == 0 else 1.0)
            sessions[at] = store(athletes[who], number, content, kind=kind)
        return [risk_of(sessions[at]) for at in range(len(plan))]

    events = range(len(plan) + 1)
    in_order = final_flags(physio, events)
    assert {"red", "green", "unknown"} <= {risk.level for risk in in_order}
    assert final_flags(outsider, random.Random(seed).sample(events, len(events))) == in_order


def test_an_injury_spares_the_drills_of_other_groups(athlete):
    store(athlete, 0)
    assert counted(athlete, 7) == [ALL]
    injure(athlete, 3, group="soleus")
    assert counted(athlete, 7) == [(SQUEEZE, CLAW)]
