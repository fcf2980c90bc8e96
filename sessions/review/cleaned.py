"""Cleaned signals, kept whole for a club's latest sessions so that a correction is quick.

A copy's name holds a digest of all that it was made from, so a stale one is never read.
"""

import hashlib
import io
from functools import partial
from importlib.metadata import version

import numpy as np
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction

from analysis import Recording
from analysis.nn.versions import shipped_version
from analysis.signals import Signals
from clubapp.accounts.models import Club
from sessions.models import Result, Session

KEPT = 30  # sessions a club: a morning's screenings
_MOST_BYTES = 2**27  # half an hour of eight channels


def copy_name(session: Session, recording: Recording) -> str:
    makers = (version("touchline"), shipped_version("detector"), shipped_version("denoiser"))
    digest = hashlib.sha256(repr(makers).encode())
    for x in recording.channels:
        digest.update(repr((x.label, x.muscle, x.side, x.rate_hz, x.unit, x.gaps)).encode())
        digest.update(x.samples.tobytes())
    return f"cleaned/{session.athlete_id}/{session.pk}-{digest.hexdigest()[:16]}"


def read_copy(session: Session, name: str) -> Signals | None:
    result = Result.objects.filter(session=session, cleaned=name).first()
    if result is None:
        return None
    try:
        with default_storage.open(name) as file:
            raw, cleaned = np.load(io.BytesIO(file.read()))
    except (OSError, ValueError, EOFError):
        return None
    return Signals(result.outline.sensors, raw, cleaned, result.layout.artefacts)


def write_copy(name: str, signals: Signals) -> str:
    """The name it was saved under, or none if the recording is too long to keep twice."""
    if 2 * signals.raw.nbytes > _MOST_BYTES:
        return ""
    content = io.BytesIO()
    np.save(content, [signals.raw, signals.cleaned])
    return default_storage.save(name, ContentFile(content.getvalue()))


def drop_old_copies(club: Club) -> None:
    kept = Result.objects.filter(session__athlete__club=club).exclude(cleaned="")
    for pk, name in kept.order_by("-created_at").values_list("pk", "cleaned")[KEPT:]:
        kept.filter(pk=pk).update(cleaned="")
        transaction.on_commit(partial(default_storage.delete, name), robust=True)
