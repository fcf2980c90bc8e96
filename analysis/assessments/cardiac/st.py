"""The ST segment of each lead through the recording, with the leads derived from EASI."""

import warnings
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from analysis.arrays import Floats
from analysis.assessments.cardiac import leads
from analysis.assessments.cardiac.filters import samples_in
from analysis.assessments.cardiac.median_beat import AFTER, BEFORE
from analysis.assessments.cardiac.recording import Recording
from analysis.assessments.cardiac.settings import Rows

_IMPLAUSIBLE = (
    "The beats are too large or too small to be in the stated unit, so there is no ST level for "
    "{}. Check the unit or gain."
)
NO_MEDIAN_BEAT = "Too few beats are alike to measure their waves."


@dataclass(frozen=True, eq=False)
class Lead:
    """Each array has a value, or a median beat, for each stretch. NaN where it is not known."""

    name: str
    derived: bool
    beats: Floats
    level_mv: Floats
    slope_mv_s: Floats

    @property
    def words(self) -> str:
        return f"{self.name} (derived)" if self.derived else self.name


@dataclass(frozen=True, eq=False)
class Segments:
    leads: tuple[Lead, ...]
    missing: str  # why no lead has an ST level, or ""
    warnings: tuple[str, ...]


def segments_of(recording: Recording, easi_matrix: Rows) -> Segments:
    weights = leads.twelve_from_easi(easi_matrix)
    stretches, names = recording.reading.stretches, np.array(recording.names)
    if not stretches:
        return Segments((), NO_MEDIAN_BEAT, (NO_MEDIAN_BEAT,))
    beats = np.stack([each.beat for each in stretches], axis=1)
    with warnings.catch_warnings(action="ignore", category=RuntimeWarning):  # noisy leads are NaN
        levels = np.transpose([np.nanmedian(x.st_mv, axis=1) for x in stretches])
        slopes = np.transpose([np.nanmedian(x.st_slope_mv_s, axis=1) for x in stretches])
        complexes = np.nanmedian(beats[..., BEFORE - samples_in(0.1) : AFTER], axis=1)
    clear = np.asarray(np.isfinite(complexes).any(axis=1))
    wrong = clear & ~leads.plausible(complexes)
    if 2 * wrong.sum() >= clear.sum():  # the rest are then likely to share the fault
        wrong = clear
    notes = [recording.no_scale] if recording.no_scale else []
    if wrong.any() and not notes:
        notes.append(_IMPLAUSIBLE.format(", ".join(names[wrong])))
    unscaled = wrong | bool(recording.no_scale)
    levels[unscaled] = slopes[unscaled] = np.nan
    missing = "" if np.isfinite(levels).any() else notes[0] if notes else NO_MEDIAN_BEAT
    if not clear.all():
        notes.append(f"Flat or too noisy, and left out: {', '.join(names[~clear])}.")
    found = _leads(recording.names, False, beats, levels, slopes)
    present = [name for name in leads.EASI if name in recording.names]
    rows = [recording.names.index(name) for name in present]
    if len(rows) == len(leads.EASI) and np.isfinite(levels[rows]).all(axis=0).any():
        mixed = (np.tensordot(weights, each[rows], 1) for each in (beats, levels, slopes))
        found += _leads(leads.STANDARD, True, *mixed)
    elif rows:
        absent = ", ".join(name for name in leads.EASI if name not in present)
        reason = f"the file lacks {absent}" if absent else "ES, AS and AI must be clear and in mV"
        notes.append(f"The 12 leads were not derived from EASI: {reason}.")
    return Segments(found, missing, tuple(notes))


def _leads(names: tuple[str, ...], derived: bool, *arrays: Floats) -> tuple[Lead, ...]:
    return tuple(
        Lead(name, derived, beats, _steadied(levels), _steadied(slopes))
        for name, beats, levels, slopes in zip(names, *arrays, strict=True)
    )


def _steadied(values: Floats) -> Floats:
    """A median of three, so that one disturbed stretch sets no extreme."""
    steadied, known = values.copy(), np.isfinite(values)
    if known.sum() >= 3:
        steadied[known] = ndimage.median_filter(values[known], 3, mode="mirror")
    return steadied
