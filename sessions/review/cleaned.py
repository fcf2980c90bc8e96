"""Cleaned signals, kept whole for a club's latest sessions so that a correction is quick.

A copy's name holds a digest of all that it was made from, so a stale one is never read.
"""

import hashlib
import tempfile
from functools import partial
from importlib.metadata import version

import numpy as np
from django.conf import settings
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction

from analysis import Recording
from analysis.nn.versions import shipped_version
from analysis.signals import Signals
from clubapp.accounts.models import Club
from sessions.models import Result, Session

KEPT = 30  # sessions a club: a morning's screenings
_MOST_BYTES = 2**27  # half an hour of eight channels
_SAMPLE = np.dtype("<f4")


def copy_name(session: Session, recording: Recording) -> str:
    makers = (version("touchline"), shipped_version("detector"), shipped_version("denoiser"))
    digest = hashlib.sha256(repr(makers).encode())
    for x in recording.channels:
        digest.update(repr((x.label, x.muscle, x.side, x.rate_hz, x.unit, x.gaps)).encode())
        digest.update(np.ascontiguousarray(x.samples).data)
    return f"cleaned/{session.athlete_id}/{session.pk}-{digest.hexdigest()[:16]}"


def read_copy(session: Session, name: str) -> Signals | None:
    result = Result.objects.filter(session=session, cleaned=name).first()
    if result is None:
        return None
    try:
        with default_storage.open(name) as file:
            samples = np.frombuffer(file.read(), _SAMPLE)
        raw, cleaned = samples.reshape(2, len(result.layout.scales), result.layout.length)
    except (OSError, ValueError):
        return None
    return Signals(result.outline.sensors, raw, cleaned, result.layout.artefacts)


def write_copy(name: str, signals: Signals) -> str:
    """The name it was saved under, or none if the recording is too long to keep twice."""
    if 2 * signals.raw.nbytes > _MOST_BYTES:
        return ""
    with tempfile.TemporaryFile(dir=settings.FILE_UPLOAD_TEMP_DIR) as file:
        for samples in (signals.raw, signals.cleaned):
            file.write(np.ascontiguousarray(samples, _SAMPLE).data)
        return default_storage.save(name, File(file))


def drop_old_copies(club: Club) -> None:
    kept = Result.objects.filter(session__athlete__club=club).exclude(cleaned="")
    for pk, name in kept.order_by("-created_at").values_list("pk", "cleaned")[KEPT:]:
        kept.filter(pk=pk).update(cleaned="")
        transaction.on_commit(partial(default_storage.delete, name), robust=True)
