"""The traces file: bare 16-bit integers, samples x (raw, cleaned) x sensors.

Time runs down the file, so any stretch is one range of bytes, in any storage. Any force follows, as
floats: samples x channels.
"""

import errno
import tempfile

import numpy as np
from django.conf import settings
from django.core.files import File

from analysis.arrays import Floats
from analysis.signals import Signals
from clubapp.storage.folder import files
from clubapp.storage.hashes import sha256_of
from sessions.models.results import FORCE_SAMPLE, SAMPLE, Layout
from sessions.screenings.traces.decimation import extremes

_BLOCK = 2**16  # samples held in memory at once


class TracesLostError(Exception):
    def __init__(self) -> None:
        super().__init__(
            "The signals for this plot are missing from the server. The figures and the flag do "
            "not rest on them. Analyse the session again to remake them."
        )


def write_traces(name: str, signals: Signals) -> Layout:
    peaks = [
        max(float(np.abs(raw).max()), float(np.abs(cleaned).max())) or 1.0
        for raw, cleaned in zip(signals.raw, signals.cleaned, strict=True)
    ]
    scales = np.array(peaks, np.float32) / np.iinfo(SAMPLE).max
    length = signals.raw.shape[1]
    with tempfile.TemporaryFile(dir=settings.FILE_UPLOAD_TEMP_DIR) as file:
        for start in range(0, length, _BLOCK):
            part = slice(start, start + _BLOCK)
            block = np.stack([signals.raw[:, part].T, signals.cleaned[:, part].T], axis=1)
            file.write(np.rint(block / scales).astype(SAMPLE).tobytes())
        file.write(signals.forces.T.astype(FORCE_SAMPLE).tobytes())
        file.flush()
        sha256 = sha256_of(File(file))
        files().save(name, File(file))
    count, steps = signals.forces.shape
    return Layout(length, tuple(scales.tolist()), signals.artefacts, sha256, (count, steps))


def read_traces(name: str, layout: Layout, start: int, stop: int, step: int) -> Floats:
    """Values x (raw, cleaned) x sensors: the samples, or the extremes of every `step` of them."""
    shape = (2, len(layout.scales))
    block = step * max(1, _BLOCK // step)
    parts = []
    for at in range(start, stop, block):
        count = min(block, stop - at)
        data = _read(name, at * layout.row_bytes, count * layout.row_bytes)
        rows = np.frombuffer(data, SAMPLE).reshape(count, *shape)
        parts.append(rows if step == 1 else extremes(rows, step))
    values: Floats = np.concatenate(parts) * np.array(layout.scales)
    return values


def read_forces(name: str, layout: Layout, start: int, stop: int) -> Floats:
    """Samples x force channels."""
    count = layout.force_shape[0]
    row_bytes = count * FORCE_SAMPLE.itemsize
    at = layout.length * layout.row_bytes + start * row_bytes
    data = _read(name, at, (stop - start) * row_bytes)
    return np.frombuffer(data, FORCE_SAMPLE).reshape(-1, count)


def _read(name: str, start: int, size: int) -> bytes:
    try:
        data = files().read_range(name, start, size)
    except OSError as error:
        if error.errno not in (errno.ENOENT, errno.EINVAL):  # a bucket's word for past the end
            raise
        raise TracesLostError from None
    if len(data) < size:
        raise TracesLostError
    return data
