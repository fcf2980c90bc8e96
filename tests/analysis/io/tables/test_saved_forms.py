"""A table gives the same recording however it was saved."""

from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.analysis.io.truth import EMG_MV, LABELS, RATE_HZ, TIMES_S, assert_is_the_truth

BEFORE_MIDNIGHT = datetime(2026, 3, 1, 23, 59, 59, 600_000)
MOMENTS = [BEFORE_MIDNIGHT + timedelta(seconds=each) for each in TIMES_S]
TIMES = {
    "Time (s)": [f"{each:.4f}" for each in TIMES_S],
    "time": [f"{each + 812.3:.3f}" for each in TIMES_S],
    "Zeit [ms]": [f"{each * 1000:.1f}" for each in TIMES_S],
    "time_ms": [f"{each * 1000 + 5000:.1f}" for each in TIMES_S],
    "timestamp": [f"{each + 1_772_442_900:.4f}" for each in TIMES_S],
    "Timestamp": [f"{round(each * 1e6) + 1_772_442_900_000_000}" for each in TIMES_S],
    "Clock": [f"{each:%H:%M:%S.%f}" for each in MOMENTS],
    "When": [f"{each:%Y-%m-%d %H:%M:%S.%f}" for each in MOMENTS],
    "ISO": [f"{each:%Y-%m-%dT%H:%M:%S.%f}+01:00" for each in MOMENTS],
    "Rate (Hz)": [str(RATE_HZ)] * len(TIMES_S),
    "Sample": [str(each) for each in range(len(TIMES_S))],
}
UNITS = {"V": 1e-3, "mV": 1, "µV": 1e3, "uV": 1e3}


@dataclass
class Form:
    encoding: str
    delimiter: str
    line_end: str
    time: str
    unit: str
    number: str
    decimal_comma: bool
    sep_line: bool
    titles: bool
    units_row: bool
    blank_rows: bool
    trailing_separator: bool
    text_column: bool
    cut_row: bool
    quoted: bool

    def line(self, cells):
        quoted = (f'"{c}"' if self.quoted or self.delimiter[0] in c else c for c in cells)
        return self.delimiter.join(quoted) + self.delimiter * self.trailing_separator

    def content(self):
        heading = [
            self.time,
            *(each if self.units_row else f"{each} ({self.unit})" for each in LABELS),
        ]
        numbers = np.char.mod(self.number, EMG_MV.T * UNITS[self.unit]).tolist()
        rows = [[time, *row] for time, row in zip(TIMES[self.time], numbers, strict=True)]
        if self.decimal_comma:
            rows = [[cell.replace(".", ",") for cell in row] for row in rows]
        top = [heading, ["-", *[self.unit] * 3]] if self.units_row else [heading]
        if self.text_column:
            top = [[name, *row] for name, row in zip(("Phase", "-"), top, strict=False)]
            rows = [["échauffement léger", *row] for row in rows]
        lines = [self.line(row) for row in top + rows]
        if self.blank_rows:
            lines[700:700] = ["", self.delimiter * 3]
            lines.insert(len(top), "")
        if self.cut_row:
            lines.append(self.line(rows[-1][:-1]).rstrip(self.delimiter)[:-2])
        before = [f"sep={self.delimiter[0]}"] * self.sep_line
        before += ["Screening, MD+1; day 2", "Date: 02.03.2026", ""] * self.titles
        text = self.line_end.join(before + lines) + self.line_end * (not self.cut_row)
        return text.encode(self.encoding)


forms = st.builds(
    Form,
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]),
    delimiter=st.sampled_from([",", ";", "\t", " ", "   ", "|"]),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    time=st.sampled_from(list(TIMES)),
    unit=st.sampled_from(list(UNITS)),
    number=st.sampled_from(["%.7f", "%.6g", "%+.5E"]),
)


@settings(max_examples=120)
@given(form=forms)
def test_a_table_reads_the_same_however_it_is_saved(form, read_content):
    rate_hz = RATE_HZ if form.time == "Sample" else None

    assert_is_the_truth(read_content(form.content(), rate_hz=rate_hz))
