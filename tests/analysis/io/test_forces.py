"""Which signals beside the EMG are read as force."""

import numpy as np
import polars as pl
import pytest

import analysis
from analysis.io import ForceUse, combine, read_part, remap_forces, unresolved_forces
from analysis.io.join import FORCE_UNPLACED

TIMES = np.arange(4000) / 1000
PUSH = 100 * np.sin(np.pi * TIMES / 4) ** 2 + np.random.default_rng(1).normal(0, 1, len(TIMES))


def table(path, columns, emg=("Left soleus (mV)",), times=TIMES):
    noise = np.random.default_rng(0).normal(0, 0.1, (len(emg), len(times)))
    pl.DataFrame({"Time (s)": times, **dict(zip(emg, noise, strict=True)), **columns}).write_csv(
        path
    )
    return path


@pytest.mark.parametrize(
    ("heading", "side", "unit", "size"),
    [
        ("Left force (N)", "left", "N", 1),
        ("force_right_kg", "right", "N", 9.80665),
        ("Load cell L [kgf]", "left", "N", 9.80665),
        ("Right (lb)", "right", "N", 4.44822),
        ("Left hamstring (kN)", "left", "N", 1000),
        ("Fuerza izq (N)", "left", "N", 1),
        ("Torque (N·m)", None, "Nm", 1),
        ("Torque [ft-lb]", None, "Nm", 1.35582),
        ("DNM (kg)", None, "N", 9.80665),
        ("Force", None, None, 1),
        ("Dynamometer (V)", None, "V", 1),
    ],
)
def test_a_force_is_read_with_its_side_and_unit(tmp_path, heading, side, unit, size):
    recording = analysis.read(table(tmp_path / "a.csv", {heading: PUSH}))
    (force,) = recording.forces
    assert (len(recording.channels), force.side, force.unit) == (1, side, unit)
    assert force.samples == pytest.approx(PUSH * size, rel=1e-4)
    assert bool(unresolved_forces(recording)) == (unit not in ("N", "Nm"))


@pytest.mark.parametrize("heading", ["DNM", "Analog 1 (V)", "Fz (N)", "Grip force (N)"])
@pytest.mark.parametrize("emg", ["Left soleus (mV)", "EMG_TA"])
def test_what_may_be_a_force_is_asked_about(tmp_path, heading, emg):
    recording = analysis.read(table(tmp_path / "a.csv", {heading: PUSH}, [emg]))
    label = heading.partition(" (")[0]
    assert (len(recording.channels), recording.forces) == (1, ())
    assert f"“{label}”" in unresolved_forces(recording)[0]
    told = remap_forces(recording, {label: ForceUse(analysis.Side.LEFT, "N", 1)})
    assert (told.forces[0].unit, unresolved_forces(told)) == ("N", ())
    assert unresolved_forces(remap_forces(recording, {label: None})) == ()


@pytest.mark.parametrize(
    "heading", ["Fx (N)", "Mz (Nm)", "Target force (N)", "Body mass (kg)", "Angle", "Force (%)"]
)
def test_other_signals_are_left_alone(tmp_path, heading):
    assert analysis.read(table(tmp_path / "a.csv", {heading: PUSH})).auxiliary == ()


def test_a_legs_dead_load_cell_is_kept_so_that_staff_hear_of_it(tmp_path):
    recording = analysis.read(table(tmp_path / "a.csv", {"Left (N)": 0 * PUSH, "Right (N)": PUSH}))
    assert [each.side for each in recording.forces] == ["left", "right"]


def test_volts_are_not_newtons_without_a_scale(tmp_path):
    recording = analysis.read(table(tmp_path / "a.csv", {"Force (V)": PUSH / 100}))
    assert remap_forces(recording, {"Force": ForceUse(None, "N")}).forces[0].unit == "V"
    (force,) = remap_forces(recording, {"Force": ForceUse(None, "kg", 50)}).forces
    assert force.samples == pytest.approx(PUSH / 2 * 9.80665, rel=1e-4)


def test_files_in_time_share_a_channel_whatever_its_unit_of_force(tmp_path):
    files = [{"Force (N)": PUSH}, {}, {"Force (kg)": PUSH}]
    parts = [analysis.read(table(tmp_path / f"{at}.csv", x)) for at, x in enumerate(files)]
    (force,) = combine(parts).forces
    first, second, third = force.samples.reshape(3, -1)
    assert np.isnan(second).all()
    assert third == pytest.approx(first * 9.80665, rel=1e-4)


def test_a_file_of_force_alone_goes_beside_the_one_take_of_its_length(tmp_path):
    alone = table(tmp_path / "left.csv", {"Force (N)": PUSH[::20]}, [], TIMES[::20])
    short = read_part(table(tmp_path / "a.csv", {}, times=TIMES[:3000]))
    fitting = read_part(table(tmp_path / "b.csv", {}))
    (force,) = combine([read_part(alone), short, fitting]).forces
    assert (force.side, force.rate_hz) == ("left", pytest.approx(50))
    assert np.nanargmax(force.samples) / 50 == pytest.approx(3 + 2, abs=0.2)
    for emg in ([short], [fitting, fitting]):
        joined = combine([*emg, read_part(alone)])
        assert (joined.forces, joined.warnings) == ((), (FORCE_UNPLACED,))
    with pytest.raises(analysis.ReadError, match="holds no EMG"):
        analysis.read(alone)


def test_no_force_plate_in_a_real_export_becomes_a_force(real_data):
    paths = [*(real_data / "exports/c3d").iterdir(), *(real_data / "exports/vicon-csv").iterdir()]
    assert [analysis.read(path).forces for path in paths] == [()] * 5
