from dataclasses import replace
from math import isfinite

import msgspec
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from analysis.anatomy import Muscle, Side
from analysis.drill_set import DrillSet
from analysis.metrics import measure
from analysis.metrics.dictionary import CHANNEL_METRICS, DRILL_METRICS
from analysis.metrics.results import Metrics
from analysis.quality import Fault, Finding, Quality, Use
from analysis.recording import Span
from analysis.signals import Sensor, samples_in
from tests.analysis.metrics.made_up import (
    HAMSTRINGS,
    SENSORS,
    hamstring_levels,
    performed,
    repeated,
    signals_of,
)

SETS = (repeated(Side.LEFT, 1, 3), repeated(Side.RIGHT, 7, 3))
LEFT_BF = 2


def drill(left=1.0, sets=SETS):
    return performed(sets, hamstring_levels(left), np.random.default_rng(0))


def with_sensor(signals, row, **changes):
    sensors = list(signals.sensors)
    sensors[row] = replace(sensors[row], **changes)
    return replace(signals, sensors=tuple(sensors))


def spoilt(*uses):
    return Quality((Finding(Fault.CLIPPED, "It clips.", uses),))


@pytest.mark.parametrize(
    "sets",
    [
        SETS,
        (repeated(None, 1, 3),),
        (repeated(Side.LEFT, 1, 2, pause_s=3), repeated(Side.RIGHT, 7, 6, hold_s=2)),
        (*SETS, repeated(Side.LEFT, 13, 3)),
    ],
    ids=["one at a time", "together", "unequal sets", "an extra set"],
)
def test_equal_legs_read_as_equal_however_they_took_turns(sets):
    found = measure(drill(sets=sets), sets, HAMSTRINGS)
    assert found.compensation < 2
    assert found.bilateral_similarity > 99.9
    assert abs(found.target_imbalance) < 2
    assert abs(found.amplitude_imbalance) < 2


def test_halving_the_left_hamstrings_raises_compensation_and_points_left():
    even, halved = (measure(drill(left), SETS, HAMSTRINGS) for left in (1, 0.5))
    assert halved.compensation > even.compensation + 3
    assert halved.target_imbalance < -10
    assert halved.amplitude_imbalance == pytest.approx(-100 / 3, abs=1.5)
    assert halved.explosiveness_left == pytest.approx(even.explosiveness_left / 2, rel=1e-3)


def test_a_leg_with_no_set_is_missing_and_not_weak():
    found = measure(drill(), SETS[:1], HAMSTRINGS)
    assert found.target_imbalance is found.compensation is found.explosiveness_right is None
    assert "no set on the right leg" in found.missing["compensation"]
    assert found.channels[LEFT_BF].peak > 0.2
    assert found.channels[LEFT_BF + 1].peak is None


def test_sensors_of_no_known_side_get_their_own_metrics_only():
    sensors = [replace(each, side=None) for each in SENSORS[::2]]
    found = measure(signals_of(drill().cleaned[::2], sensors), [repeated(None, 1, 3)], HAMSTRINGS)
    assert sum(each.recruitment for each in found.channels) == pytest.approx(100)
    assert "needs both legs" in found.missing["bilateral_similarity"]


def test_a_spoilt_sensor_takes_its_twin_out_of_the_comparison():
    signals = with_sensor(drill(), LEFT_BF, quality=spoilt(Use.AMPLITUDE, Use.WAVEFORM))
    found = measure(signals, SETS, HAMSTRINGS)
    assert found.channels[LEFT_BF].missing["rms"] == "It clips."
    assert found.missing["coherence_left"] == "It clips."
    assert abs(found.target_imbalance) < 2
    assert found.compensation < 2


def test_a_spoilt_waveform_leaves_the_amplitudes():
    signals = with_sensor(drill(), LEFT_BF, quality=spoilt(Use.WAVEFORM))
    found = measure(signals, SETS, HAMSTRINGS).channels[LEFT_BF]
    assert found.rms == pytest.approx(0.2, rel=0.05)
    assert found.recruitment is found.median_frequency_hz is None


def test_the_legs_are_not_compared_on_bystanders_alone():
    signals = drill()
    signals.cleaned[[2, 4]] = 0
    found = measure(signals, SETS, HAMSTRINGS)
    assert "left biceps femoris signal is flat" in found.missing["compensation"]


@pytest.mark.parametrize("filler", [0, 5])
def test_what_fills_a_gap_is_not_measured(filler):
    gap = Span(2.2, 3.2)
    signals = with_sensor(drill(), LEFT_BF, gaps=(gap,))
    signals.cleaned[LEFT_BF, samples_in(*gap)] = filler
    found = measure(signals, SETS, HAMSTRINGS)
    assert found.channels[LEFT_BF].rms == pytest.approx(0.2, rel=0.05)
    assert len(found.channels[LEFT_BF].peak_times_s) == 2
    assert abs(found.target_imbalance) < 2


def test_a_sensor_that_was_mostly_lost_is_missing():
    signals = with_sensor(drill(), LEFT_BF, gaps=(Span(0, 4),))
    assert "dropped out" in measure(signals, SETS, HAMSTRINGS).channels[LEFT_BF].missing["peak"]


def test_a_sensor_in_another_unit_is_compared_with_none():
    signals = with_sensor(drill(), LEFT_BF, unit=None)
    signals.cleaned[LEFT_BF] *= 1000
    found = measure(signals, SETS, HAMSTRINGS)
    assert found.channels[LEFT_BF].recruitment is None
    assert abs(found.amplitude_imbalance) < 2


@st.composite
def any_drill(draw):
    times = st.floats(-1, 4)
    spans = st.tuples(times, times).map(lambda ends: Span(*sorted(ends)))
    sides = st.sampled_from([*Side, None])
    sensor = st.builds(
        Sensor,
        label=st.just("EMG"),
        muscle=st.sampled_from([*HAMSTRINGS, Muscle.SOLEUS, None]),
        side=sides,
        unit=st.sampled_from(["mV", "mV", None]),
        quality=st.sampled_from([Quality(), Quality(), *map(spoilt, Use)]),
        gaps=st.lists(spans, max_size=1).map(tuple),
    )
    sensors = draw(st.lists(sensor, min_size=1, max_size=10))
    levels = [[draw(st.sampled_from([0, 1e-6, 0.1, 0.1, 3e4]))] for _ in sensors]
    sets = [
        DrillSet(side, *span, tuple(sorted(repetitions)))
        for side, span, repetitions in draw(
            st.lists(st.tuples(sides, spans, st.lists(spans, max_size=2)), max_size=3)
        )
    ]
    samples = np.random.default_rng(0).normal(size=(len(sensors), 3000)) * levels
    return signals_of(samples, sensors), sets, draw(st.sampled_from([(), HAMSTRINGS]))


@pytest.mark.filterwarnings("error")
@given(any_drill())
def test_every_metric_has_a_finite_value_or_a_reason(arguments):
    found = measure(*arguments)
    for part, keys in [
        (found, DRILL_METRICS),
        *((each, CHANNEL_METRICS) for each in found.channels),
    ]:
        for key in keys:
            value = getattr(part, key)
            assert part.missing[key] if value is None else isfinite(value)
    assert msgspec.json.decode(msgspec.json.encode(found), type=Metrics) == found
