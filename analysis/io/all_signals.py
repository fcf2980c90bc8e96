"""Files to every signal that they hold, EMG or not."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace

from analysis.io import archive, limits, refusals
from analysis.io.export import Export
from analysis.io.labels import unique_labels
from analysis.io.opening import opened, parsed
from analysis.io.source import Source


def read_signals(
    paths: Sequence[str | os.PathLike[str]], rate_hz: float | None = None
) -> list[Export]:
    """An export for each file, sheet or activity, in order. Labels are unique within one.

    `rate_hz` is given to signals that have none. Raises `ReadError`.
    """
    if rate_hz is not None:
        limits.check_rate(rate_hz)
    exports, values = [], 0
    for path in paths:
        with opened(path) as source:
            for export in _in_archive(source) if archive.is_archive(source) else _in_file(source):
                limits.check_values(values := values + sum(len(x.samples) for x in export.signals))
                exports.append(with_rate(_relabelled(export), rate_hz))
    if not exports:
        raise refusals.not_a_recording()
    return exports


def _in_file(source: Source) -> list[Export]:
    with parsed(source) as exports:
        return exports


def _in_archive(source: Source) -> Iterator[Export]:
    with archive.unpacked(source) as members:
        for _, member in members:
            try:
                yield from _in_file(member)
            except refusals.NothingToReadError:
                continue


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
