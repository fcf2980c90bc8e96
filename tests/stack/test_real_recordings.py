"""Real sEMG through the API of a running installation."""

import pytest

from analysis import Group
from analysis.protocol import DRILL_TYPES
from tests.recordings import left_hamstrings_halved


@pytest.fixture(scope="module")
def both_legs(real_data):
    return (real_data / "lower-limb" / "both-legs-hamstring.csv").read_bytes()


@pytest.fixture(scope="module")
def symmetric(installation, both_legs):
    return installation.outcome(installation.upload(both_legs))


def test_a_symmetric_hamstring_set_is_one_balanced_drill(symmetric):
    assert symmetric["status"] == "done"
    [drill] = symmetric["drills"]
    assert (drill["start_s"], drill["end_s"]) == pytest.approx((7.2, 36.6), abs=1.5)
    best = DRILL_TYPES[drill["candidates"][0]["name"]]
    assert {muscle.group for muscle in best.targets} == {Group.HAMSTRING}
    assert drill["repetitions"] == 4
    assert drill["metrics"]["compensation"] < 5
    assert drill["metrics"]["bilateral_similarity"] > 99


def test_a_first_screening_says_there_is_no_baseline_yet(symmetric):
    risk = symmetric["risk"]
    assert (risk["level"], risk["provisional"], risk["baseline_size"]) == ("unknown", True, 0)
    assert "baseline" in " ".join(risk["reasons"]).lower()


def test_halved_left_hamstrings_give_a_provisional_amber(installation, both_legs, symmetric):
    weak = installation.outcome(installation.upload(left_hamstrings_halved(both_legs)))
    before, after = (each["drills"][0]["metrics"] for each in (symmetric, weak))
    assert after["compensation"] > before["compensation"] + 3
    assert after["target_imbalance"] < min(before["target_imbalance"], 0)
    assert (weak["risk"]["level"], weak["risk"]["provisional"]) == ("amber", True)


def test_one_leg_gives_its_muscles_metrics_and_says_why_not_the_rest(installation, real_data):
    folder = real_data / "lower-limb" / "screenings"
    session = installation.outcome(installation.upload((folder / "1N.csv").read_bytes()))
    truth = [row.split(",") for row in (folder / "drills.csv").read_text().splitlines()]
    start, end = truth[0].index("start_s"), truth[0].index("end_s")
    times = [float(row[at]) for row in truth if row[0].startswith("1N") for at in (start, end)]
    found = [drill[edge] for drill in session["drills"] for edge in ("start_s", "end_s")]
    assert found == pytest.approx(times, abs=2.5)
    for metrics in (drill["metrics"] for drill in session["drills"]):
        assert [channel["rms"] > 0 for channel in metrics["channels"]] == [True] * 4
        for name in ("compensation", "bilateral_similarity"):
            assert metrics[name] is None
            assert metrics["missing"][name]
