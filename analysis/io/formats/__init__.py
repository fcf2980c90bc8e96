"""The file formats. To add one, write a module that is a `Reader` and list it in `READERS`."""

from typing import Protocol

from analysis.io import refusals
from analysis.io.export import Export
from analysis.io.formats import (
    biometrics,
    biopac,
    bts,
    c3d,
    delsys_discover,
    delsys_emgworks,
    edf,
    gait_events,
    mat,
    motion_analysis,
    noraxon_csv,
    on_off,
    opensignals,
    opensim,
    plain_table,
    rp3,
    speedcoach,
    stroke_table,
    trc,
    vicon,
    workbook,
)
from analysis.io.source import Source


class Reader(Protocol):
    NAME: str

    def recognises(self, source: Source) -> bool:
        """Whether the content is of this format. Quick, and with no heavy import."""

    def read(self, source: Source) -> list[Export]:
        """Every signal in the file, in one part or several (sheets, activities)."""


# These lean on a library that trusts its input, so they run in a child process.
ISOLATED: tuple[Reader, ...] = (edf, mat, workbook, biopac)

# Only companion assessments have a use for what these hold.
WITHOUT_EMG: tuple[Reader, ...] = (trc, rp3, speedcoach, stroke_table, on_off, gait_events)

READERS: tuple[Reader, ...] = (
    *ISOLATED,
    c3d,
    delsys_discover,
    delsys_emgworks,
    noraxon_csv,
    vicon,
    bts,
    opensignals,
    biometrics,
    motion_analysis,
    opensim,
    *WITHOUT_EMG,
    plain_table,
)


def reader_for(source: Source) -> Reader:
    """The first reader that recognises the file."""
    for reader in READERS:
        if reader.recognises(source):
            return reader
    raise refusals.not_a_recording()
