"""A C3D file's points: markers, and what a model has worked out from them, such as angles."""

import numpy as np

from analysis.io import limits
from analysis.io.export import Signal
from analysis.io.formats.c3d.layout import Header, chunks
from analysis.io.formats.c3d.parameters import Parameters, Processor, padded
from analysis.io.names.markers import without_subjects
from analysis.io.source import Source

# The kinds of a model's output, each with the unit that it has unless the file gives another.
_OUTPUTS = {"ANGLE": "deg", "FORCE": "N", "MOMENT": "Nmm", "POWER": "W", "SCALAR": None}


def point_signals(
    source: Source, header: Header, processor: Processor, parameters: Parameters, frames: int
) -> list[Signal]:
    """Three signals a point, such as "LKNE z". A point that was never seen gives none."""
    limits.check_columns(header.points)
    stored = np.empty((header.points, 3, frames), np.float32)
    done = 0
    for chunk in chunks(source, header, frames):
        raw = chunk[:, : header.point_bytes].tobytes()
        if header.value_bytes == 4:
            values = processor.floats(raw)
        else:
            values = processor.integers(raw, signed=True) * (header.point_scale or 1.0)
        points = values.reshape(len(chunk), header.points, 4)
        # A negative residual marks a hidden marker. Some writers put it at the origin instead.
        seen = (points[..., 3:] >= 0) & points[..., :3].any(axis=2, keepdims=True)
        stored[..., done : done + len(chunk)] = np.where(seen, points[..., :3], np.nan).transpose(
            1, 2, 0
        )
        done += len(chunk)
    labels = padded(parameters.texts("POINT:LABELS"), header.points, "")
    subjects = parameters.texts("SUBJECTS:LABEL_PREFIXES") + parameters.texts("SUBJECTS:NAMES")
    names = without_subjects(labels, subjects)
    outputs = {label: kind for kind in _OUTPUTS for label in parameters.texts(f"POINT:{kind}S")}
    rate_hz = header.frame_rate_hz if header.frame_rate_hz > 0 else parameters.number("POINT:RATE")
    signals: list[Signal] = []
    for at, (label, name) in enumerate(zip(labels, names, strict=True)):
        if np.isnan(stored[at]).all():
            continue
        kind = outputs.get(label, "ANGLE" if name.endswith("Angles") else "")
        stated = parameters.texts(f"POINT:{kind}_UNITS" if kind else "POINT:UNITS")
        unit = next(filter(None, stated), _OUTPUTS.get(kind))
        about = f"model {kind.lower()}" if kind else "marker"
        stem = name or f"Point {at + 1}"
        signals += (
            Signal(f"{stem} {axis}", row, round(rate_hz, 3) or None, unit, about, is_emg=False)
            for axis, row in zip("xyz", stored[at], strict=True)
        )
    return signals
