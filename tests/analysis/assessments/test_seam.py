"""What every kind gets from its declaration, shown with one that is made up here."""

import math
from dataclasses import dataclass
from enum import StrEnum

import numpy as np
import pytest

from analysis import InputError, Muscle, Side
from analysis.assessments import units
from analysis.assessments.inputs import Inputs, MissingSignalError
from analysis.assessments.kind import Example, Kind
from analysis.assessments.outcome import MOST_POINTS, Metric, Outcome, Series
from analysis.assessments.roles import EMG, Role, Use, checked, named, side_in
from analysis.assessments.running import sort_signals
from analysis.assessments.settings import SettingError, declared, parsed, setting
from analysis.errors import UnknownRateError
from analysis.io.all_signals import read_signals


class Hand(StrEnum):
    OPEN = "open"
    HALF_CLOSED = "half_closed"


@dataclass(frozen=True)
class Settings:
    mass_kg: float | None = setting(None, "Mass", unit="kg", within=(1, 500))
    tries: int = setting(3, "Tries")
    seated: bool = setting(False, "Seated")
    hand: Hand = setting(Hand.OPEN, "Hand")
    loads_kg: tuple[float, ...] = setting((), "Load", per_part=True)
    matrix: tuple[tuple[float, ...], ...] = setting((), "Matrix", club=True)


def assess(inputs, settings):
    inputs.for_each_part(settings.loads_kg, "load")
    force = inputs.parts[0].first("force")
    duration_s = len(force.samples) / force.known_rate_hz
    peak = Metric("peak_n", "Peak", force.samples.max() if force.unit else None, "N")
    return Outcome((peak, Metric("duration_s", "Duration", duration_s, "s")))


FORCE = Role("force", "Force", "N", named(r"\bforce\b"), side_in)
GRIP = Kind("grip", "Grip", "", "Give a force.", (FORCE, EMG), Settings, assess, Example)


@pytest.fixture
def table(tmp_path):
    def write(heading, rate_hz=None, timed=True):
        rows = [f"{at / 100}," * timed + str(at % 7) for at in range(200)]
        path = tmp_path / "grip.csv"
        path.write_text("\n".join(["Time (s)," * timed + heading, *rows]))
        return read_signals([path], rate_hz)

    return write


@pytest.mark.parametrize("heading", ["Force left (kN)", "force_l_kN"])
def test_a_signal_reaches_its_role_in_the_roles_unit(table, heading):
    signals = sort_signals(GRIP, table(heading))
    assert signals.found[0].use == Use("force", Side.LEFT)
    assert signals.assess({}).values == {"peak_n": 6000, "duration_s": 2}


def test_a_unit_is_never_guessed(table):
    peak, _ = sort_signals(GRIP, table("Force")).assess({}).metrics
    assert (peak.value, bool(peak.missing)) == (None, True)


def test_a_person_can_say_what_an_unknown_signal_is(table):
    exports = table("Torque")
    with pytest.raises(MissingSignalError, match="Give a force"):
        sort_signals(GRIP, exports).assess({})
    outcome = sort_signals(GRIP, exports, {"Torque": Use("force", unit="kgf")}).assess({})
    assert outcome.values["peak_n"] == pytest.approx(58.84, abs=0.01)


def test_a_rate_is_asked_for_and_never_overrides_the_files_own(table):
    with pytest.raises(UnknownRateError):
        sort_signals(GRIP, table("Force", timed=False)).assess({})
    assert sort_signals(GRIP, table("Force", 50, timed=False)).assess({}).values["duration_s"] == 4
    outcome = sort_signals(GRIP, table("Force", 50)).assess({})
    assert (outcome.values["duration_s"], len(outcome.warnings)) == (2, 1)


def test_a_setting_for_each_file_must_fit_their_number(table):
    with pytest.raises(InputError, match="2 values were given"):
        sort_signals(GRIP, table("Force")).assess({"loads_kg": "60 80"})


