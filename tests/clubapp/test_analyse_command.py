import json

import numpy as np
import pytest

from analysis.screening import NO_DRILL_FOUND
from analysis.simulate import simulate_screening, write_csv
from clubapp.commands import main


@pytest.fixture(scope="module")
def squeeze(tmp_path_factory):
    path = tmp_path_factory.mktemp("recordings") / "screening.csv"
    write_csv(simulate_screening(["adductor_squeeze"], seed=1).recording, path)
    return path


def analysed(capsys, *arguments):
    assert main(["analyse", "--json", *map(str, arguments)]) == 0
    return json.loads(capsys.readouterr().out)


def test_the_tables_show_the_drill_its_metrics_and_the_flag(squeeze, capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "160")
    assert main(["analyse", str(squeeze)]) == 0
    shown = capsys.readouterr().out
    for words in ("Adductor squeeze", "left adductor longus", "Compensation", "baseline 0 of 5"):
        assert words in shown


def test_several_files_are_one_screening(squeeze, capsys):
    one, two = analysed(capsys, squeeze), analysed(capsys, squeeze, squeeze)
    assert two["duration_s"] == pytest.approx(2 * one["duration_s"])
    assert set(one["drills"][0]) >= {"start_s", "end_s", "name", "confidence", "repetitions"}
    assert one["risk"]["provisional"]


def test_a_recording_of_rest_says_that_it_has_no_drill(tmp_path, capsys):
    path = tmp_path / "rest.csv"
    noise = np.random.default_rng(0).normal(0, 3, (10_000, 2))
    np.savetxt(path, noise, "%.3f", ",", header="Left soleus,Right soleus", comments="")
    assert main(["analyse", str(path), "--rate", "1000", "--unit", "uV"]) == 1
    assert NO_DRILL_FOUND in capsys.readouterr().err


def test_a_real_even_set_is_even_and_has_no_baseline(real_data, capsys):
    found = analysed(capsys, real_data / "lower-limb" / "both-legs-hamstring.csv")
    (drill,) = found["drills"]
    assert drill["metrics"]["compensation"] < 5
    assert drill["metrics"]["bilateral_similarity"] > 99
    assert found["risk"]["level"] == "unknown"
    assert "no baseline yet" in found["risk"]["reasons"][0]


def test_the_same_set_with_its_left_hamstrings_halved_is_amber(real_data, tmp_path, capsys):
    source, halved = real_data / "lower-limb" / "both-legs-hamstring.csv", tmp_path / "halved.csv"
    header, *rows = source.read_text().splitlines()
    gains = [
        0.5 if name.startswith(("Left biceps", "Left semi")) else 1 for name in header.split(",")
    ]
    np.savetxt(
        halved, np.loadtxt(rows, delimiter=",") * gains, "%.5f", ",", header=header, comments=""
    )
    before, after = analysed(capsys, source), analysed(capsys, halved)
    even, uneven = (each["drills"][0]["metrics"] for each in (before, after))
    assert uneven["compensation"] > even["compensation"] + 3
    assert uneven["target_imbalance"] < 0
    assert (after["risk"]["level"], after["risk"]["provisional"]) == ("amber", True)


def test_one_leg_shows_the_two_leg_metrics_as_missing_with_why(real_data, capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "160")
    assert main(["analyse", str(real_data / "lower-limb" / "screenings" / "1N.csv")]) == 0
    assert "missing: This needs both legs" in capsys.readouterr().out
