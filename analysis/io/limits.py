"""The limits on a recording's size and rate, checked before the memory is spent."""

from analysis.errors import ReadError

MAX_FILE_BYTES = 2 * 1024**3
MAX_DURATION_S = 4 * 3600
MAX_CHANNELS = 64  # of EMG; a file may hold other signals besides
MAX_AUXILIARY = 16  # forces, and signals that may be, in one file
MAX_COLUMNS = 4096  # signals of every kind, with their time columns
MAX_VALUES = 2**29  # samples over all signals: 2 GB as float32
MAX_UNPACKED_BYTES = 2 * 1024**3  # of a zip or a compressed MAT file
MAX_ZIP_FILES = 256
MAX_WORKBOOK_BYTES = 1024**3  # unpacked
MAX_LABEL_LENGTH = 100
MIN_RATE_HZ = 1.0
MAX_RATE_HZ = 100_000.0


def reader_bytes(file_bytes: int) -> int:
    """The memory that a reader in a child process may take."""
    return min(1024**3 + 60 * file_bytes, 12 * 1024**3)


def reader_seconds(file_bytes: int) -> float:
    """The time that it may take."""
    return 30 + file_bytes / 1e6


def check_size(size_bytes: int) -> None:
    if size_bytes > MAX_FILE_BYTES:
        raise ReadError(
            f"The file is {size_bytes / 1024**3:.1f} GB, and the limit is "
            f"{MAX_FILE_BYTES // 1024**3} GB. Export only the EMG channels, or a file a drill."
        )


def check_unpacked(size_bytes: int, limit_bytes: int) -> None:
    if size_bytes > limit_bytes:
        raise ReadError(
            f"The file unpacks to more than the limit of {limit_bytes // 1024**2:,} MB. "
            "Export only the EMG channels, or a file a drill."
        )


def check_values(count: int) -> None:
    if count > MAX_VALUES:
        raise ReadError(
            f"The file holds more than the limit of {MAX_VALUES:,} samples in all. "
            "Export only the EMG channels, or a file a drill."
        )


def check_columns(count: int) -> None:
    if count > MAX_COLUMNS:
        raise ReadError(
            f"The file has {count:,} columns or signals, and the limit is {MAX_COLUMNS:,}. "
            "Export the EMG channels alone, with a column a channel and a row a sample."
        )


def check_channels(count: int) -> None:
    if count > MAX_CHANNELS:
        raise ReadError(
            f"The recording has {count:,} EMG channels, and the limit is {MAX_CHANNELS}. "
            "Export only the channels of the screening."
        )


def check_duration(duration_s: float) -> None:
    if duration_s > MAX_DURATION_S + 1:
        raise ReadError(
            f"The recording lasts {duration_s / 3600:.1f} hours, and the limit is "
            f"{MAX_DURATION_S // 3600} hours. Check its rate, or export the screening alone."
        )


def check_rate(rate_hz: float) -> None:
    if not MIN_RATE_HZ <= rate_hz <= MAX_RATE_HZ:
        raise ReadError(
            f"A sampling rate of {rate_hz:g} Hz cannot be right. It must be from {MIN_RATE_HZ:g} "
            f"to {MAX_RATE_HZ:,.0f} Hz, and for raw EMG is usually 1000 or 2000."
        )
