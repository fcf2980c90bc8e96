import numpy as np
import pytest

from analysis.assessments.balance import KIND, simulate
from analysis.assessments.curves import as_csv
from analysis.assessments.running import sort_signals
from analysis.errors import InputError
from analysis.evaluation.balance import figures
from analysis.io.all_signals import read_signals
from analysis.io.export import Export, Signal

PATH = simulate.path(1)
WEIGHT = np.full(len(PATH), 700.0) + np.random.default_rng(0).normal(0, 0.5, len(PATH))
AREA, VELOCITY = "ellipse_area_cm2", "mean_velocity_cm_s"


@pytest.fixture
def assess(tmp_path):
    def run(*tables, rate_hz=100, **settings):
        paths = [tmp_path / f"{at}.csv" for at in range(len(tables))]
        for path, columns in zip(paths, tables, strict=True):
            path.write_bytes(as_csv(columns, rate_hz))
        return sort_signals(KIND, read_signals(paths)).assess(settings)

    return run


@pytest.fixture
def clean(assess):
    return assess(cop(PATH)).values


def cop(points, **others):
    return {"COPx (cm)": points[:, 0], "COPy (cm)": points[:, 1], **others}


def plate(points, fz, number=""):
    x, y = points.T * 10
    return {
        f"Force.Fz{number} (N)": fz,
        f"Moment.Mx{number} (Nmm)": y * fz,
        f"Moment.My{number} (Nmm)": -x * fz,
    }


def cells(points, across=40, along=30):
    right, front = 0.5 + points[:, 0] / across, 0.5 + points[:, 1] / along
    shares = (1 - right) * front, (1 - right) * (1 - front), right * (1 - front), right * front
    return WEIGHT * np.array(shares)


def assert_same(outcome, values, within=2e-3):
    for key in (AREA, VELOCITY, "range_cm", "mean_frequency_hz"):
        assert outcome.values[key] == pytest.approx(values[key], rel=within)


def warned(outcome, words):
    return any(words in each for each in outcome.warnings)


def test_it_matches_the_published_values_of_real_trials(real_data):
    assert max(figure.value for figure in figures(real_data)) < 10  # parts per million


def test_a_circle_gives_what_geometry_says(assess):
    turn = 2 * np.pi * 0.5 * np.arange(6000) / 100
    outcome = assess(cop(2 * np.column_stack([np.cos(turn), np.sin(turn)]) + [7, -3]))
    expected = {
        "mean_distance_cm": 2,
        "rms_distance_cm": 2,
        "range_cm": 4,
        VELOCITY: 2 * np.pi,
        "sway_area_rate_cm2_s": 2 * np.pi,
        "mean_frequency_hz": 0.5,
        AREA: np.pi * 2 * 5.9915,
    }
    assert {key: outcome.values[key] for key in expected} == pytest.approx(expected, rel=2e-3)
    assert not outcome.warnings


def test_the_drawn_ellipse_has_the_reported_area_and_the_tilt_of_the_path(assess):
    outcome = assess(cop(PATH @ [[1, 0], [1, 1]]))
    path, ellipse = outcome.plots[0].series
    x, y = np.array([ellipse.x, ellipse.y])
    assert abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2 == pytest.approx(outcome.values[AREA], rel=0.01)
    assert np.corrcoef(x, y)[0, 1] == pytest.approx(np.corrcoef(path.x, path.y)[0, 1], abs=0.02)
    assert outcome.plots[0].equal_axes


@pytest.mark.parametrize(
    "labels",
    [
        ("CoP_X [mm]", "CoP_Y [mm]"),
        ("COP_ML (mm)", "COP_AP (mm)"),
        ("Center of Pressure X (mm)", "Center of Pressure Y (mm)"),
        ("Cx (mm)", "Cy (mm)"),
        ("XUCOP (mm)", "YUCOP (mm)"),
        ("cop_x_mm", "cop_y_mm"),
    ],
)
def test_columns_are_found_as_makers_name_them(assess, clean, labels):
    assert_same(assess(dict(zip(labels, 10 * PATH.T, strict=True))), clean)


def test_the_forward_axis_names_the_directions_and_is_drawn_upwards(assess):
    outcome = assess(cop(PATH), forward="x")
    rows = {row["direction"]: row for row in outcome.table("directions").records()}
    assert rows["Front to back"]["range_cm"] == pytest.approx(np.ptp(PATH[:, 0]), rel=1e-3)
    assert outcome.plots[0].y_label == "Front to back (cm)"
    assert np.ptp(outcome.plots[0].series[0].y) == pytest.approx(np.ptp(PATH[:, 0]), rel=0.01)


