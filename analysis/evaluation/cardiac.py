"""Beats and JT against cardiologists' marks, in the MIT-BIH, QT and LUDB databases."""

from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import numpy as np

from analysis.arrays import Floats
from analysis.assessments.cardiac.course import course_of, over_known
from analysis.assessments.cardiac.measurement import Reading, read_ecg
from analysis.evaluation.figure import Figure
from analysis.io.all_signals import read_signals
from analysis.io.source import Source
from analysis.io.wfdb.annotations import annotations_in

# WFDB's annotation codes.
_BEATS = {*range(1, 14), 25, 30, 34, 35, 38, 41}
_T_WAVE, _WAVE_START, _WAVE_END = 27, 39, 40
_MATCH_S = 0.15
_JT_TARGET_MS = 25


class Marked(NamedTuple):
    path: Path  # of the header
    samples: Floats
    rate_hz: float

    @classmethod
    def at(cls, path: Path) -> "Marked":
        signals = read_signals([path])[0].signals
        return cls(path, np.array([each.samples for each in signals]), signals[0].rate_hz or 0)

    def reading(self) -> Reading:
        return read_ecg(self.samples, self.rate_hz)

    def marks(self, suffix: str) -> list[tuple[float, int]]:
        found = annotations_in(Source(self.path.with_suffix(suffix))) or []
        return [(sample / self.rate_hz, code) for sample, code in found]

    def beats_s(self, suffix: str = ".atr") -> Floats:
        return np.array([time_s for time_s, code in self.marks(suffix) if code in _BEATS])

    def jt(self, *suffixes: str) -> Floats:
        """Rows of a marked J point's time, and the JT that starts there."""
        rows = []
        for suffix in suffixes:
            marks = [each for each in self.marks(suffix) if each[1] != _WAVE_START]
            for run in zip(marks, marks[1:], marks[2:], marks[3:], strict=False):
                (_, j_s, _, end_s), (beat, *rest) = zip(*run, strict=True)
                if beat in _BEATS and rest == [_WAVE_END, _T_WAVE, _WAVE_END]:
                    rows.append((j_s, end_s - j_s))
        return np.array(rows)


def matched(marked_s: Floats, found_s: Floats) -> int:
    """How many marks have a beat of their own close by."""
    if not len(found_s):
        return 0
    nearest = np.searchsorted((found_s[1:] + found_s[:-1]) / 2, marked_s)
    return len(np.unique(nearest[np.abs(found_s[nearest] - marked_s) <= _MATCH_S]))


def jt_error_ms(reading: Reading, marks: Floats, where_marked: bool = False) -> float:
    course = course_of(reading)
    ours = course.at(marks[:, 0], course.jt_s) if where_marked else course.jt_s
    return 1000 * (over_known(ours, 50) - float(np.median(marks[:, 1])))


def figures(data: Path) -> Iterator[Figure]:
    mit, qt, ludb = (
        [Marked.at(x) for x in sorted((data / "assessments" / f"ecg-{name}").glob("*.hea"))]
        for name in ("mitbih", "qtdb", "ludb")
    )
    for record in mit:
        words = f"MIT-BIH {record.path.stem}"
        yield from _beats(f"{words}, tuned on", [record], [record.reading().beats_s])
        if find_spec("wfdb"):
            yield from _beats(f"{words}, by wfdb's XQRS on lead 1", [record], [_xqrs(record)])
        alone = read_ecg(record.samples[1], record.rate_hz).beats_s
        yield from _beats(f"{words}, lead 2 alone", [record], [alone])
    readings = [record.reading() for record in qt]
    yield from _beats("QT database, tuned on", qt, [each.beats_s for each in readings])
    for words, where_marked in (("where it is marked", True), ("whole records", False)):
        pairs = zip(qt, readings, strict=True)
        errors = [jt_error_ms(reading, x.jt(".q1c"), where_marked) for x, reading in pairs]
        yield from _jt(f"QT database, {words}, tuned on", np.array(errors))
    for words, parity in (("odd records, tuned on", 1), ("even records, held out", 0)):
        half = [record for record in ludb if int(record.path.stem) % 2 == parity]
        readings = [record.reading() for record in half]
        pairs = zip(half, readings, strict=True)
        errors = [jt_error_ms(reading, x.jt(".ii", ".v5")) for x, reading in pairs]
        yield from _jt(f"LUDB, {words}", np.array(errors))
        marks = [record.beats_s(".ii") for record in half]
        # The beats at each end of these records are not marked.
        inner = [
            x.beats_s[(x.beats_s > each[0] - _MATCH_S) & (x.beats_s < each[-1] + _MATCH_S)]
            for x, each in zip(readings, marks, strict=True)
        ]
        yield from _beats(f"LUDB, {words}", half, inner, ".ii")
    errors = [jt_error_ms(read_ecg(x.samples[1], x.rate_hz), x.jt(".ii")) for x in ludb]
    yield from _jt("LUDB, lead II alone", np.array(errors))
    yield from _motion(Marked.at(data / "electrode-motion" / "em.hea"))


def _beats(
    words: str, records: list[Marked], found: list[Floats], suffix: str = ".atr"
) -> Iterator[Figure]:
    marks = [record.beats_s(suffix) for record in records]
    right = sum(map(matched, marks, found))
    for measure, beats in (("Beat sensitivity", marks), ("Beat precision", found)):
        count = sum(map(len, beats))
        yield Figure(words, True, measure, 100 * right / count, "%", count)


def _jt(words: str, errors_ms: Floats) -> Iterator[Figure]:
    count, sizes = len(errors_ms), np.abs(errors_ms)
    for measure, value in (
        ("JT error: mean", np.nanmean(errors_ms)),
        ("JT error: SD", np.nanstd(errors_ms, ddof=1)),
        ("JT error: median size", np.nanmedian(sizes)),
        ("JT error: largest", np.nanmax(sizes)),
    ):
        yield Figure(words, True, measure, float(value), "ms", count)
    share = 100 * float(np.mean(sizes <= _JT_TARGET_MS))
    yield Figure(words, True, f"Records with JT within {_JT_TARGET_MS} ms", share, "%", count)


def _motion(noise: Marked) -> Iterator[Figure]:
    """This record has no ECG in it, so any heart rate is false."""
    length = round(10 * noise.rate_hz)
    windows = [
        noise.samples[:, at : at + length] for at in range(0, noise.samples.shape[1], length)
    ]
    for words, leads in (("one lead", 1), ("two leads", 2)):
        passed = [read_ecg(x[:leads], noise.rate_hz).readable_s > 0 for x in windows[:-1]]
        share, measure = 100 * float(np.mean(passed)), "10 s windows taken for an ECG"
        yield Figure(f"Electrode motion, {words}, tuned on", True, measure, share, "%", len(passed))


def _xqrs(record: Marked) -> Floats:
    """The library's detector, which ours is kept only for doing better than."""
    from wfdb.processing import xqrs_detect

    return np.asarray(
        xqrs_detect(record.samples[0], record.rate_hz, verbose=False) / record.rate_hz
    )
