"""A file to a recording."""

import os
from dataclasses import replace
from pathlib import Path

import numpy as np

from analysis.errors import ReadError
from analysis.io import archive, formats, limits, refusals
from analysis.io.assembly import assemble, check_given
from analysis.io.combining import combine
from analysis.io.isolation import read_isolated
from analysis.io.names.clues import NameClues, apply_clues, clues_from_name
from analysis.io.source import Source
from analysis.recording import Recording


def read(
    path: str | os.PathLike[str], rate_hz: float | None = None, unit: str | None = None
) -> Recording:
    """The EMG in a file, or in a zip of files. The format is told from the content.

    `rate_hz` and `unit` ("V", "mV" or "µV") supply what the file lacks. Where the file states its
    own, that wins and a warning says so, unless the file's unit is implausible for its values.

    Raises `ReadError`, or `UnknownRateError` if there is no rate. No message quotes the file's
    name or header, since either may name a person.
    """
    check_given(rate_hz, unit)
    source = Source(Path(path))
    try:
        if not source.path.is_file():
            raise ReadError("There is no file at that path. Check the path; zip a folder first.")
        limits.check_size(source.size)
        if archive.is_archive(source):
            return _read_archive(source, rate_hz, unit)
        return _read_file(source, clues_from_name(source.path.name), rate_hz, unit)
    except OSError as error:
        cause = error.strerror or "an input or output error"
        raise ReadError(f"The file could not be read ({cause}). Check it, and try again.") from None
    except MemoryError:
        raise refusals.too_big() from None


def _read_file(
    source: Source, clues: NameClues, rate_hz: float | None, unit: str | None
) -> Recording:
    if source.size < 100 and not source.head.strip(b" \t\r\n\0\xef\xbb\xbf\xff\xfe"):
        raise refusals.empty()
    reader = formats.reader_for(source)
    try:
        with np.errstate(all="ignore"):  # whatever overflows ends as a gap or a refusal
            isolate = reader in formats.ISOLATED
            exports = read_isolated(reader, source) if isolate else reader.read(source)
            recording = assemble(exports, rate_hz, unit)
    except (ReadError, MemoryError, OSError):
        raise
    except Exception as error:
        # A parser's own message may quote the file, so only its kind is passed on.
        cause = f"it is damaged or of an unknown variety ({type(error).__name__})"
        raise refusals.damaged(reader.NAME, cause) from None
    return apply_clues(recording, clues)


def _read_archive(source: Source, rate_hz: float | None, unit: str | None) -> Recording:
    recordings, skipped, values = [], 0, 0
    with archive.unpacked(source) as members:
        for position, (name, member) in enumerate(members, start=1):
            clues, folder = clues_from_name(name), clues_from_name(name.rpartition("/")[0])
            clues = replace(clues, drill=clues.drill or folder.drill)
            try:
                recordings.append(_read_file(member, clues, rate_hz, unit))
            except refusals.NothingToReadError:
                skipped += 1
                continue
            except ReadError as error:
                raise type(error)(f"File {position} of the zip, by name: {error}") from None
            values += sum(len(channel.samples) for channel in recordings[-1].channels)
            limits.check_values(values)
    if not recordings:
        raise refusals.NothingToReadError(
            "The zip holds no EMG recording in a format that Touchline reads. Zip the exported "
            "files themselves, not another zip or the software's own project."
        )
    recording = combine(recordings)
    passed_over = [f"The zip has files with no EMG, which were passed over: {skipped}."]
    return replace(recording, warnings=(*recording.warnings, *(passed_over if skipped else ())))
