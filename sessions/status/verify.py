"""Checking the stored files against the database. Touchline may be running."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import partial

from clubapp.storage.folder import files
from clubapp.storage.hashes import sha256_of
from sessions.models import AssessmentUpload, Purge, Result, Upload
from sessions.models.results import Layout
from sessions.screenings import cleaned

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
        if (fault := _fault(partial(_has_hash, name, sha256)))
        for owner in _owners(name)
    ]
    return Verification(len(raw), [*damage, *_damaged_results()], _strays(stored))


def _owners(name: str) -> list[str]:
    """None if they were erased meanwhile."""
    return [
        f"{noun} {pk}"
        for noun, model in _RAW.items()
        for pk in model.objects.filter(file=name).values_list(noun, flat=True)
    ]


def _fault(is_sound: Callable[[], bool]) -> Fault | None:
    try:
        return None if is_sound() else Fault.CHANGED
    except FileNotFoundError:
        return Fault.MISSING
    except OSError:
        files().check()  # an outage is no verdict on this file
        return Fault.UNREADABLE


def _has_hash(name: str, sha256: str) -> bool:
    with files().open(name) as file:
        return sha256_of(file) == sha256


def _damaged_results() -> Iterator[Finding]:
    """Analysing the session again remakes these."""
    for result in list(Result.objects.only("traces", "cleaned", "layout_json", "session")):
        traces, copy = result.traces.name or "", result.cleaned.name or ""
        faults = {traces: _fault(partial(_are_sound_traces, traces, result.layout))}
        if copy.endswith(cleaned.SUFFIX):
            fault = _fault(partial(cleaned.is_sound, copy))
            faults[copy] = None if fault is Fault.MISSING else fault  # a backup holds none
        for name, fault in faults.items():
            if fault and Result.objects.filter(pk=result.pk).exists():
                yield Finding(fault, name, f"session {result.session_id}")


def _are_sound_traces(name: str, layout: Layout) -> bool:
    if layout.sha256:
        return _has_hash(name, layout.sha256)
    return files().size(name) == layout.length * layout.row_bytes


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