def test_a_file_that_is_passed_over_takes_its_own_setting_with_it(table):
    signals = sort_signals(GRIP, [*table("Torque"), *table("Force"), *table("Force")])
    inputs = Inputs(signals.parts, passed_over=signals.passed_over)
    assert inputs.for_each_part((40, 60, 80), "load") == [60, 80]
    assert signals.warnings[0].startswith("Recording 1 ")


def test_a_choice_is_held_to_its_role():
    assert checked(Use("force", Side.LEFT, Muscle.SOLEUS), GRIP.roles) == Use("force", Side.LEFT)
    for use, cause in ((Use("pitch"), "force, emg"), (Use("force", unit="mm"), "N, kN")):
        with pytest.raises(InputError, match=cause):
            checked(use, GRIP.roles)


@pytest.mark.parametrize(
    ("key", "given", "value"),
    [
        ("mass_kg", "82,5", 82.5),
        ("tries", "4", 4),
        ("seated", "Yes", True),
        ("seated", False, False),
        ("hand", "Half closed", Hand.HALF_CLOSED),
        ("loads_kg", "60, 82.5", (60, 82.5)),
        ("loads_kg", 60, (60,)),
        ("loads_kg", [60, "", 80], (60, None, 80)),
        ("matrix", "1 2\r\n3\t-4\n", ((1, 2), (3, -4))),
        ("matrix", "1,2.5,3; 4,5,6", ((1, 2.5, 3), (4, 5, 6))),
    ],
)
def test_settings_are_read_as_people_type_them_and_written_back(key, given, value):
    assert parsed(Settings, {key: given}) == {key: value}
    [declaration] = (each for each in declared(Settings) if each.key == key)
    assert declaration.parse(declaration.text(value)) == value


@pytest.mark.parametrize(
    ("key", "given", "cause"),
    [
        ("mass_kg", "900", "outside 1 to 500 kg"),
        ("mass_kg", "nan", "not a number"),
        ("mass_kg", "1,200", "not a number"),
        ("mass_kg", [1], "single value"),
        ("tries", 2.5, "whole number"),
        ("hand", "fist", "open, half_closed"),
        ("loads_kg", "82,5", "one number or two"),
        ("loads_kg", [1] * 65, "at most 64"),
        ("matrix", [[1, 2], [3]], "same number"),
        ("colour", "red", "no setting"),
    ],
)
def test_a_wrong_setting_is_named_with_its_cause(key, given, cause):
    with pytest.raises(SettingError, match=cause) as raised:
        parsed(Settings, {key: given})
    assert raised.value.key == key


@pytest.mark.parametrize(
    ("stated", "wanted", "factor"),
    [
        ("millimetres", "cm", 0.1),
        ("N.mm", "Nm", 1e-3),
        ("rad/sec", "°/s", 180 / math.pi),
        ("deg", "°", 1),
        ("m/s^2", "g", 1 / 9.80665),
        ("uV", "mV", 1e-3),
        ("W", "N", None),
        (None, "N", None),
    ],
)
def test_units_convert_within_a_quantity_only(stated, wanted, factor):
    assert units.factor(stated, wanted) == (factor and pytest.approx(factor))


def test_a_long_series_keeps_its_extremes_and_its_gaps():
    values = np.zeros(100_000)
    values[[123, 77_777]], values[50_000:51_000] = (5, -3), np.nan
    series = Series.of("Force", np.arange(len(values)), values)
    assert len(series.y) <= MOST_POINTS
    assert {(123, 5), (77_777, -3)} <= set(zip(series.x, series.y, strict=True))
    assert None in series.y


def test_what_is_not_a_number_is_missing_with_a_reason():
    metric = Metric("peak_n", "Peak", np.float64("nan"), missing="No force was found.")
    assert (metric.value, metric.missing, metric.shown) == (None, "No force was found.", "–")
