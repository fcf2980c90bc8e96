"""Exports with a row a stroke, and flywheel pulses."""

import numpy as np
import pytest

from analysis.assessments.paddling import flywheel, simulate
from analysis.errors import InputError
from analysis.evaluation import paddling as evaluation
from analysis.io.all_signals import read_signals
from tests.analysis.io.formats.binary_writers import xlsx


def table(heading, rows):
    return "\n".join([heading, *(",".join(map(str, row)) for row in rows)]) + "\n"


def speedcoach(intervals=(200,), speed="(M/S)", oarlock=True, stated=None):
    lines = [
        "Session Information:,,\nName:,Ann Example\n\nSession Summary:\n",
        f"Total Intervals,Total Strokes\n(Interval),(Strokes)\n1,{stated or 30}\n",
        "Per-Stroke Data:\n",
        "Interval,Elapsed Time,Speed (GPS),Speed (IMP),Stroke Rate,Total Strokes"
        + ",Power,Force Max" * oarlock,
        f"(Interval),(HH:MM:SS.tenths),{speed},{speed},(SPM),(Strokes)"
        + ",(Watts),(Kilograms)" * oarlock,
    ]
    for number, watts in enumerate(intervals, start=1):
        for at in range(30):
            lines.append(f"{number},00:00:{2 * at:04.1f},9.0,0.00,30.0,{at + 1}")
            lines[-1] += f",{watts},50" * oarlock
        lines.append(f"{number},---,---,---,---,30" + ",47.0,---" * oarlock)
    return "\n".join(lines) + "\n"


@pytest.mark.parametrize(
    ("unit", "m_s"), [("(M/S)", 9), ("(KPH)", 2.5), ("(MPH)", 4.023), ("（KPH）", 2.5)]
)
def test_speedcoach_intervals_and_units(assess_text, unit, m_s):
    outcome = assess_text(speedcoach((200, 220, 240), unit))
    runs = outcome.table("runs").records()
    assert [(x["strokes"], x["power_w"]) for x in runs] == [(30, 200), (30, 220), (30, 240)]
    assert (runs[0]["speed_m_s"], runs[0]["peak_force_n"]) == pytest.approx((m_s, 490.3), rel=1e-3)
    assert outcome.values["asymmetry_of_mean_pct"] is None
    assert "Ann" not in repr(outcome)


def test_speedcoach_without_an_oarlock_gives_the_tempo(assess_text):
    outcome = assess_text(speedcoach(oarlock=False))
    assert (outcome.values["mean_power_w"], outcome.values["tempo_duration_s"]) == (None, 2)
    assert "no power" in outcome.warnings[0]


def test_speedcoach_resaved_with_semicolons_and_decimal_commas(assess_text):
    text = speedcoach((200.5,))
    resaved = text.replace(",", ";").replace(".", ",").replace("\n", "\r\n").encode("utf-16")
    assert assess_text(resaved).values == assess_text(text).values


def test_speedcoach_resaved_as_a_workbook_is_still_taken_for_rowing(assess_text):
    text = speedcoach((200, 220))
    rows = [line.split(",") for line in text.splitlines()]

    resaved, original = assess_text(xlsx({"Sheet1": rows})), assess_text(text)

    assert (resaved.condition, resaved.warnings) == (original.condition, original.warnings)
    assert resaved.values == pytest.approx(original.values)


@pytest.mark.parametrize(("version", "is_early"), [("2.17", True), ("2.18", False), ("2.2", False)])
def test_speedcoach_firmware_that_overstates_power_is_named(assess_text, version, is_early):
    outcome = assess_text(speedcoach().replace("Ann Example", f"Go,,Firmware Version:,{version}"))

    assert any("firmware" in each for each in outcome.warnings) == is_early


def test_speedcoach_cut_short_or_without_strokes(assess_text):
    assert "counts 60 strokes, but it lists 30" in assess_text(speedcoach(stated=60)).warnings[0]
    with pytest.raises(InputError, match="no rows of strokes"):
        assess_text(speedcoach().partition("Per-Stroke")[0])


@pytest.mark.parametrize("curves", [True, False])
def test_rp3_with_and_without_curves(assess_text, curves):
    heading = "workout_interval_id,stroke_number,power,stroke_rate,time,energy_per_stroke"
    curve = ['"0,100,200,100,0,-32768,-32768"'] * curves
    rows = [[7, at, 150, 20, 3 * at, 450, *curve] for at in range(1, 31)]
    outcome = assess_text(table(heading + ",curve_data" * curves, [*rows, [7, 31, 0, 0, 95, 0]]))
    assert [outcome.values[x] for x in ("strokes", "mean_power_w")] == [30, 150]
    drives = [x.series[0].y[::25] for x in outcome.plots if x.key == "drive"]
    assert drives == [(0, 100, 200, 100, 0)] * curves


