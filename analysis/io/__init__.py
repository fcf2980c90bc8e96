"""Files to recordings: the readers, muscle names, joining of files, and signal quality."""

from analysis.io.checks import check_quality
from analysis.io.join import combine
from analysis.io.mapping import remap, unresolved_channels
from analysis.io.names.clues import NameClues, apply_clues, clues_from_name
from analysis.io.reader import read

__all__ = [
    "NameClues",
    "apply_clues",
    "check_quality",
    "clues_from_name",
    "combine",
    "read",
    "remap",
    "unresolved_channels",
]
