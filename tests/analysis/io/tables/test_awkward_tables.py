import numpy as np
import pytest

from analysis import ReadError
from analysis.errors import UnknownRateError
from analysis.recording import Hint
from tests.analysis.io.truth import EMG_MV, FORCE_N, LABELS, TIMES_S, assert_is_the_truth, rows

NAMES = ",".join(f"{label} (mV)" for label in LABELS) + "\n"
TIMED = f"Time (s),{NAMES}"
BARE = rows(*EMG_MV)


@pytest.mark.parametrize(
    "top",
    [
        f"Sampling rate: 2000 Hz\n{NAMES}",
        f"# recorded with fs=2 kHz\n# {NAMES}",
        f"Frecuencia de muestreo,2.000\n{NAMES}",
        f"Interval=,0.5 ms\n{NAMES}",
        f"{NAMES}2000 Hz,2000 Hz,2000 Hz\n",
        "Rate,2000\nUnit,mV\nLeft,Right,Left\nBiceps femoris,Biceps femoris,Soleus\n",
        "L_BF_mV (2000 Hz),R_BF_mV (2000 Hz),L_SOL_mV (2000 Hz)\n",
    ],
)
def test_rates_units_and_sides_are_found_above_the_table(top, read_content):
    assert_is_the_truth(read_content(top + BARE))


@pytest.mark.parametrize(
    "table",
    [
        NAMES + BARE,
        f"Low-pass filter frequency: 500 Hz\n{NAMES}{BARE}",
        f"time,{NAMES}" + rows(range(2000), *EMG_MV),
    ],
    ids=["no time", "a filter's frequency", "a time that may be a count"],
)
def test_a_rate_is_never_guessed(table, read_content):
    with pytest.raises(UnknownRateError):
        read_content(table)


@pytest.mark.parametrize("rate_hz", [800, 980, 1259.259, 1925.926, 2148.148])
@pytest.mark.parametrize("decimals", [2, 3, 6])
def test_rounded_times_give_the_rate_and_no_gaps(rate_hz, decimals, read_content):
    times = (np.arange(20_000) / rate_hz).round(decimals)

    channel = read_content(TIMED + rows(times, *np.tile(EMG_MV, 10))).channels[0]

    assert channel.rate_hz == pytest.approx(rate_hz, rel=2e-4)
    assert (len(channel.samples), channel.gaps) == (20_000, ())


@pytest.mark.parametrize(
    "times",
    [
        TIMES_S + np.random.default_rng(0).uniform(0, 0.0004, 2000),
        np.arange(2000) // 40 * 0.02 + np.arange(2000) % 40 * 1e-5,
    ],
    ids=["jitter", "packets"],
)
def test_times_stamped_on_arrival_make_no_gaps(times, read_content):
    channel = read_content(TIMED + rows(times, *EMG_MV)).channels[0]

    assert channel.rate_hz == pytest.approx(2000, rel=2e-3)
    assert channel.gaps == ()


@pytest.mark.parametrize("lost", [1, 7, 900])
def test_lost_rows_become_a_gap_and_later_samples_keep_their_time(lost, read_content):
    kept = np.r_[:500, 500 + lost : 2000]

    channel = read_content(TIMED + rows(TIMES_S[kept], *EMG_MV[:, kept])).channels[0]

    assert channel.rate_hz == 2000
    np.testing.assert_allclose(channel.gaps, [(0.25, 0.25 + lost / 2000)])
    np.testing.assert_allclose(channel.samples[kept], EMG_MV[0, kept], atol=1e-6)


def test_rows_lost_here_and_there_do_not_lower_the_rate(read_content):
    kept = np.random.default_rng(0).random(2000) > 0.03

    channel = read_content(TIMED + rows(TIMES_S[kept], *EMG_MV[:, kept])).channels[0]

    assert channel.rate_hz == 2000
    np.testing.assert_allclose(channel.samples[kept], EMG_MV[0, kept], atol=1e-6)


def test_a_cell_or_brackets_typed_at_full_width_are_understood(read_content):
    wide = {code: code + 0xFEE0 for code in b"0123456789.-()"}
    table = NAMES.translate(wide) + BARE[:5].translate(wide) + BARE[5:]

    assert_is_the_truth(read_content(table, rate_hz=2000))


def test_a_footer_of_means_is_no_sample(read_content):
    assert_is_the_truth(read_content(f"{NAMES}{BARE}\nMean,1,2\nExported today\n", rate_hz=2000))


def test_missing_values_at_the_top_are_a_gap_and_not_headings(read_content):
    channel = read_content(NAMES + "NaN,NaN,NaN\n" * 20 + BARE, rate_hz=2000).channels[0]

    assert (channel.muscle, channel.gaps) == ("biceps_femoris", ((0, 0.01),))


@pytest.mark.parametrize("cell", ["", "NaN", "#DIV/0!", "oops", "1e99", "1,2", '"'])
def test_a_spoilt_cell_is_a_gap(cell, read_content):
    column = [*EMG_MV[0, :1000], cell, *EMG_MV[0, 1001:]]

    channel = read_content(TIMED + rows(TIMES_S, column, *EMG_MV[1:])).channels[0]

    assert (len(channel.samples), channel.gaps) == (2000, ((0.5, 0.5005),))


