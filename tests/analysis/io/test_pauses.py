import numpy as np
import pytest

from analysis import ReadError
from analysis.io import combine
from analysis.io.all_signals import read_signals
from analysis.recording import Pause, Span
from tests.analysis.io.formats.binary_writers import mat

SAMPLES = np.random.default_rng(1).normal(0, 0.1, 4000)
TIMES = np.arange(4000) / 1000


def jumping(*jumps):
    return TIMES + sum(by_s * (at_s <= TIMES) for at_s, by_s in jumps)


def table(*times):
    """A time column for each sensor."""
    header = ",".join(
        f"Time (s),{side} soleus (mV)" for side, _ in zip(("Left", "Right"), times, strict=False)
    )
    rows = np.column_stack([column for each in times for column in (each, SAMPLES)])
    return "\n".join([header, *(",".join(f"{x:.5f}" for x in row) for row in rows)])


@pytest.mark.parametrize("by_s", [40 * 60, 3.9 * 3600, 30 * 86_400])
def test_a_long_pause_is_a_join_and_takes_no_samples(read_content, by_s):
    recording = read_content(table(jumping((1.5, by_s))))
    (channel,) = recording.channels
    assert (channel.unit, channel.gaps) == ("mV", ())
    assert channel.samples == pytest.approx(SAMPLES, abs=1e-5)
    assert recording.joins_s == pytest.approx([1.5])
    assert "taken as a pause" in recording.warnings[0]


def test_a_short_one_stays_a_gap(read_content):
    recording = read_content(table(jumping((1, 2), (3, 600))))
    assert recording.channels[0].gaps == (Span(1, 3),)
    assert recording.pauses == (Pause(5, 600),)
    assert combine([recording, recording]).pauses == (Pause(5, 600), Pause(11, 600))


def test_a_mat_files_times_skip_as_a_tables_do(read_content):
    recording = read_content(mat({"time": jumping((1, 2), (3, 2400)), "L_SOL": SAMPLES}), unit="mV")
    assert recording.channels[0].gaps == (Span(1, 3),)
    assert recording.pauses == (Pause(5, 2400),)


def test_only_the_time_that_every_sensor_skips_is_taken_out(read_content):
    recording = read_content(table(jumping((1, 601)), jumping((2, 600))))
    assert recording.pauses == (Pause(2, 600),)
    assert [each.gaps for each in recording.channels] == [(Span(1, 2),), ()]


def test_a_long_stretch_of_blank_cells_does_not_make_the_unit_implausible(read_content):
    cells = [f"{x:.4f}" for x in SAMPLES[:500]] * 2
    cells[500:500] = [""] * 60_000
    rows = (f"{at / 1000:.3f},{cell}" for at, cell in enumerate(cells))
    assert read_content("\n".join(["Time (s),Soleus (mV)", *rows])).channels[0].unit == "mV"


def test_an_assessment_keeps_the_time_that_passed(tmp_path):
    (tmp_path / "file").write_text(table(jumping((1, 60))))
    samples = read_signals([tmp_path / "file"])[0].signals[0].samples
    assert len(samples) == 64_000
    assert np.flatnonzero(np.isnan(samples))[[0, -1]].tolist() == [1000, 60_999]
    (tmp_path / "file").write_text(table(jumping((1, 86_400))))
    with pytest.raises(ReadError, match="the limit is 4 hours"):
        read_signals([tmp_path / "file"])