def test_an_unknown_unit_is_asked_for_and_never_guessed(assess, clean):
    bare = {"COPx": 10 * PATH[:, 0], "COPy": 10 * PATH[:, 1]}
    outcome = assess(bare)
    assert outcome.values[AREA] is outcome.values[VELOCITY] is None
    assert outcome.values["mean_frequency_hz"] == pytest.approx(clean["mean_frequency_hz"])
    assert warned(outcome, "length unit")
    assert_same(assess(bare, length_unit="mm"), clean)
    assert_same(assess(bare | plate(PATH, WEIGHT)), clean)
    assert warned(assess(bare, length_unit="m"), "unlike a person")


def test_the_plate_that_is_stood_on_is_used(assess, clean):
    empty = plate(PATH[::-1] * 50, WEIGHT - 700, 1)
    knee = {"LKneeMoment X (Nmm)": WEIGHT, "LKneeForce Z (N)": WEIGHT}
    assert_same(assess(empty | plate(PATH, -WEIGHT, 2) | knee), clean)


def test_a_c3d_plate_is_found_by_its_description_unless_it_is_in_volts(clean):
    def assessed(*units):
        channels = zip(("Fz", "Mx", "My"), plate(PATH, WEIGHT).values(), units, strict=True)
        signals = [
            Signal(f"Channel {at}", samples, 100, unit, f"force plate 1 {measure}")
            for at, (measure, samples, unit) in enumerate(channels)
        ]
        signals.append(Signal("M1 x", WEIGHT, 100, "mm", "marker"))
        return sort_signals(KIND, [Export("C3D", tuple(signals))]).assess({"length_unit": "cm"})

    assert_same(assessed("N", "Nmm", "Nmm"), clean)
    with pytest.raises(InputError, match="None of the file's signals"):
        assessed("V", "V", "V")


def test_a_real_walk_is_not_passed_off_as_quiet_standing(real_data):
    exports = read_signals([real_data / "assessments/gait/treadmill_events.c3d"])
    outcome = sort_signals(KIND, exports).assess({"second_plate_cm": "50 0"})
    assert warned(outcome, "unlike a person keeping still")


def test_shear_is_taken_out_of_the_moments_of_a_thick_plate(assess, clean):
    fx, fy = 8 * simulate.path(2).T
    table = plate(PATH, WEIGHT) | {"Fx (N)": fx, "Fy (N)": fy}
    moments = np.cross(np.column_stack([10 * PATH, np.full(len(fx), -40)]), np.c_[fx, fy, WEIGHT])
    table["Moment.Mx (Nmm)"], table["Moment.My (Nmm)"] = moments.T[:2]
    assert_same(assess(table, surface_height_cm=4), clean)


def test_a_foot_on_each_of_two_plates_needs_their_places(assess, clean):
    right, forwards = 0.5 + PATH[:, 0] / 30, PATH * [0, 1]
    table = plate(forwards, WEIGHT * (1 - right), 1) | plate(forwards, WEIGHT * right, 2)
    assert_same(assess(table, second_plate_cm="30 0"), clean)
    with pytest.raises(InputError, match="Two plates carry a load"):
        assess(table)


def test_load_cells_go_through_the_matrix_in_either_form(assess, clean):
    sums = np.array([[1, 1, 1, 1], [-1, 1, 1, -1], [-1, -1, 1, 1]])
    ideal = np.diag([1, 0.15, 0.2]) @ sums
    matrix = np.array([[210, 3, -5], [1.5, 31, 2], [-2, 1, 39]])  # with cross-talk
    volts = np.linalg.pinv(matrix @ sums) @ ideal @ cells(PATH) + 0.4
    table = {f"Load cell {name} (V)": x for name, x in zip("ABCD", volts, strict=True)}
    for given in (matrix, matrix @ sums):
        outcome = assess(table, calibration=given.tolist(), cell_zeros=[0.4] * 4, stance="seated")
        assert_same(outcome, clean, within=5e-3)
    assert outcome.condition.startswith("seated")
    with pytest.raises(InputError, match="need their calibration matrix"):
        assess(table)
    with pytest.raises(InputError, match="three independent rows"):
        assess(table, calibration="1 0; 0 1")


@pytest.mark.parametrize(
    "labels",
    [
        ("TopLeft", "BottomLeft", "BottomRight", "TopRight"),
        ("FZ1", "FZ2", "FZ3", "FZ4", "FX12"),
        ("LC1", "LC2", "LC3", "LC4"),
    ],
)
def test_like_cells_need_only_their_spacing(assess, clean, labels):
    table = dict(zip(labels, [*cells(PATH), WEIGHT], strict=False))
    assert_same(assess(table, cell_spacing_cm="40 30"), clean)
    with pytest.raises(InputError, match=f"“{labels[1]}” never changes"):
        assess(table | {labels[1]: 0 * WEIGHT}, cell_spacing_cm="40 30")