def test_a_table_with_sides_and_runs(assess_text):
    rows = [
        [name, at + 1, round(0.6 * at + 0.05 * (at % 2), 2), "RL"[at % 2], watts - 20 * (at % 2)]
        for name, watts in (("first", 160), ("second", 190))
        for at in range(61)
    ]
    text = table("Run,Stroke,Time (s),Side,Power (W)", rows)
    values = assess_text(text, maximum_power_w=300, targets_pct="50 60").values
    assert [values[x] for x in ("runs", "tempos", "tempo_duration_s")] == pytest.approx(
        [2, 20, 1.2]
    )
    assert values["asymmetry_pct"] == pytest.approx(20 / 3)


@pytest.mark.parametrize(
    ("heading", "row", "tempo_s"),
    [
        ("stroke,power_w", lambda at: [at, 200 + at % 3], None),
        ("Power", lambda at: [200 + at % 3], None),
        ("Time (s),Power (W)", lambda at: [2.5 * at, 200 + at % 3], 2.5),
        ("Watts,SPM", lambda at: [200 + at % 3, 100], 1.2),
        ("Stroke,Duration (ms),Power (kW)", lambda at: [at, 500, 0.2 + at % 3 / 1000], 1.0),
        ("Tempo,Left power,Right power,Duration", lambda at: [at, 191, 211, 1.3], 1.3),
        ("Time (s),Power,Stroke rate", lambda at: [at, 200 + at % 3, 24], 2.5),
    ],
)
def test_plain_tables(assess_text, heading, row, tempo_s):
    values = assess_text(table(heading, map(row, range(1, 91)))).values
    assert values["mean_power_w"] == pytest.approx(201, abs=0.1)
    assert values["tempo_duration_s"] == pytest.approx(tempo_s)
    assert (values["asymmetry_of_mean_pct"] is None) == ("Left" not in heading)


def test_times_in_an_unstated_unit_are_refused(assess_text):
    with pytest.raises(InputError, match=r"Time \(ms\)"):
        assess_text(table("Stroke,Time,Power", ([at, 2000 * at, 200] for at in range(40))))


def test_samples_with_a_stroke_rate_beside_them_are_not_taken_for_strokes(tmp_path):
    path = tmp_path / "samples.csv"
    path.write_text(table("Time,Power,Stroke rate", ([at / 100, at % 9, 90] for at in range(500))))
    assert read_signals([path])[0].signals[0].rate_hz == 100


def lines(intervals):
    return "\n".join(f"{each:.6f}" for each in intervals) + "\n"


def test_a_flywheel_gives_its_known_power_and_drag(assess_text):
    wheel = {"inertia_kg_m2": 0.1, "air_nms2": 1.2e-4, "friction_nm": 0, "per_turn": 4}
    pulses, power_w = simulate.flywheel(1.5, 60, stroke_s=2.0, **wheel)
    outcome = assess_text(lines(pulses), inertia_kg_m2=0.1, pulses_per_turn=4)
    assert outcome.values["mean_power_w"] == pytest.approx(power_w[10:-10].mean(), rel=0.02)
    assert outcome.values["drag_factor"] == pytest.approx(120, rel=0.02)
    assert outcome.values["tempo_duration_s"] == pytest.approx(2, abs=0.01)
    assert not any("assumed" in each for each in outcome.warnings)
    assert any("assumed" in each for each in assess_text(lines(pulses)).warnings)


def test_marks_bounces_and_missed_pulses_are_mended():
    true = np.linspace(0.008, 0.009, 300)
    marked, bounced = [0.0015, true[50]], [0.002, true[100] - 0.002]
    logged = np.r_[true[:50], marked, true[51:100], bounced, true[101:200], true[200:202].sum()]
    mended, spurious, missed = flywheel.mended(np.r_[logged, true[202:]], 0.003)
    assert (spurious, missed) == (2, 1)
    assert mended == pytest.approx(true, abs=1e-5)


@pytest.mark.parametrize(
    "pulses", [np.full(5000, 0.01), np.linspace(0.008, 0.1, 2000) + 1e-4 * (np.arange(2000) % 2)]
)
def test_a_wheel_that_nobody_pulls_is_refused(assess_text, pulses):
    with pytest.raises(InputError, match="fewer than three strokes"):
        assess_text(lines(pulses))


def test_real_files_agree_with_their_own_figures(real_data):
    folder = real_data / "assessments" / "rowing"
    rp3 = [x.value for x in evaluation.rp3_export(folder / "rp3_curve.csv")]
    assert rp3[0] < 0.1
    assert rp3[1] < 1
    oarlock = evaluation.speedcoach_export(folder / "EmpowerSpeedCoachForce.csv")
    assert np.less_equal([x.value for x in oarlock], [0, 0.2, 1.5, 2.5]).all()
    once, _, runs, drag = (x.value for x in evaluation.kayak(folder / "KayakFirst_Blue_4x500m.csv"))
    assert once > 99.5
    assert runs == 4
    assert abs(drag) < 10
