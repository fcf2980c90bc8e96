import numpy as np
import pytest

from analysis.anatomy import Muscle, Side
from analysis.arrays import runs
from analysis.assessments.emg import prepared
from analysis.assessments.gait import activity
from analysis.assessments.gait.contacts import lateness_s
from analysis.assessments.gait.knee_estimate import estimate
from analysis.assessments.inputs import Trace
from analysis.filters import band_pass

PHASE = np.arange(21_000) % 1000 / 10  # % of a stride of 1 s, the first and last of them cut
SWITCH = {"Foot switch": 1.0 * (PHASE < 60)}
STRIDE = np.arange(len(PHASE)) // 1000


def noise(seed=0, length=21_000):
    samples = band_pass(np.random.default_rng(seed).normal(size=length), 20, 450)
    return samples / samples.std()


def during(start, end):
    return (start <= PHASE) & (end > PHASE)


def muscle(level, snr_db=20):
    return 0.004 * (noise(1) + 10 ** (snr_db / 20) * level * noise(round(np.sum(level))))


def test_noise_passes_about_as_often_as_was_asked():
    samples = noise(length=600_000)
    above = np.abs(samples) > activity.threshold(activity.resting_power(samples), 0.01)
    passed = above.reshape(-1, activity.WINDOW).sum(axis=1) >= activity.LEAST_ABOVE
    assert passed.mean() == pytest.approx(0.01, rel=0.5)


def test_resting_noise_is_found_in_a_muscle_that_seldom_rests():
    assert activity.resting_power(muscle(during(0, 70))) == pytest.approx(0.004**2, rel=0.15)


def test_bursts_are_timed_to_a_few_milliseconds(legs):
    leg = legs[Side.LEFT]
    samples = band_pass(leg.emg_mv[Muscle.TIBIALIS_ANTERIOR], 20, 450)
    on = activity.active(samples, activity.threshold(activity.resting_power(samples), 0.001))
    found, true = (np.ravel(runs(each)) * 1.0 for each in (on, leg.on[Muscle.TIBIALIS_ANTERIOR]))
    assert np.median(np.abs(lateness_s(found, true))) <= 4
    assert len(found) == len(true)


def test_patterns_have_their_shares_and_timing(assess):
    level = during(15, 45) | (during(70, 80) & (STRIDE % 4 == 0))
    outcome = assess(SWITCH | {"Soleus (mV)": muscle(level)})
    usual, rare = outcome.table("patterns").records()
    assert (usual["activations"], usual["strides"]) == (1, 15)
    assert list(map(int, rare["timing"].replace(", ", "–").split("–"))) == pytest.approx(
        [15, 45, 70, 80], abs=1
    )
    assert (rare["activations"], rare["share_pct"]) == (2, pytest.approx(400 / 19))


def test_cocontraction_is_where_both_are_on_in_over_a_tenth_of_strides(assess):
    calf = during(20, 50) | (during(90, 98) & (STRIDE == 5))
    shin = during(60, 99) | (during(30, 40) & (STRIDE % 2 == 0))
    values = assess(SWITCH | {"Soleus": muscle(calf), "Tibialis anterior": muscle(shin)}).values
    assert 10 <= values["ankle_cocontraction_pct"] < 13  # the widest bursts set its edges
    assert values["ankle_overlap_pct"] == pytest.approx((9 * 10 + 8) / 19, abs=1)
    assert values["knee_cocontraction_pct"] is None


def test_the_cv_is_within_a_stride_and_not_between_strides(assess):
    level = during(20, 60) * (1 + STRIDE % 3)
    outcome = assess(SWITCH | {"Gastrocnemius lateralis (mV)": muscle(level, 40)})
    ideal = np.sqrt(np.convolve(during(20, 60)[:1000], np.ones(50) / 50, "same") + 1e-4 / 4)
    cv = outcome.values["gastrocnemius_cv"]
    assert cv == pytest.approx(ideal.std() / ideal.mean(), abs=0.03)
    assert outcome.table("muscles").rows[0][-1] == pytest.approx((cv - 1.10) / 0.21)


@pytest.mark.parametrize(("snr_db", "timed"), [(8.5, 0), (11.5, 1)])
def test_a_channel_under_10_db_is_left_out(assess, snr_db, timed):
    outcome = assess(SWITCH | {"Tibialis anterior (mV)": muscle(during(10, 50), snr_db)})
    assert outcome.values["muscles"] == timed
    assert (outcome.values["tibialis_anterior_cv"] is not None) == timed
    assert any("10 dB" in each for each in outcome.warnings) != timed


def test_faint_crosstalk_on_a_clean_channel_is_rest(assess):
    file = SWITCH | {"Soleus (mV)": muscle(during(10, 40) + 0.04 * during(60, 90), 40)}
    assert assess(file).table("patterns").rows[0][1] == 1
    assert assess(file, least_activity_pct=0).table("patterns").rows[0][1] == 2


def test_spoilt_channels_are_left_out_and_the_rest_are_timed(assess):
    gappy = muscle(during(15, 45))
    gappy[5200:5500] = np.nan
    file = {
        "Soleus (mV)": gappy,
        "Vastus lateralis (mV)": 0 * PHASE,
        "Vastus medialis (mV)": muscle(during(0, 25)),
        "Biceps femoris (mV)": muscle(during(5, 30)),
        "Semitendinosus (mV)": muscle(during(3, 31)),
        "Tibialis anterior (mV)": muscle(during(10, 30) * (STRIDE == 7), 50),
    }
    file["Biceps femoris (mV)"] += 0.3 * np.sin(2 * np.pi * 50 * np.arange(len(PHASE)) / 1000)
    outcome = assess(SWITCH | file)
    timed = {row[0]: row[1] for row in outcome.table("muscles").rows}
    assert timed == {"Soleus": 18, "Vastus medialis": 19, "Semitendinosus": 19}
    assert "mains hum in Biceps femoris" in outcome.warnings[0]
    assert outcome.values["knee_cocontraction_pct"] is None  # no other pair stands in


def test_the_knee_estimate_learns_nothing_from_the_last_quarter(legs):
    leg = legs[Side.LEFT]

    def estimated(knee_deg, last_gain=1):
        gain = np.where(np.arange(10_000) < 9500, 1, last_gain)
        emg = [Trace("emg", x, gain * leg.emg_mv[x], 1000, "mV") for x in leg.emg_mv]
        return estimate(prepared(emg, 20, 450), Trace("knee", "", knee_deg, 1000, "°"))

    found = estimated(leg.knee_deg)
    assert found.error(found.estimated) < 5 < 15 < found.error(found.mean)
    spoilt = estimated(np.concatenate([leg.knee_deg[:7500], leg.knee_deg[:2500]]), last_gain=9)
    assert spoilt.estimated[:150] == pytest.approx(found.estimated[:150], abs=0.01)
