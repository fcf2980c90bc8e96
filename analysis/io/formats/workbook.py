"""Excel workbooks. Each sheet is saved as text and read as that text would be.

So a vendor's CSV that was opened in Excel and saved again keeps its meaning.
"""

import csv
import re
import tempfile
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

from analysis.io import archive, formats, limits, refusals
from analysis.io.export import Export
from analysis.io.formats import plain_table, xsens
from analysis.io.names.drills import split_drill
from analysis.io.names.muscles import identify
from analysis.io.names.quantities import says_emg
from analysis.io.names.words import words_in
from analysis.io.source import Source

NAME = "xlsx"
_LONGEST_NOTES = 50  # rows: a sheet of settings or of test results


def recognises(source: Source) -> bool:
    return archive.is_workbook(source)


def read(source: Source) -> list[Export]:
    unpacked_bytes = sum(entry.file_size for entry in archive.entries(source))
    limits.check_unpacked(unpacked_bytes, limits.MAX_WORKBOOK_BYTES)
    sheets = list(_sheets(source))
    if not sheets:
        raise refusals.no_samples()
    lengths = {len(signal.samples) for sheet in sheets for signal in sheet.signals}
    lengths = {length for length in lengths if length > _LONGEST_NOTES}
    # Sheets of one length are taken for more channels, unless they are named for drills.
    if len(lengths) > 1 or any(split_drill(words_in(sheet.title))[0] for sheet in sheets):
        return sheets
    return [_told_apart(sheet, at + 1) for at, sheet in enumerate(sheets)] if sheets[1:] else sheets


def _sheets(source: Source) -> Iterator[Export]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

    with source.path.open("rb") as file, tempfile.TemporaryDirectory(prefix="touchline-") as folder:
        book = CalamineWorkbook.from_filelike(file)
        names = [each.name for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
        is_xsens, motion, rate_hz = xsens.is_one(names), {}, None
        for name in names:
            if is_xsens and xsens.is_unused(name):
                continue
            try:
                sheet = book.get_sheet_by_name(name)
            except CalamineError:
                raise refusals.damaged(NAME, "a sheet is damaged, or unpacks to too much") from None
            if is_xsens and xsens.is_information(name):
                rate_hz = xsens.rate_in(sheet.to_python(nrows=_LONGEST_NOTES))
                continue
            if sheet.height < 2:
                continue
            limits.check_columns(sheet.width)
            text = _as_text(sheet.iter_rows(), Path(folder, "sheet"))
            try:
                (export,) = formats.reader_for(text).read(text)
            except refusals.NothingToReadError:
                continue
            if is_xsens and xsens.is_wanted(name):
                motion[name] = export
                continue
            # Over several columns, a muscle in the sheet's name is the one tested, not recorded.
            about = name if len(export.signals) == 1 else "EMG" * says_emg(name)
            signals = (
                replace(each, description=each.description or about) for each in export.signals
            )
            # A vendor's layout keeps its name, by which an assessment knows its conventions.
            own_format = NAME if export.format == plain_table.NAME else export.format
            yield replace(export, format=own_format, signals=tuple(signals), title=name)
        if motion:
            yield xsens.joined(motion, rate_hz)


def _as_text(rows: Iterable[Iterable[object]], path: Path) -> Source:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter="\t", lineterminator="\n").writerows(
            map(_cell, row) for row in rows
        )
    return Source(path)


def _cell(value: object) -> object:
    if isinstance(value, float):
        return int(value) if value.is_integer() else value
    if isinstance(value, timedelta):
        return value.total_seconds()
    return " ".join(value.split()) if isinstance(value, str) else value


def _told_apart(sheet: Export, number: int) -> Export:
    """Label nameless columns by sheet, as EMG_VL!A. A sheet named otherwise may be an athlete's."""
    words = words_in(sheet.title)
    impersonal = all(word == "emg" or ("emg" in words and identify(word).muscle) for word in words)
    prefix = sheet.title if impersonal and re.search("[A-Za-z]", sheet.title) else f"Sheet{number}"
    signals = (
        each if each.labelled else replace(each, label=f"{prefix}!{each.label.split()[-1]}")
        for each in sheet.signals
    )
    return replace(sheet, signals=tuple(signals))
