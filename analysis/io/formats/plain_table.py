"""Any delimited text with a column a channel and a row a sample."""

import re
from dataclasses import replace

import numpy as np

from analysis.io.export import Export
from analysis.io.names.markers import without_subjects
from analysis.io.source import Source
from analysis.io.tables.headings import plain_headings, rate_in_words
from analysis.io.tables.signals import export_from
from analysis.io.tables.table import Table, read_table

NAME = "text table"


def recognises(source: Source) -> bool:
    return bool(source.opening) and not source.opening.startswith(("%PDF", "<", "{"))


def read(source: Source) -> list[Export]:
    table = read_table(source.blocks())
    export = export_from(table, plain_headings(table), NAME)
    return [export if source.emg_only else _without_subject(_timed_by_frames(export, table))]


def _timed_by_frames(export: Export, table: Table) -> Export:
    """A cameras' rate says nothing of EMG beside it, unless each row is one of their frames."""
    rate_hz = rate_in_words(table.stated(r"(?:frame[ _-]?rate|fps)(?: ?[(\[](?:hz|fps)[)\]])?"))
    frames = next((x.samples for x in export.signals if re.match(r"(?i)frames?\b", x.label)), None)
    if not rate_hz or frames is None or len(frames) < 2:
        return export
    numbered = np.flatnonzero(np.isfinite(frames))
    if (np.diff(frames[numbered]) != np.diff(numbered)).any():
        return export
    signals = (replace(each, rate_hz=each.rate_hz or rate_hz) for each in export.signals)
    return replace(export, signals=tuple(signals))


def _without_subject(export: Export) -> Export:
    """Motion-capture software heads a coordinate "John:LKNE X"."""
    signals = (
        replace(each, label=without_subjects([each.label])[0])
        if re.fullmatch(r"(?i)[^:]+:[a-z][\w.]*[ _.][xyz]", each.label)
        else each
        for each in export.signals
    )
    return replace(export, signals=tuple(signals))
