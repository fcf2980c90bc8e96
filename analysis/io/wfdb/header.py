"""A record's .hea file. Its name and comments, which may tell of a person, are never kept."""

import re
from dataclasses import dataclass
from itertools import groupby

from analysis.errors import ReadError
from analysis.io import limits, refusals
from analysis.io.source import Source

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_RECORD = re.compile(
    rf"[^\s/,;]+(?P<segments>/\d+)?\s+(?P<count>\d{{1,6}})"
    rf"(?:\s+(?P<rate>{_NUMBER})(?:/\S+)?(?:\s+(?P<frames>\d{{1,15}})(?:\s.*)?)?)?"
)
_SIGNAL = re.compile(
    r"(?P<file>\S*[^\s\d.,+eE-]\S*)\s+(?P<format>\d{1,3})(?:x(?P<per_frame>[1-9]\d{0,3}))?"
    r"(?::(?P<skew>\d{1,9}))?(?:\+(?P<offset>\d{1,12}))?"
    rf"(?:\s+(?P<gain>{_NUMBER})(?:\((?P<baseline>-?\d{{1,12}})\))?(?:/(?P<unit>\S*))?"
    r"(?:\s+\d+(?:\s+(?P<zero>-?\d{1,12})(?:\s+(?P<first>-?\d{1,12})"
    r"(?:\s+(?P<checksum>-?\d{1,12})(?:\s+\d+(?:\s+(?P<label>.*))?)?)?)?)?)?)?"
)
_DEFAULT_HZ = 250.0
_LONGEST_LINE = 500


@dataclass(frozen=True)
class Channel:
    file: str
    format: int
    per_frame: int  # samples
    skew: int  # frames by which it lags
    offset: int  # bytes before the file's samples
    gain: float  # counts in a unit; 0 if it was never calibrated
    baseline: int
    unit: str
    first: int | None  # the first count
    checksum: int | None
    label: str


@dataclass(frozen=True)
class Header:
    rate_hz: float  # of frames
    frames: int  # 0 if it does not say
    files: tuple[tuple[Channel, ...], ...]  # the channels of each file of samples


def header_in(source: Source) -> Header | None:
    """None if the file is no header."""
    stripped = (line.strip()[:_LONGEST_LINE] for line in source.opening.splitlines())
    lines = [line for line in stripped if line and not line.startswith("#")]
    record = _RECORD.fullmatch(lines[0]) if len(lines) > 1 else None
    if not record or source.size > len(source.head):
        return None
    if record["segments"] and len(lines) == 1 + int(record["segments"][1:20]):
        raise ReadError(
            "This WFDB record is made of several segments. Give the .hea and .dat files of one."
        )
    signals = [x for line in lines[1:] if (x := _SIGNAL.fullmatch(line))]
    # A table of numbers whose rows are named can look much the same.
    names_a_file = signals and re.search(r"\.[A-Za-z]\w*$", signals[0]["file"])
    if not signals or not (names_a_file or len(lines) == 1 + int(record["count"])):
        return None
    if len(signals) != int(record["count"]):
        raise refusals.damaged("WFDB header", "it does not describe each of its signals")
    limits.check_columns(len(signals))
    limits.check_rate(rate_hz := float(record["rate"] or _DEFAULT_HZ))
    files = groupby(map(_channel, signals), key=lambda channel: channel.file)
    return Header(rate_hz, int(record["frames"] or 0), tuple(tuple(each) for _, each in files))


def _channel(line: re.Match[str]) -> Channel:
    return Channel(
        file=line["file"],
        format=int(line["format"]),
        per_frame=int(line["per_frame"] or 1),
        skew=int(line["skew"] or 0),
        offset=int(line["offset"] or 0),
        gain=float(line["gain"] or 0),
        baseline=int(line["baseline"] or line["zero"] or 0),
        unit=line["unit"] or "mV",
        first=int(line["first"]) if line["first"] else None,
        checksum=int(line["checksum"]) if line["checksum"] else None,
        label=(line["label"] or "")[: limits.MAX_LABEL_LENGTH],
    )