def test_stepping_on_and_off_is_cut_away(assess):
    on = np.interp(np.arange(len(PATH)), [200, 300, 2700, 2800], [0, 1, 1, 0])
    outcome = assess(plate(PATH + 15 * (1 - on)[:, None], WEIGHT - 700 + 700 * on))
    assert warned(outcome, "from 4.5 to 25.5 s")
    assert_same(outcome, assess(cop(PATH[450:2550])).values, within=0.01)


def test_a_step_is_noticed_without_the_force(assess):
    stepped = PATH + 12 * np.exp(-(((np.arange(len(PATH)) - 2900) / 40) ** 2))[:, None]
    assert warned(assess(cop(stepped)), "a step or a stumble")
    assert not assess(cop(stepped), end_s=27).warnings


def test_a_touch_of_the_other_foot_is_noticed(assess):
    load = WEIGHT * np.where(abs(np.arange(len(PATH)) - 1500) < 30, 0.65, 1)
    assert warned(assess(plate(PATH, load)), "put a foot down")


@pytest.mark.parametrize(("filler", "count"), [(np.nan, 100), (0, 100), (0, 2)])
def test_a_gap_is_left_out_and_is_no_leap(assess, clean, filler, count):
    points = PATH + 8
    points[1000 : 1000 + count] = filler
    outcome = assess(cop(points))
    assert warned(outcome, "missing or frozen")
    assert outcome.values[VELOCITY] == pytest.approx(clean[VELOCITY], rel=0.02)
    assert outcome.values[AREA] == pytest.approx(clean[AREA], rel=0.05)


def test_noise_is_pointed_out_and_the_filter_mends_it(assess, clean):
    noisy = cop(PATH + np.random.default_rng(0).normal(0, 0.006, PATH.shape))
    assert warned(assess(noisy), "Set the low-pass filter")
    filtered = assess(noisy, low_pass_hz=10)
    assert filtered.values[VELOCITY] == pytest.approx(clean[VELOCITY], rel=0.03)
    assert not filtered.warnings


def test_repeats_are_averaged_and_eyes_closed_is_divided_by_eyes_open(assess, clean):
    outcome = assess(cop(3 * PATH), cop(PATH), cop(2 * PATH), eyes="closed, open, open")
    assert outcome.values["trials"] == 2
    assert outcome.values[VELOCITY] == pytest.approx(1.5 * clean[VELOCITY], rel=1e-3)
    assert outcome.values["romberg_velocity_ratio"] == pytest.approx(2, rel=1e-3)
    assert outcome.values["romberg_area_ratio"] == pytest.approx(9 / 2.5, rel=1e-3)


def test_only_conditions_that_differ_in_one_thing_make_a_quotient(assess):
    twice = cop(PATH), cop(2 * PATH)
    assert (
        "romberg_area_ratio" not in assess(*twice, eyes="open,closed", surface="firm,foam").values
    )
    legs = assess(*twice, eyes="open", stance="right leg, left leg")
    assert legs.values["left_right_velocity_ratio"] == pytest.approx(2, rel=1e-3)


def test_recordings_of_no_stated_condition_are_not_averaged(assess, clean):
    outcome = assess(cop(PATH), cop(2 * PATH))
    assert_same(outcome, clean)
    names = [row["condition"] for row in outcome.table("conditions").records()]
    assert names == ["Recording 1", "Recording 2"]


def test_the_history_compares_only_like_with_like(assess):
    usual = assess(cop(PATH), eyes="open").condition
    assert assess(cop(PATH[:2900]), eyes="open").condition == usual
    assert assess(cop(PATH), cop(PATH), eyes="closed, open").condition == usual
    others = [
        assess(cop(PATH)),
        assess(cop(PATH), eyes="closed"),
        assess(cop(PATH), eyes="open", surface="foam"),
        assess(cop(PATH), eyes="open", stance="seated"),
        assess(cop(PATH), eyes="open", task="counting"),
        assess(cop(PATH), eyes="open", low_pass_hz=10),
        assess(cop(PATH[:2000]), eyes="open"),
        assess(cop(PATH[::2]), rate_hz=50, eyes="open"),
    ]
    assert len({usual, *(each.condition for each in others)}) == len(others) + 1


def test_one_spoilt_recording_does_not_stop_the_others(assess, clean):
    outcome = assess(cop(PATH[:200]), cop(PATH), eyes="open")
    assert_same(outcome, clean)
    assert warned(outcome, "Recording 1 was left out")


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (cop(PATH[:300]), "only 3.0 s"),
        (cop(PATH * [1, 0]), "never moves along y"),
        (cop(np.where(np.arange(len(PATH))[:, None] < 100, PATH, np.nan)), "only 1.0 s"),
        ({"COPx (cm)": PATH[:, 0], "Fz (N)": WEIGHT}, "needs its two columns"),
        (plate(PATH, WEIGHT - 700), "next to no load"),
    ],
)
def test_a_refusal_names_its_cause(assess, table, cause):
    with pytest.raises(InputError, match=cause):
        assess(table)
