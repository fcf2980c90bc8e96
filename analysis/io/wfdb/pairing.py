"""Finding a header's samples: by name on a disk, and by content among uploads, which have none."""

from collections.abc import Sequence
from pathlib import Path

from analysis.errors import ReadError
from analysis.io.source import Source
from analysis.io.wfdb.annotations import annotations_in
from analysis.io.wfdb.header import Channel, Header, header_in
from analysis.io.wfdb.record import Record, adds_up
from analysis.io.wfdb.samples import counts_in, frames_in

_PADDING_BYTES = 1024  # old files were filled up to a whole block


def files_of(path: Path) -> list[Path]:
    """All of a record's files for `100.hea`, `100.dat` or `100`. Any other path stands alone."""
    try:
        return _beside(path) or [path]
    except OSError:  # opening the path will say what is wrong
        return [path]


def records_among(sources: Sequence[Source]) -> tuple[dict[Path, Record], set[Path]]:
    """The records by their headers' paths, and all the files that are theirs."""
    headers = {x.path: header for x in sources if (header := header_in(x))}
    others = [x for x in sources if x.path not in headers]
    records = {
        path: Record(header, tuple(_samples_of(path, header, x, others) for x in header.files))
        for path, header in headers.items()
    }
    spent = {*records, *(source.path for record in records.values() for source in record.sources)}
    if records:
        spent |= {x.path for x in others if x.path not in spent and annotations_in(x) is not None}
    return records, spent


def _beside(path: Path) -> list[Path]:
    if not path.is_file():
        named = [Path(f"{path}{suffix}") for suffix in (".hea", ".HEA")]
    elif path.suffix.lower() in (".hea", ".dat"):
        named = [path.with_suffix(".HEA" if path.suffix.isupper() else ".hea")]
    else:
        return []
    found = next((each for each in named if each.is_file()), None)
    header = header_in(Source(found)) if found else None
    if not found or not header:
        return []
    files = [_named(found, channels) for channels in header.files]
    # A pair that was renamed still has the old name inside its header.
    files = [each if each.is_file() else found.with_suffix(".dat") for each in files]
    files = [found, *(each for each in files if each.is_file())]
    return files if path in files or not path.is_file() else []


def _named(header: Path, channels: Sequence[Channel]) -> Path:
    """Only ever a file in the header's own folder."""
    return header.parent / channels[0].file.replace("\\", "/").rpartition("/")[2]


def _samples_of(
    path: Path, header: Header, channels: Sequence[Channel], sources: Sequence[Source]
) -> Source:
    by_name = _named(path, channels) if path.suffix.lower() == ".hea" else None
    if named := next((x for x in sources if x.path == by_name and frames_in(x, channels)), None):
        return named
    fits = {x.path: fit for x in sources if (fit := _fit(header, channels, x))}
    best = [x for x in sources if fits.get(x.path) == max(fits.values(), default=0)]
    if not best:
        raise ReadError(
            "This is a WFDB header, but no file has the samples that it describes. Give the "
            "record's .dat file together with its .hea file."
        )
    if len({each.head for each in best}) > 1:
        raise ReadError(
            "Several files could hold this WFDB header's samples. Give one record at a time."
        )
    return best[0]


def _fit(header: Header, channels: Sequence[Channel], source: Source) -> int:
    """How surely these are the header's samples, from 0 for not at all."""
    held = frames_in(source, channels)
    if not held:
        return 0
    firsts = [int(each[0]) for each in counts_in(source, channels, 1)]
    stated = [channel.first for channel in channels]
    starts_rightly = firsts == stated
    if not header.frames:
        return 2 if starts_rightly else int(not any(stated) and annotations_in(source) is None)
    if not 0 <= held - header.frames <= _PADDING_BYTES:
        return int(starts_rightly and any(stated))  # cut short, or added to
    checked = adds_up(channels, counts_in(source, channels, header.frames))
    if checked:
        return 4
    return 3 if starts_rightly else 2 * (checked is None and not any(stated))
