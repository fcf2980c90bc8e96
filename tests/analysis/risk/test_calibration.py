import numpy as np
import pytest
from scipy.stats import norm

from analysis import InputError
from analysis.evaluation.published_ugad import published_ugad
from analysis.risk.baseline import log_peaks
from analysis.risk.calibration import best_f1_rate, squad_spread
from analysis.risk.chance import score_of
from analysis.risk.measures import average_precision, best_f1_threshold, table_measures
from analysis.risk.predictive import predict
from analysis.risk.ugad import DRILL_FEATURES
from tests.analysis.risk.squad import healthy


def test_the_predictive_interval_of_five_values_covers_what_it_says():
    rng = np.random.default_rng(0)
    sds = np.sqrt(12 / rng.chisquare(12, 4000))  # athletes differ as the prior supposes
    inside = []
    for *past, new in (rng.normal(size=(4000, 6)) * sds[:, None]).tolist():
        low, high = predict(past, 1.0).interval(0.95)
        inside.append(low <= new <= high)
    assert np.mean(inside) == pytest.approx(0.95, abs=0.01)


def test_the_squads_spread_moves_from_the_thesiss_toward_its_own():
    def squad(spread):
        return [[healthy(10 * man + day, spread=spread) for day in range(10)] for man in range(6)]

    assert squad_spread([]) == squad_spread([[healthy(0)]]) == 1
    assert 0.4 <= squad_spread(squad(0.4)) < 0.6
    assert 1.3 < squad_spread(squad(2)) < 2


def test_the_measures_of_table_7_4():
    flagged = [True] * 3 + [False] * 1 + [True] * 2 + [False] * 14
    assert table_measures(flagged, [True] * 4 + [False] * 16) == pytest.approx(
        {
            "accuracy": 85,
            "recall": 75,
            "precision": 60,
            "specificity": 87.5,
            "negative predictive value": 100 * 14 / 15,
            "false discovery rate": 40,
            "false omission rate": 100 / 15,
            "F1": 100 * 6 / 9,
        }
    )


def test_the_area_and_the_best_threshold_take_tied_scores_together():
    scores, risky = [0.9, 0.7, 0.7, 0.2, 0.1], [True, False, True, False, False]
    assert average_precision(scores, risky) == pytest.approx((1 + 2 / 3) / 2)
    assert best_f1_threshold(scores, risky) == 0.7


def test_the_best_f1_rate_puts_the_threshold_between_the_safe_and_the_risky():
    rate = best_f1_rate([0.3] * 30 + [0.5] * 10, [False] * 30 + [True] * 10)
    assert score_of(rate) == pytest.approx(0.4)


def test_a_threshold_from_too_few_injuries_is_refused_with_the_counts():
    with pytest.raises(InputError, match="there are 2 and 30"):
        best_f1_rate([0.3] * 32, [False] * 30 + [True] * 2)


def test_the_published_model_is_a_sum_of_13_gaussian_log_densities(history):
    drills = [each.drills[0] for each in history]
    today, *past = (
        [
            *np.exp(list(log_peaks(each).values())),
            *(getattr(each.metrics, k) for k in DRILL_FEATURES),
        ]
        for each in drills
    )
    found = published_ugad(drills[0], drills[1:])
    assert found.features == 13
    expected = norm.logpdf(today, np.mean(past, axis=0), np.std(past, axis=0)).sum()
    assert found.log_density == pytest.approx(expected)
