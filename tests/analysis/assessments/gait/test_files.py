import pytest

from analysis.errors import ReadError, UnknownRateError
from analysis.evaluation.gait import matched_counts
from analysis.io.all_signals import read_signals
from analysis.io.names.gait import event_in


@pytest.fixture
def read(tmp_path):
    def run(text):
        (tmp_path / "file").write_text(text)
        return read_signals([tmp_path / "file"])[0]

    return run


@pytest.mark.parametrize(
    ("label", "text"),
    [
        ("Left Foot Strike", "left foot strike"),
        ("RHS", "right foot strike"),
        ("toe_off_l", "left foot off"),
        ("LTO", "left foot off"),
        ("Right TO", "right foot off"),
        ("touchdown (s)", "foot strike"),
        ("Sit to stand", None),
        ("General Event", None),
    ],
)
def test_events_are_known_by_their_usual_names(label, text):
    assert getattr(event_in(label), "text", None) == text


@pytest.mark.parametrize(
    "text",
    [
        "V1,V2\n1.2,1.85\n2.3,2.95\n",
        "Walk 3\nStride;Toe off;Heel strike\n1;1,85;1,2\n2;2,95;2,3\n",
        "HS\tTO\nms\tms\n1200\t1850\n2300\t2950\n",
        "Time,Event\n1.2,Heel strike\n1.85,Toe off\n2.3,Heel strike\n2.95,Toe off\n",
    ],
)
def test_a_table_of_events_is_read_in_any_layout(read, text):
    events = [(each.text, round(each.start_s, 6)) for each in read(text).markers]
    assert events == list(zip(["foot strike", "foot off"] * 2, [1.2, 1.85, 2.3, 2.95], strict=True))


def test_events_in_frames_are_refused(read):
    with pytest.raises(ReadError, match="not frames"):
        read("Heel strike\n120\n230\n341\n")


@pytest.mark.parametrize(
    "text",
    [
        "Soleus,Fs\n0.1,1000\n" + "0.2,\n-0.1,\n" * 30,
        "Time,Soleus,Phase\n" + "".join(f"{x / 1000},0.{x % 7},Toe off\n" for x in range(60)),
    ],
)
def test_a_recording_is_not_taken_for_events(read, text):
    assert read(text).format == "text table"


@pytest.mark.parametrize(("last", "cause"), [("", "whole number of strides"), (",2", "0 and 1")])
def test_a_spoilt_on_off_curve_is_refused(read, last, cause):
    with pytest.raises(ReadError, match=cause):
        read("TA_L" + ",1" * 400 + ",0" * 599 + last)


def test_all_of_cimaps_activation_counts_are_matched(real_data):
    assert matched_counts(real_data) == (670, 670)


def test_thirteen_real_muscles_are_timed_from_a_table_of_cycles(real_data, assess):
    outcome = assess(*sorted(real_data.glob("assessments/gait/ID0012_TW_01_*.csv")))
    assert (outcome.values["muscles"], outcome.values["strides"]) == (13, 5)
    assert outcome.values["gastrocnemius_cv"] == pytest.approx(1.10, abs=0.21)


def test_the_knee_finds_a_real_walks_heel_strikes(real_data, assess):
    values = assess(real_data / "assessments/gait/test_small.c3d").values
    assert values["knee_heel_strike_error_ms"] < 25


def test_the_treadmills_emg_is_hum_and_gives_no_muscle_figure(real_data, assess):
    outcome = assess(real_data / "assessments/gait/treadmill_events.c3d")
    assert "mostly mains hum in every channel" in outcome.warnings[0]
    assert (outcome.values["strides"], outcome.values["muscles"]) == (20, 0)
    assert {table.key for table in outcome.tables} == {"rejected", "strides"}


@pytest.mark.parametrize("walker", ["2A", "8A"])  # their knee angles have opposite signs
def test_a_real_knee_angle_is_estimated_better_than_published(real_data, assess, walker):
    path = real_data / f"lower-limb/originals/{walker}mar.txt"
    with pytest.raises(UnknownRateError):
        assess(path)
    (errors,) = assess(path, rate_hz=1000, published_forest=True).table("knee_estimate").records()
    assert errors["rmse_deg"] < 8 < errors["paper_rmse_deg"] < errors["mean_rmse_deg"]
