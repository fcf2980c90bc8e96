"""Which signals are ECG leads, whether their size can be believed, and 12 leads from EASI."""

import re
from collections.abc import Sequence

import numpy as np

from analysis.arrays import Floats, Mask
from analysis.assessments.settings import SettingError
from analysis.io.export import Export, Signal
from analysis.io.units import is_other_quantity

STANDARD = ("I", "II", "III", "aVR", "aVL", "aVF", "V1", "V2", "V3", "V4", "V5", "V6")
EASI = ("ES", "AS", "AI")
# Rows I, II and V1 to V6; columns as in `EASI`.
EASI_MATRIX = (
    (0.026, -0.174, 0.701),
    (-0.002, 1.098, -0.763),
    (0.641, -0.391, 0.080),
    (1.229, -1.050, 1.021),
    (0.947, -0.539, 0.987),
    (0.525, 0.004, 0.841),
    (0.179, 0.278, 0.630),
    (-0.043, 0.431, 0.213),
)
# The six limb leads from I and II, by Einthoven's and Goldberger's relations.
_LIMBS = np.array([[1, 0], [0, 1], [-1, 1], [-0.5, -0.5], [1, -0.5], [-0.5, 1]])
_OTHERS = [f"{kind}{place}" for kind in ("ML", "MCL", "CM", "CC", "CS") for place in range(1, 7)]
_OTHERS += ["MLI", "MLII", "MLIII", "D3", "D4", "V7", "V8", "V9", "V3R", "V4R"]
_OTHERS += [f"V{place}V{place + 1}" for place in range(1, 6)]
_NAMES = {name.lower(): name for name in (*STANDARD, *EASI, *_OTHERS)}
_ECG = re.compile(r"(?<![a-z])e[ck]g|e[ck]g(?![a-z])|ele[ck]tro[ck]ardio")
_NOT_A_LEAD = re.compile(r"(?<![a-z])(hr|rr|bpm|rate|status|quality|marker|events?)(?![a-z])")
_PLAUSIBLE_MV = (0.1, 10.0)  # from a beat's lowest point to its highest


def name_of(label: str) -> str | None:
    """The lead that a label such as "ECG Lead ii" or "E-S" names."""
    bare = re.sub(r" #\d+$|e[ck]g|easi|lead|mod(ified)?|[\W_]", "", label.lower())
    return _NAMES.get(bare)


def ecg_in(export: Export) -> Sequence[Signal]:
    """Those that are named as leads. Failing that, up to 12 in a file with nothing else."""
    voltages = [x for x in export.signals if not is_other_quantity(x.unit)]
    voltages = [x for x in voltages if not _NOT_A_LEAD.search(x.label.lower())]
    named = [x for x in voltages if x.labelled and (name_of(x.label) or _says_ecg(x))]
    others = [x for x in voltages if not x.is_emg]
    return named or (others if len(others) <= len(STANDARD) else [])


def plausible(samples: Floats) -> Mask:
    """For each lead of a few seconds or of a median beat, whether its size can be in mV."""
    sizes = np.fmax.reduce(samples, axis=-1) - np.fmin.reduce(samples, axis=-1)
    return np.asarray((sizes >= _PLAUSIBLE_MV[0]) & (sizes <= _PLAUSIBLE_MV[1]))


def were_rescaled(leads: Sequence[Floats]) -> bool:
    """Leads that all span just the same range were each stretched to fit it."""
    spans = np.array([np.nanmax(x) - np.nanmin(x) for x in leads if np.isfinite(x).any()])
    spans = spans[spans > 0]
    if len(spans) > 2:
        return bool(np.ptp(spans) < 0.003 * spans.max())
    return bool(np.allclose(spans, 1, rtol=0, atol=1e-6))


def twelve_from_easi(matrix: Sequence[Sequence[float]]) -> Floats:
    """The weights of ES, AS and AI in each of `STANDARD`."""
    weights = np.array(matrix, float)
    if weights.shape == (12, 3):
        return weights
    if weights.shape != (8, 3):
        raise SettingError(
            "easi_matrix",
            "EASI matrix: it takes 8 rows (I, II and V1 to V6) or all 12, each with the weights "
            "of ES, AS and AI.",
        )
    return np.vstack([_LIMBS @ weights[:2], weights[2:]])


def _says_ecg(signal: Signal) -> bool:
    return bool(_ECG.search(signal.label.lower()) or _ECG.search(signal.description.lower()))
