from dataclasses import replace

import numpy as np
import pytest

import analysis
from analysis import Group, Side
from analysis.evaluation import simulator
from analysis.protocol import DRILL_TYPES, Legs
from analysis.signals import samples_in
from analysis.simulate import simulate_screening, simulate_season, write_csv
from analysis.simulate.player import Deficit
from tests.analysis.recordings import CALM, simulated


def rms_by_site(screening, drill_set):
    during = samples_in(drill_set.start_s, drill_set.end_s)
    return {(x.muscle, x.side): x.samples[during].std() for x in screening.recording.channels}


def test_a_seed_gives_the_same_screening_again():
    one, other = (simulate_screening(["glute_bridge"], 5).recording.channels[0] for _ in range(2))
    assert np.array_equal(one.samples, other.samples)


@pytest.mark.parametrize("drill", DRILL_TYPES.values(), ids=DRILL_TYPES)
def test_a_drill_works_its_target_on_the_legs_that_the_protocol_says(drill):
    screening = simulated(drill.name)
    sets = screening.drills[0].sets
    assert drill.legs in (Legs.EITHER, Legs.TOGETHER if len(sets) == 1 else Legs.ONE_AT_A_TIME)
    for each in sets:
        rms = rms_by_site(screening, each)
        muscle, side = max(rms, key=rms.get)
        assert muscle in drill.targets
        assert each.side in (side, None)


def test_a_deficit_lowers_the_target_and_raises_its_helpers_on_one_side():
    deficit = Deficit(Group.HAMSTRING, Side.LEFT, 0.5)
    healthy, sore = (
        simulate_screening(["hamstring_claw"], 2, deficit=each, conditions=CALM)
        for each in (None, deficit)
    )
    left, right = sorted(healthy.drills[0].sets, key=lambda each: each.side)
    before, after = rms_by_site(healthy, left), rms_by_site(sore, left)
    assert after["biceps_femoris", "left"] / before["biceps_femoris", "left"] == pytest.approx(
        0.5, abs=0.05
    )
    assert after["soleus", "left"] > 1.2 * before["soleus", "left"]
    site = ("biceps_femoris", "right")
    assert rms_by_site(sore, right)[site] == rms_by_site(healthy, right)[site]


def test_healthy_players_are_like_the_thesiss():
    compensation, _, frequency_hz, *variation = (x.value for x in simulator.figures(None, 6, 5))
    assert 6 < compensation < 14
    assert 80 < frequency_hz < 115
    assert variation == pytest.approx([48, 25, 28, 24], rel=0.35)


def test_a_season_has_injuries_without_warning_and_warnings_without_injury():
    season = simulate_season(45, 40, ["hamstring_claw"], seed=0)
    injured = {(each.player, each.match_day) for each in season.injuries}
    warned = {(each.player, each.match_day) for each in season.visits if each.warning}
    assert len(injured) / len(season.visits) == pytest.approx(0.083, abs=0.015)
    assert injured - warned
    assert any(not {(player, day), (player, day + 1)} & injured for player, day in warned)


def test_a_faulty_sensor_scales_its_whole_channel_and_no_other():
    sound, failing = (
        simulate_screening(["glute_bridge"], 2, conditions=replace(CALM, fault_chance=chance))
        for chance in (0, 1)
    )
    assert not sound.faulty
    for before, after in zip(sound.recording.channels, failing.recording.channels, strict=True):
        gain = after.samples.std() / before.samples.std()
        assert after.samples == pytest.approx(gain * before.samples, rel=1e-3)
        assert (after.label in failing.faulty) == (not 1 / 3 < gain < 3)
    assert failing.faulty


def test_a_seasons_players_have_legs_as_uneven_as_real_ones():
    players = [each.body for each in simulate_season(150, 1, [], seed=0).visits]
    days = np.random.default_rng(0)
    gains = np.log([[each.sensor_gains_mv(days) for _ in range(10)] for each in players]).mean(1)
    assert np.mean(np.abs(gains[..., 0] - gains[..., 1]) > np.log(4)) == pytest.approx(
        0.2, abs=0.06
    )


def test_a_spared_muscle_is_only_sometimes_weak_or_sore():
    visit = simulate_season(1, 1, [], seed=0).visits[0]
    weak, sore = [], []
    for seed in range(200):
        healthy = replace(visit, seed=seed, deficit=None)
        spared = replace(healthy, deficit=Deficit(Group.HAMSTRING, Side.LEFT, 0.6))
        (before, *others), (after, *same) = healthy.forces(), spared.forces()
        assert (after.right_n, same) == (before.right_n, others)
        weak.append(after.left_n < 0.8 * before.left_n)
        sore.append(any(each.pain >= 4 for each in spared.symptoms()))
    assert [np.mean(weak), np.mean(sore)] == pytest.approx([0.5, 0.45], abs=0.12)


def test_a_written_table_reads_back(tmp_path):
    recording = simulated("adductor_squeeze").recording
    write_csv(recording, tmp_path / "a.csv")
    for written, read in zip(
        recording.channels, analysis.read(tmp_path / "a.csv").channels, strict=True
    ):
        assert (read.muscle, read.side, read.rate_hz) == (written.muscle, written.side, 1000)
        assert np.abs(read.samples - written.samples).max() < 1e-4
