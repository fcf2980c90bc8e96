"""Files to recordings: the readers, muscle names, joining of files, and signal quality."""

from analysis.io.checks import check_quality
from analysis.io.join import combine
from analysis.io.mapping import (
    ForceUse,
    remap,
    remap_forces,
    unresolved_channels,
    unresolved_forces,
)
from analysis.io.names.clues import NameClues, apply_clues, clues_from_name
from analysis.io.reader import read, read_part

__all__ = [
    "ForceUse",
    "NameClues",
    "apply_clues",
    "check_quality",
    "clues_from_name",
    "combine",
    "read",
    "read_part",
    "remap",
    "remap_forces",
    "unresolved_channels",
    "unresolved_forces",
]
