from analysis.recording import Hint
from tests.analysis.io.formats import binary_writers as binary
from tests.analysis.io.formats import text_writers as text
from tests.analysis.io.truth import EMG_MV, LABELS, PERSON, assert_is_the_truth

SAMPLES = EMG_MV.T.tolist()


def test_sheets_named_for_drills_are_joined_in_time(read_content):
    sheets = {"Hip extension": [LABELS, *SAMPLES], "Prone curls left": [LABELS, *SAMPLES]}

    recording = read_content(binary.xlsx(sheets), rate_hz=2000, unit="mV")

    assert (len(recording.channels), recording.joins_s) == (3, (1.0,))
    assert recording.hints == (Hint("hip_extension", 0, 1), Hint("prone_curls", 1, 2, "left"))


def test_nameless_columns_are_labelled_by_sheet_but_never_by_a_athletes_name(read_content):
    sheets = {"EMG_VL": SAMPLES, f"EMG {PERSON}": SAMPLES, "DNM": SAMPLES}

    recording = read_content(binary.xlsx(sheets), rate_hz=2000, unit="mV")

    assert [each.label for each in recording.channels][2:4] == ["EMG_VL!C", "Sheet2!A"]
    assert [each.muscle for each in recording.channels] == [None] * 6
    assert "Left out" in recording.warnings[0]


def test_a_vendors_csv_saved_as_a_workbook_keeps_its_meaning(read_content):
    sheet = [line.split(", ") for line in text.discover_1_4().splitlines()]

    assert_is_the_truth(read_content(binary.xlsx({"Sheet1": sheet})), per_mv=1)
