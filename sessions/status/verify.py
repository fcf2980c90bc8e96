"""Checking the stored files against the database. Touchline may be running."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from clubapp.storage.folder import files
from sessions.models import AssessmentUpload, Purge, Result, Upload

_CHUNK = 2**20
_RAW: dict[str, type[Upload | AssessmentUpload]] = {
    "session": Upload,
    "assessment": AssessmentUpload,
}


class Fault(StrEnum):
    MISSING = "missing"
    CHANGED = "changed"
    UNREADABLE = "unreadable"
    STRAY = "stray"  # no record names it; nothing is lost


@dataclass(frozen=True)
class Finding:
    fault: Fault
    name: str
    owner: str = ""  # such as "session ID"


@dataclass(frozen=True)
class Verification:
    raw_files: int
    damage: list[Finding]
    strays: list[Finding]


def verify() -> Verification:
    files().check()
    # A file is stored before its row, so listing first gives those rows time to arrive.
    stored = set(files().names())
    raw = {row for model in _RAW.values() for row in model.objects.values_list("file", "sha256")}
    damage = [
        Finding(fault, name, owner)
        for name, sha256 in sorted(raw)
        if (fault := _raw_fault(name, sha256))
        for owner in _owners(name)
    ]
    return Verification(len(raw), [*damage, *_damaged_traces()], _strays(stored))


def _owners(name: str) -> list[str]:
    """None if they were erased meanwhile."""
    return [
        f"{noun} {pk}"
        for noun, model in _RAW.items()
        for pk in model.objects.filter(file=name).values_list(noun, flat=True)
    ]


def _raw_fault(name: str, sha256: str) -> Fault | None:
    digest = hashlib.sha256()
    try:
        with files().open(name) as file:
            for chunk in file.chunks(_CHUNK):
                digest.update(chunk)
    except FileNotFoundError:
        return Fault.MISSING
    except OSError:
        files().check()  # an outage is no verdict on this file
        return Fault.UNREADABLE
    return None if digest.hexdigest() == sha256 else Fault.CHANGED


def _damaged_traces() -> Iterator[Finding]:
    """By size alone: they have no hash, and analysing the session again remakes them."""
    for result in list(Result.objects.only("traces", "layout_json", "session")):
        name, layout = result.traces.name or "", result.layout
        try:
            if files().size(name) == layout.length * layout.row_bytes:
                continue
            fault = Fault.CHANGED
        except FileNotFoundError:
            fault = Fault.MISSING
        if Result.objects.filter(pk=result.pk).exists():
            yield Finding(fault, name, f"session {result.session_id}")


def _strays(stored: set[str]) -> list[Finding]:
    unnamed = stored.difference(
        *(model.objects.values_list("file", flat=True) for model in _RAW.values()),
        *Result.objects.values_list("traces", "cleaned"),
    )
    leaving = tuple(Purge.objects.values_list("prefix", flat=True))
    return [
        Finding(Fault.STRAY, name)
        for name in sorted(unnamed)
        if not name.startswith(leaving) and files().exists(name)
    ]
