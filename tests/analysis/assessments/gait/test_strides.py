import numpy as np
import pytest

from analysis.anatomy import Side
from analysis.assessments.gait.contacts import lateness_s
from analysis.assessments.gait.knee import from_knee
from analysis.assessments.inputs import MissingSignalError, Trace
from analysis.errors import InputError

TIME_S = np.arange(10_000) / 1000


def stance_pct(leg):
    offs_s = leg.offs_s[leg.offs_s > leg.strikes_s[0]][: len(leg.strikes_s) - 1]
    return 100 * np.mean((offs_s - leg.strikes_s[:-1]) / np.diff(leg.strikes_s))


def assert_true_stances(outcome, legs, within=0.2):
    for side, leg in legs.items():
        assert outcome.values[f"stance_{side}_pct"] == pytest.approx(stance_pct(leg), abs=within)


def table_of(times_s, heading="Heel strike"):
    return "\n".join([heading, *(f"{each:.4f}" for each in times_s)])


def load(start_s, end_s):
    ramp = np.clip(np.minimum(TIME_S - start_s, end_s - TIME_S) / 0.08, 0, 1)
    return 700 * ramp + np.random.default_rng(round(start_s * 99)).normal(0, 1, len(ramp))


def belt(leg):
    offs_s = leg.offs_s[leg.offs_s > leg.strikes_s[0]]
    return sum(load(*each) for each in zip(leg.strikes_s, [*offs_s, 11], strict=False))


def test_foot_switches_show_a_limp_that_stride_times_hide(assess, columns, legs):
    outcome = assess(columns("switch"))
    assert_true_stances(outcome, legs)
    assert outcome.values["stance_asymmetry_pct"] == pytest.approx(6.7, abs=1)
    assert outcome.values["stride_time_symmetry_p"] > 0.05


def test_the_knee_tells_which_way_up_a_switch_is(assess, columns, legs):
    flipped = {label: 5 - 5 * x for label, x in columns("switch").items()}
    assert_true_stances(assess(flipped | columns("knee")), legs)
    assert_true_stances(assess(flipped, switch_low_in_stance=True), legs)
    assert "upside down" in " ".join(assess(flipped).warnings)


def test_a_heel_switch_alone_gives_no_stance(assess, legs):
    down = legs[Side.LEFT].down
    values = assess({"Left heel switch": 1.0 * (down & np.roll(~down, 300))}).values
    assert values["stride_time_s"] == pytest.approx(np.diff(legs[Side.LEFT].strikes_s).mean(), 0.01)
    assert values["stance_left_pct"] is None


def test_a_gap_in_a_switch_is_no_contact(assess, columns, legs):
    switches = columns("switch")
    strike = round(1000 * legs[Side.LEFT].strikes_s[3])
    switches["Left foot switch"][strike - 50 : strike + 120] = np.nan
    outcome = assess(switches)
    assert outcome.table("strides").records()[0]["strides"] == len(legs[Side.LEFT].strikes_s) - 3
    assert_true_stances(outcome, legs, within=0.5)


def test_a_treadmills_plates_take_their_sides_from_the_knees(assess, columns, legs):
    plates = {"Fz1 (N)": 12 - belt(legs[Side.RIGHT]), "Fz2 (N)": -belt(legs[Side.LEFT])}
    outcome = assess(plates | columns("knee"))
    assert outcome.values["strides_from"] == "force plates"
    assert_true_stances(outcome, legs, within=1)


def test_a_walkways_plates_time_no_muscle_until_the_first_foot_is_known(assess, columns):
    plates = {f"Fz{at} (N)": load(1 + 0.55 * at, 1.68 + 0.55 * at) for at in range(4)}
    corners = {"Fz0 (N)": plates["Fz0 (N)"] / 2, "Fz9 (N)": plates["Fz0 (N)"] / 2}
    file = plates | corners | columns("tibialis")
    unsure = assess(file)
    assert (unsure.values["muscles"], unsure.values["strides"]) == (0, 1)
    assert "first foot" in unsure.warnings[0]
    told = assess(file, first_foot="right").values
    assert (told["strides"], told["stride_time_s"]) == (2, pytest.approx(1.1, abs=0.005))


