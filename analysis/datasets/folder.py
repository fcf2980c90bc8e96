"""Finding a data set's files, and splitting its people."""

from pathlib import Path

from analysis.errors import InputError


def files(data_dir: Path, pattern: str) -> list[Path]:
    found = sorted(data_dir.glob(pattern))
    if not found:
        raise InputError(
            f"{data_dir} holds no {pattern}. Give --data the folder of public recordings, "
            "laid out as docs/training.md describes."
        )
    return found


def is_held_out(position: int) -> bool:
    """Every third person of a data set, by file name, is kept out of all training."""
    return position % 3 == 1
