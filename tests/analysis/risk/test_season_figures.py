from dataclasses import replace

from analysis import Group, Side
from analysis.evaluation.risk_season import against_the_truth, figures_of
from analysis.risk.labelled import Labelled
from analysis.risk.seasons import labelled_season
from analysis.simulate import simulate_season
from analysis.simulate.player import Deficit
from tests.analysis.risk.squad import CLAW, changed, screening


def test_a_simulated_season_is_labelled_by_its_injuries():
    season = simulate_season(1, 30, [CLAW], seed=0, risky_share=0.3)
    injury = season.injuries[0]
    visits = [each for each in season.visits if each.match_day >= injury.match_day][:2]
    before, after = labelled_season(season, visits)
    assert (before.risky, before.injured) == ({injury.group}, set())
    assert after.injured == {injury.group}
    assert before.screening.drills[0].metrics.compensation > 0


def test_the_table_counts_only_screenings_after_a_full_baseline():
    def record(player, week):
        risky = frozenset([Group.HAMSTRING] if week == 7 else [])
        gains = changed(hamstring=0.2 if risky else 1)
        return Labelled(str(player), screening(10 * player + week, activity=gains), risky)

    records = [record(player, week) for week in range(8) for player in range(3)]
    figures = {each.measure: each for each in figures_of(records)}
    assert {(each.count, each.real) for each in figures.values()} == {(9, False)}
    assert figures["the session verdict: F1"].value == 100
    assert figures["DML, by drill: area under the precision-recall curve"].value == 100


def test_a_flag_on_the_leg_that_is_not_spared_is_counted_as_such():
    visit = simulate_season(1, 1, [CLAW], seed=0).visits[0]
    left_down = changed(hamstring=0.2)
    records = [Labelled("0", screening(week)) for week in range(5)]
    records.append(Labelled("0", screening(5, activity=left_down)))
    visits = [replace(visit, deficit=None)] * 5
    visits.append(replace(visit, deficit=Deficit(Group.HAMSTRING, Side.RIGHT, 0.8)))
    figures = {x.measure: (x.value, x.count) for x in against_the_truth(records, visits)}
    assert figures["flags on a spared group that name the other leg"] == (100, 1)
    assert figures["flags on a spared group that name its leg"] == (0, 1)
    assert figures["healthy days flagged, with a short baseline"][1] == 5
