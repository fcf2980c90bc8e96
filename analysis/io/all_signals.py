"""Files to every signal that they hold, EMG or not."""

import os
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from analysis.errors import ReadError
from analysis.io import archive, limits, refusals, wfdb
from analysis.io.export import Export
from analysis.io.labels import unique_labels
from analysis.io.open_file import opened, parsed
from analysis.io.pauses import reopened
from analysis.io.source import Source


def read_signals(
    paths: Sequence[str | os.PathLike[str]], rate_hz: float | None = None
) -> list[Export]:
    """An export for each file, sheet or activity, in order. Labels are unique within one.

    A stray file among recordings keeps its place, as an export with no format and a warning.
    `rate_hz` is given to signals that have none. Raises `ReadError`.
    """
    if rate_hz is not None:
        limits.check_rate(rate_hz)
    exports, values = [], 0
    with ExitStack() as stack:
        files = []
        for at, path in enumerate(paths):
            with _blaming(at, len(paths)):
                files += _files_at(path, at, stack)
        for export in _exports(files, len(paths)):
            limits.check_values(values := values + sum(len(x.samples) for x in export.signals))
            exports.append(with_rate(_relabelled(export), rate_hz))
    return exports


class _File(NamedTuple):
    source: Source
    zipped: bool
    at: int  # among the paths


@contextmanager
def _blaming(at: int, count: int) -> Iterator[None]:
    try:
        yield
    except ReadError as error:
        raise refusals.in_file(error, at, count) from None


def _files_at(path: str | os.PathLike[str], at: int, stack: ExitStack) -> list[_File]:
    """They stay open together, since a WFDB record is spread over several."""
    sources = [stack.enter_context(opened(each)) for each in wfdb.files_of(Path(path))]
    if not archive.is_archive(sources[0]):
        return [_File(source, False, at) for source in sources]
    members = stack.enter_context(archive.unpacked(sources[0], keep=True))
    return [_File(member, True, at) for _, member in members]


def _exports(files: list[_File], count: int) -> Iterator[Export]:
    records, spent = wfdb.records_among([file.source for file in files])
    refusal, has_read = None, False
    for source, zipped, at in files:
        if source.path in spent and source.path not in records:
            continue
        with _blaming(at, count):
            try:
                record = records.pop(source.path, None)
                exports = [record.read()] if record else list(map(reopened, _in_file(source)))
            except refusals.NothingToReadError as error:
                if not zipped:
                    refusal = refusal or refusals.in_file(error, at, count)
                    yield Export(
                        "", (), warnings=(refusals.passed_over(error, at, count),), file=at
                    )
                continue
        has_read |= bool(exports)
        yield from (replace(each, file=at) for each in exports)
    if not has_read:
        raise refusal or _not_a_recording()


def _in_file(source: Source) -> list[Export]:
    try:
        with parsed(source) as exports:
            return exports
    except refusals.NothingToReadError:
        if source.opening or not source.size or source.head.startswith(b"PK"):
            raise
        raise _not_a_recording() from None


def _not_a_recording() -> refusals.NothingToReadError:
    return refusals.NothingToReadError(
        "This file is not a recording in a format that Touchline reads. Export the signals as CSV, "
        "C3D, EDF, MAT or xlsx. If it is the .dat file of a WFDB record, give its .hea file too."
    )


def _relabelled(export: Export) -> Export:
    labels = unique_labels(signal.label for signal in export.signals)
    pairs = zip(export.signals, labels, strict=True)
    return replace(export, signals=tuple(replace(signal, label=label) for signal, label in pairs))


def with_rate(export: Export, given_hz: float | None) -> Export:
    """Gives a rate to the signals that have none."""
    signals, warnings = [], list(export.warnings)
    for signal in export.signals:
        own_hz = signal.rate_hz
        if own_hz and given_hz and abs(given_hz / own_hz - 1) > 0.001:
            warnings.append(
                f"The file's own rate of {own_hz:g} Hz was used, not the {given_hz:g} Hz given."
            )
        signals.append(replace(signal, rate_hz=own_hz or given_hz))
        if rate_hz := signals[-1].rate_hz:
            limits.check_duration(len(signal.samples) / rate_hz)
    return replace(export, signals=tuple(signals), warnings=tuple(dict.fromkeys(warnings)))
