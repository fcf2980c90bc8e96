"""A file to a recording."""

import os
import re
from pathlib import Path

from analysis.errors import ReadError, UnknownRateError
from analysis.io.from_array import channels_from_array
from analysis.io.units import split_unit
from analysis.recording import Recording


def read(
    path: str | os.PathLike[str], rate_hz: float | None = None, unit: str | None = None
) -> Recording:
    import polars as pl

    try:
        with Path(path).open("rb") as file:
            head = file.read(4096).decode("latin-1")
        if head.startswith("File Name:"):
            found = re.findall(r"Channel \d+: '(.*)', (\d+) values, engineering units: mV", head)
            skip = [x.strip() for x in head.split("\n")].index("") + 1
            frame = pl.read_csv(path, separator="\t", has_header=False, skip_lines=skip, infer_schema_length=None)
            rows = frame.head(int(found[0][1]))[:, : len(found)].cast(pl.Float32).to_numpy().T
            labels = [label for label, _ in found]
            rate_hz = 1000 if "to 1000 samples" in head else rate_hz
        else:
            frame = pl.read_csv(path, infer_schema_length=1000)
            if frame.columns[0].lower().startswith("time"):
                rate_hz = round((len(frame) - 1) / (frame[-1, 0] - frame[0, 0]), 3)
                frame = frame[:, 1:]
            rows = frame.cast(pl.Float32).to_numpy().T
            labels = [split_unit(name)[0] for name in frame.columns]
    except Exception:
        raise ReadError("This file is not a recording. Export it again as CSV.") from None
    if rate_hz is None:
        raise UnknownRateError("The file does not state its sampling rate. Give the rate in Hz.")
    return Recording(channels_from_array(rows, rate_hz, labels), "Table")
