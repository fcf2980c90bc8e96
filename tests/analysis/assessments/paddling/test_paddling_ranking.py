"""The weights of the runs, and the squad's ranking."""

import pytest

from analysis.assessments.paddling import KIND
from analysis.assessments.paddling.scores import places, weights
from analysis.evaluation.paddling import paper


def test_the_papers_weights_and_ranks_are_reproduced():
    apart, by_error, by_fluidity = (each.value for each in paper())
    assert round(apart, 9) <= 0.01
    assert by_error == by_fluidity == 100


def test_the_hardest_run_counts_most_wherever_it_comes():
    assert weights([80, 50])["quadratic"] == pytest.approx([0.8, 0.2])


def test_equal_scores_share_a_place():
    assert places([2.0, 1.001, 1.002]) == [3, 1, 1]


def test_only_the_same_test_is_ranked_and_the_others_are_told_why(assess_text):
    def result(watts, wobble, **settings):
        rows = (f"{at},{watts + wobble * (-1) ** at}" for at in range(40))
        return assess_text("\n".join(["Stroke,Power", *rows, ""]), **settings)

    same = {"maximum_power_w": 300, "targets_pct": 60}
    ranking = KIND.rank(
        {
            "A": result(177, 1, **same),
            "B": result(195, 5, **same),
            "C": result(210, 1, **same | {"targets_pct": 70}),
            "D": result(180, 1),
        }
    )
    rows = ranking.table("target_error").records()
    assert [(x["athlete"], x["linear_pct"], x["nearness_rank"]) for x in rows] == [
        ("B", 5, 2),
        ("A", -1, 1),
    ]
    assert [row[0] for row in ranking.table("fluidity").rows] == ["A", "B"]
    reasons = dict(ranking.table("left_out").rows)
    assert "targets 70%" in reasons["C"]
    assert "maximum power" in reasons["D"]


def test_an_empty_squad_gets_a_message():
    ranking = KIND.rank({})
    assert ranking.values["ranked"] == 0
    assert ranking.warnings
