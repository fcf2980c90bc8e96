"""The refusals that several readers share. None quotes the file: it may hold a person's name."""

from analysis.errors import ReadError


class NothingToReadError(ReadError):
    """There is no EMG here at all. Among a zip's files or a workbook's sheets, that is no fault."""


def empty() -> NothingToReadError:
    return NothingToReadError("The file is empty. Export the recording again.")


def not_a_recording() -> NothingToReadError:
    return NothingToReadError(
        "This file is not a recording in a format that Touchline reads. Export the raw signals "
        "from the recording software as CSV, C3D, EDF, MAT or xlsx."
    )


def no_samples() -> NothingToReadError:
    return NothingToReadError(
        "This file is not a recording: it has no rows of samples. Export the raw signals from the "
        "recording software, with a column a channel and a row a sample."
    )


def no_emg() -> NothingToReadError:
    return NothingToReadError(
        "The file holds no EMG, only other signals such as force, motion or ECG. Export it again "
        "with the EMG channels ticked, or put EMG or the muscle in those channels' names."
    )


def damaged(kind: str, cause: str = "it is damaged or was cut short") -> ReadError:
    return ReadError(f"This {kind} file cannot be read: {cause}. Export or copy it again.")


def too_big() -> ReadError:
    return ReadError(
        "The file needs more memory than Touchline allows for one of its size: it is damaged, or "
        "unpacks to too much. Export only the EMG channels, as CSV or C3D."
    )


def in_file(error: ReadError, at: int, count: int) -> ReadError:
    """The same error, saying which of several files is at fault. `at` counts from 0."""
    return error if count == 1 else type(error)(f"File {at + 1} of {count}: {error}")


def passed_over(error: NothingToReadError, at: int, count: int) -> str:
    cause = str(error).partition(". ")[0].rstrip(".")  # the remedy is for a file that is needed
    return f"File {at + 1} of {count} was passed over. {cause}."


CUT_SHORT = "The file ends before its header says it should. What is there was read."