@pytest.mark.parametrize(
    "table",
    [
        "t,L BF,t,R BF\n" + rows(TIMES_S, EMG_MV[0], TIMES_S[:1200:2], EMG_MV[1, :600]),
        "t,L BF,R BF\n" + rows(TIMES_S, EMG_MV[0], [x for v in EMG_MV[1, :600] for x in (v, "")]),
        "L BF,R BF\n2000 Hz,1000 Hz\n" + rows(EMG_MV[0], EMG_MV[1, :600]),
    ],
    ids=["a time each", "every other row", "a rate each"],
)
def test_channels_keep_their_own_rates_and_lengths(table, read_content):
    fast, slow = read_content(table).channels

    assert (fast.rate_hz, len(fast.samples), slow.rate_hz, slow.gaps) == (2000, 2000, 1000, ())
    np.testing.assert_allclose(slow.samples, EMG_MV[1, :600], atol=1e-6)


@pytest.mark.parametrize(
    "top", ["Hamstring test of Surname\nEMG\n", "Name,Surname\n", "Player:,Surname\nDate,EMG\n"]
)
def test_a_title_over_a_narrow_table_is_no_label(top, read_content):
    columns = (TIMES_S, EMG_MV[0]) if "," in top else (EMG_MV[0],)

    (channel,) = read_content(top + rows(*columns), rate_hz=2000).channels

    assert (channel.label in ("EMG", "Column B"), channel.muscle) == (True, None)


def test_a_last_number_that_lost_digits_is_dropped(read_content):
    table = TIMED + rows(TIMES_S, *np.char.mod("%.4e", EMG_MV)) + "1,1.0000e-02,1.0000e-02,9.1234"

    assert_is_the_truth(read_content(table))


def test_a_single_column_with_decimal_commas_is_one_channel(read_content):
    (channel,) = read_content(rows(EMG_MV[0]).replace(".", ","), rate_hz=2000).channels

    np.testing.assert_allclose(channel.samples, EMG_MV[0], atol=1e-6)


@pytest.mark.parametrize("marks", [",.", ".,", " ,", "'."])
@pytest.mark.parametrize("decimals", [0, 1])
def test_thousands_may_be_grouped(marks, decimals, read_content):
    table = str.maketrans(",.", marks)
    columns = [[f"{v * 10_000:,.{decimals}f}".translate(table) for v in emg] for emg in EMG_MV]

    recording = read_content(";".join(LABELS) + "\n" + rows(*columns, delimiter=";"), rate_hz=2000)

    assert_is_the_truth(recording, per_mv=10_000)


def test_without_headings_the_time_force_and_counter_are_told_by_their_shape(read_content):
    recording = read_content(rows(TIMES_S, EMG_MV[0], FORCE_N, np.arange(2000) % 256, EMG_MV[1]))

    assert [(each.label, each.rate_hz) for each in recording.channels] == [
        ("Column B", 2000),
        ("Column E", 2000),
    ]


def test_an_unknown_column_among_muscles_is_kept_for_a_person_to_map(read_content):
    heading = "time,Left soleus,Sensor 7,ECG,Left soleus ACC X,Knee angle\n"

    recording = read_content(heading + rows(TIMES_S, *EMG_MV, *EMG_MV[:2]))

    assert [each.label for each in recording.channels] == ["Left soleus", "Sensor 7"]


def test_a_column_of_drill_names_gives_spans(read_content):
    notes = ["rest"] * 500 + ["Hip flexion right"] * 1000 + ["rest"] * 500

    recording = read_content(f"Drill,{TIMED}" + rows(notes, TIMES_S, *EMG_MV))

    assert recording.hints == (Hint("hip_flexion", 0.25, 0.75, "right"),)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (
            TIMED + rows(TIMES_S, *EMG_MV, delimiter=";").replace(".", ",").replace(";", ","),
            "headings",
        ),
        (
            TIMED + rows(TIMES_S, [f"({-v})" if v < 0 else v for v in EMG_MV[0]], *EMG_MV[1:]),
            "plain",
        ),
        (
            "t,muscle,emg\n" + rows(TIMES_S.repeat(3), LABELS * 2000, EMG_MV.T.ravel()),
            "under another",
        ),
        ("t,muscle,emg\n" + rows([*TIMES_S] * 3, np.repeat(LABELS, 2000), EMG_MV.ravel()), "under"),
    ],
    ids=["commas for both", "negatives in brackets", "interleaved", "stacked"],
)
def test_a_table_that_would_be_misread_is_refused(table, cause, read_content):
    with pytest.raises(ReadError, match=cause):
        read_content(table)


def test_a_table_of_many_blocks_loses_no_row(read_content):
    table = NAMES + BARE * 400

    recording = read_content(table.encode("utf-16"), rate_hz=2000)

    np.testing.assert_allclose(recording.channels[2].samples, np.tile(EMG_MV[2], 400), atol=1e-6)