@pytest.mark.parametrize(("sign", "zero", "every"), [(1, 0, 1), (-1, 0, 1), (-1, 180, 20)])
def test_the_knee_gives_heel_strikes_whatever_its_sign_and_rate(legs, sign, zero, every):
    leg = legs[Side.RIGHT]
    found = from_knee(Trace("knee", "", zero + sign * leg.knee_deg[::every], 1000 / every, "°"))
    assert np.abs(lateness_s(found.strikes_s, leg.strikes_s[1:-1])).max() < 0.04
    assert abs(len(found.strikes_s) - len(leg.strikes_s)) <= 1


def test_strides_from_the_knee_say_so_and_claim_no_limp(assess, columns):
    outcome = assess(columns("knee"))
    assert outcome.values["stance_asymmetry_pct"] is None
    assert any("estimated from the knee angle" in each for each in outcome.warnings)


@pytest.mark.parametrize(
    "angle",
    [
        45 - 45 * np.cos(2 * np.pi * TIME_S / 1.4),
        np.random.default_rng(0).normal(0, 2, len(TIME_S)),
        np.where(TIME_S < 0.1, 5, np.nan),
    ],
    ids=["squats", "standing", "lost"],
)
def test_a_knee_that_is_not_walking_gives_no_strides(assess, angle):
    with pytest.raises(MissingSignalError, match="No whole stride"):
        assess({"Knee angle (deg)": angle})


def test_unequal_stride_times_fail_the_test_of_symmetry(assess):
    rows = (f"{0.1 + 1.0 * at:.2f},{0.6 + 1.1 * at:.2f}" for at in range(8))
    values = assess("\n".join(["LHS,RHS", *rows])).values
    assert values["stride_time_symmetry_p"] < 0.001
    assert values["stride_time_asymmetry_pct"] == pytest.approx(100 * 0.1 / 1.05)


def test_a_turn_is_left_out(assess):
    outcome = assess(table_of([0.5, 1.6, 2.7, 4.5, 5.6, 6.7]))
    assert outcome.table("strides").rows[0][1:4] == (4, 1, pytest.approx(1.1))


def test_a_table_of_events_is_on_the_recordings_own_clock(assess, columns, legs):
    (emg,), strikes_s = columns("Left gastroc").values(), legs[Side.LEFT].strikes_s
    rows = (f"{100.3 + at / 1000:.3f},{x:.5f}" for at, x in enumerate(emg))
    late = "\n".join(["time,Left gastrocnemius lateralis (mV)", *rows])
    timing = assess(table_of(strikes_s + 100.3), late).table("timing").records()[0]
    assert (timing["on_pct"], timing["off_pct"]) == pytest.approx((14, 50), abs=3)
    assert "No whole stride lies within" in assess(late, table_of(strikes_s)).warnings[0]


def test_events_with_no_side_are_not_laid_on_both_legs(assess, columns, legs):
    files = columns("tibialis"), table_of(legs[Side.LEFT].strikes_s)
    assert assess(*files).values["muscles"] == 0
    (row,) = assess(*files, leg="left").table("muscles").rows
    assert row[0] == "Left tibialis anterior"


def test_walks_are_pooled_and_one_with_no_strides_is_named(assess, columns):
    walk = columns("Left tibialis", "Left foot")
    once, twice = assess(walk), assess(walk, columns("Left tibialis"), walk)
    assert twice.table("muscles").rows[0][1] == 2 * once.table("muscles").rows[0][1]
    assert twice.warnings[0].startswith("Recording 2 was passed over")


def test_what_is_lacking_is_named(assess, columns):
    emg = columns("Left tibialis")
    with pytest.raises(MissingSignalError, match="Nothing here marks the strides"):
        assess(emg)
    with pytest.raises(InputError, match="which belong together"):
        assess(emg, emg, table_of([1.1, 2.2, 3.3]))
    with pytest.raises(InputError, match="from the force plates"):
        assess(columns("switch"), strides_from="force_plates")


def test_a_walk_with_no_emg_lends_no_contacts_to_one_that_has_its_own(assess, columns):
    switch = columns("Left foot")
    with_emg = switch | columns("Left tibialis")
    alone, both = (
        assess(with_emg),
        assess({x: np.roll(y, 300) for x, y in switch.items()}, with_emg),
    )
    assert both.table("patterns") == alone.table("patterns")
    assert both.values["strides"] > alone.values["strides"]
