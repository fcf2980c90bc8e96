"""MATLAB files, version 4 to 7.3: Noraxon's and LabChart's, and matrices with names and rates."""

from analysis.io.export import Export
from analysis.io.formats.mat import labchart, matrices, noraxon
from analysis.io.formats.mat.variables import load, version_of
from analysis.io.source import Source

NAME = "MAT"


def recognises(source: Source) -> bool:
    return version_of(source) is not None


def read(source: Source) -> list[Export]:
    variables = load(source)
    return (
        noraxon.activities(variables) or labchart.blocks(variables) or [matrices.export(variables)]
    )
