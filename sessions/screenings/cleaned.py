"""Cleaned signals, kept whole for a club's latest sessions so that a correction is quick.

A copy's name holds a digest of all that it was made from, so a stale one is never read. It ends
with the hash of its content, so a damaged one is never read either.
"""

import hashlib
import tempfile
from dataclasses import dataclass
from functools import partial
from importlib.metadata import version
from math import prod

import msgspec
import numpy as np
from django.conf import settings
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction

from analysis import Recording, Screening
from analysis.nn.versions import shipped_version
from analysis.recording import Channel, Hint
from analysis.signals import RATE_HZ, Signals
from clubapp.accounts.models import Club
from sessions.models import Result, Session
from sessions.models.channels import Setup
from sessions.uploads.channels import as_answered

KEPT = 30  # sessions a club: a morning's screenings
SUFFIX = ".hashed"  # release 0.1.0's copies have no hash, and are not read
_HASH_BYTES = 32
_MOST_BYTES = 2**27  # half an hour of eight channels
_SAMPLE = np.dtype("<f4")
_Outline = tuple[str, tuple[Hint, ...], tuple[float, ...], tuple[str, ...]]  # after the samples


@dataclass(frozen=True)
class Copy:
    recording: Recording  # at the working rate
    signals: Signals
    screening: Screening  # the last that was made of them


def copy_name(session: Session, applied: Setup) -> str:
    makers = (version("touchline"), shipped_version("detector"), shipped_version("denoiser"))
    files = [(each.sha256, each.clues) for each in session.uploads.all()]
    digest = hashlib.sha256(msgspec.json.encode([makers, files, applied], order="sorted"))
    return f"cleaned/{session.athlete_id}/{session.pk}-{digest.hexdigest()[:16]}{SUFFIX}"


def read_copy(session: Session) -> Copy | None:
    """The copy, if reading and cleaning the raw files now would give the same."""
    result = Result.objects.filter(session=session).exclude(cleaned="").first()
    if result is None:
        return None
    setup = as_answered(session).applied
    if setup != session.survey.applied or result.cleaned.name != copy_name(session, setup):
        return None
    screening, layout = result.screening(), result.layout
    try:
        content = _content(result.cleaned.name or "")
        shape = (2, len(screening.sensors), layout.length)
        samples = np.frombuffer(content, _SAMPLE, prod(shape))
        forces = np.frombuffer(content, _SAMPLE, prod(layout.force_shape), samples.nbytes)
        outline = msgspec.json.decode(content[samples.nbytes + forces.nbytes :], type=_Outline)
    except (OSError, ValueError, msgspec.DecodeError):
        return None
    raw, cleaned = samples.reshape(shape)
    channels = tuple(
        Channel(x.label, x.muscle, x.side, RATE_HZ, x.unit, row, x.gaps)
        for x, row in zip(screening.sensors, raw, strict=True)
    )
    force = screening.force_sensors, forces.reshape(layout.force_shape)
    signals = Signals(screening.sensors, raw, cleaned, layout.artefacts, *force)
    return Copy(Recording(channels, *outline), signals, screening)


def is_sound(name: str) -> bool:
    try:
        _content(name)
    except ValueError:
        return False
    return True


def _content(name: str) -> memoryview:
    """Raises `ValueError` if the copy has changed since it was written."""
    with default_storage.open(name) as file:
        whole = memoryview(file.read())
    if hashlib.sha256(whole[:-_HASH_BYTES]).digest() != whole[-_HASH_BYTES:]:
        raise ValueError("The cleaned copy does not match its hash.")
    return whole[:-_HASH_BYTES]


def write_copy(name: str, recording: Recording, signals: Signals) -> str:
    """The name it was saved under, or none if the recording is too long to keep twice."""
    if 2 * signals.raw.nbytes > _MOST_BYTES:
        return ""
    outline: _Outline = (recording.format, recording.hints, recording.joins_s, recording.warnings)
    with tempfile.TemporaryFile(dir=settings.FILE_UPLOAD_TEMP_DIR) as file:
        digest = hashlib.sha256()
        arrays = (signals.raw, signals.cleaned, signals.forces)
        samples = (np.ascontiguousarray(each, _SAMPLE).data for each in arrays if each.size)
        for part in (*samples, memoryview(msgspec.json.encode(outline))):
            file.write(part)
            digest.update(part)
        file.write(digest.digest())
        return default_storage.save(name, File(file))


def drop_old_copies(club: Club) -> None:
    kept = Result.objects.filter(session__athlete__club=club).exclude(cleaned="")
    for pk, name in kept.order_by("-created_at").values_list("pk", "cleaned")[KEPT:]:
        kept.filter(pk=pk).update(cleaned="")
        transaction.on_commit(partial(default_storage.delete, name), robust=True)
