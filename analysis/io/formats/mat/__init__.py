"""MATLAB files, version 5 to 7.3: Noraxon's records, and matrices with names and rates."""

from analysis.io.export import Export
from analysis.io.formats.mat import matrices, noraxon
from analysis.io.formats.mat.variables import load
from analysis.io.source import Source

NAME = "MAT"


def recognises(source: Source) -> bool:
    return source.head[124:128] in (b"\0\1IM", b"\1\0MI", b"\0\2IM", b"\2\0MI")


def read(source: Source) -> list[Export]:
    variables = load(source)
    return noraxon.activities(variables) or [matrices.export(variables)]
