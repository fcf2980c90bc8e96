"""A MAT file's variables as dictionaries, lists, strings and arrays, whatever its version."""

import re
import struct
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from analysis.io import limits, refusals
from analysis.io.source import Source

_COMPRESSED = 15
_SIGNATURES = {b"\0\1IM": 5, b"\1\0MI": 5, b"\0\2IM": 7.3, b"\2\0MI": 7.3}
_V4_TYPES = {10 * precision + is_text for precision in range(6) for is_text in (0, 1)}


def version_of(source: Source) -> float | None:
    """Version 4 has no signature. It opens with a variable's type, its size and its name."""
    if version := _SIGNATURES.get(source.head[124:128]):
        return version
    if not (name := re.match(rb"[A-Za-z]\w{0,62}\0", source.head[20:])):
        return None
    for order, machine in (("<", 0), (">", 1000)):
        kind, _, _, is_complex, name_bytes = struct.unpack_from(f"{order}5I", source.head)
        if kind - machine in _V4_TYPES and is_complex < 2 and name_bytes == name.end():
            return 4
    return None


def load(source: Source) -> dict[str, Any]:
    version = version_of(source)
    if version == 7.3:
        import h5py  # type: ignore[import-untyped]

        with h5py.File(source.path, "r", locking=False) as file:
            return dict(_from_hdf5(file, file))
    from scipy.io import loadmat

    if version == 5:  # version 4 is never packed
        limits.check_unpacked(sum(_unpacked_sizes(source)), limits.MAX_UNPACKED_BYTES)
    variables = loadmat(str(source.path), appendmat=False, simplify_cells=True)
    return {name: value for name, value in variables.items() if not name.startswith("__")}


def structs_in(value: object) -> list[dict[str, Any]]:
    """A struct, or those in an array of them."""
    if isinstance(value, dict):
        return [value]
    return [each for item in value for each in structs_in(item)] if isinstance(value, list) else []


def texts_in(value: object) -> list[str]:
    """A string, a matrix of characters or a cell of strings, as a list. Otherwise empty."""
    if isinstance(value, str):
        return [value.strip(" \0")]
    if isinstance(value, np.ndarray) and value.dtype.kind in "UO":
        value = list(value.ravel())
    if isinstance(value, list) and any(isinstance(each, str) for each in value):
        return [each.strip(" \0") if isinstance(each, str) else "" for each in value]
    return []


def numbers_in(value: object) -> np.ndarray:
    """A number or a real array, with at least one dimension. Otherwise empty."""
    if isinstance(value, int | float | np.number | np.ndarray):
        array = np.atleast_1d(value)
        if array.dtype.kind in "iuf":
            return array
    return np.empty(0)


def _unpacked_sizes(source: Source) -> Iterator[int]:
    """The size that each variable declares, read without unpacking it."""
    order = "<" if source.head[126:128] == b"IM" else ">"
    with source.path.open("rb") as file:
        at = 128
        while at + 8 <= source.size:
            file.seek(at)
            kind, size = struct.unpack(f"{order}II", file.read(8))
            at += 8 + size
            if at > source.size + 8 or not size:
                raise refusals.damaged("MAT", "it ends before its header says it should")
            if kind == _COMPRESSED:
                tag = zlib.decompressobj().decompress(file.read(min(size, 4096)), 8)
                size = struct.unpack(f"{order}II", tag)[1]
            yield size


def _from_hdf5(node: Any, file: Any) -> Any:
    import h5py

    # HDF5 can point into other files on this machine. MATLAB never does, so none is followed.
    if isinstance(node, h5py.Group):
        own = [key for key in node if isinstance(node.get(key, getlink=True), h5py.HardLink)]
        fields = {key: _from_hdf5(node[key], file) for key in own if not key.startswith("#")}
        if fields and node != file and all("MATLAB_class" not in node[key].attrs for key in fields):
            return [
                dict(zip(fields, row, strict=True)) for row in zip(*fields.values(), strict=True)
            ]
        return fields
    if node.external or node.is_virtual or node.attrs.get("MATLAB_empty"):
        return None
    limits.check_unpacked(node.nbytes, limits.MAX_UNPACKED_BYTES)
    values = np.asarray(node[()]).T
    if h5py.check_ref_dtype(node.dtype):
        return [_from_hdf5(file[reference], file) for reference in values.ravel()]
    if node.attrs.get("MATLAB_class") in (b"char", "char"):
        rows = [
            row.astype("<u2").tobytes().decode("utf-16-le", "replace")
            for row in np.atleast_2d(values)
        ]
        return rows[0] if len(rows) == 1 else rows
    return values.squeeze()
