"""A file to a recording."""

import os
from dataclasses import replace

from analysis.errors import ReadError
from analysis.io import archive, limits, refusals
from analysis.io.assembly import assemble, check_given
from analysis.io.join import combine
from analysis.io.names.clues import NameClues, apply_clues, clues_from_name
from analysis.io.open_file import opened, parsed
from analysis.io.source import Source
from analysis.recording import Recording


def read(
    path: str | os.PathLike[str], rate_hz: float | None = None, unit: str | None = None
) -> Recording:
    """The EMG and force in a file, or in a zip of files. The format is told from the content.

    `rate_hz` and `unit` ("V", "mV" or "µV") supply what the file lacks. Where the file states its
    own, that wins and a warning says so, unless the file's unit is implausible for its values.

    Raises `ReadError`, or `UnknownRateError` if there is no rate. No message quotes the file's
    name or header, since either may name a person.
    """
    recording = read_part(path, rate_hz, unit)
    if not recording.channels:
        raise refusals.no_emg()
    return recording


def read_part(
    path: str | os.PathLike[str], rate_hz: float | None = None, unit: str | None = None
) -> Recording:
    """As `read`, for one of several files to `combine`. It may hold force and no EMG."""
    check_given(rate_hz, unit)
    with opened(path) as source:
        if archive.is_archive(source):
            return _read_archive(source, rate_hz, unit)
        return _read_file(source, clues_from_name(source.path.name), rate_hz, unit)


def _read_file(
    source: Source, clues: NameClues, rate_hz: float | None, unit: str | None
) -> Recording:
    with parsed(replace(source, emg_only=True)) as exports:
        recording = assemble(exports, rate_hz, unit)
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
            values += sum(len(each.samples) for each in recordings[-1].auxiliary)
            limits.check_values(values)
    if not any(each.channels for each in recordings):
        raise refusals.NothingToReadError(
            "The zip holds no EMG recording in a format that Touchline reads. Zip the exported "
            "files themselves, not another zip or the software's own project."
        )
    recording = combine(recordings)
    passed_over = [f"The zip has files with no EMG, which were passed over: {skipped}."]
    return replace(recording, warnings=(*recording.warnings, *(passed_over if skipped else ())))
