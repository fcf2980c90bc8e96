from analysis import Group
from analysis.evaluation.risk_season import figures_of
from analysis.risk.labelled import Labelled
from analysis.risk.seasons import labelled_season
from analysis.simulate import simulate_season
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
        return Labelled(str(player), screening(10 * player + week, gains=gains), risky)

    records = [record(player, week) for week in range(8) for player in range(3)]
    figures = {each.measure: each for each in figures_of(records)}
    assert {(each.count, each.real) for each in figures.values()} == {(9, False)}
    assert figures["the session verdict: F1"].value == 100
    assert figures["DML, by drill: area under the precision-recall curve"].value == 100
