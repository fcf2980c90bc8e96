"""A session's raw files as one recording, with the club's sensor set-up applied. Workers only."""

import hashlib
from dataclasses import replace
from pathlib import Path

import msgspec

from analysis import ReadError, Recording
from analysis.errors import UnknownRateError
from analysis.io import apply_clues, combine, read, remap, unresolved_channels
from sessions.models import Session, Upload
from sessions.models.channels import Setup, Survey, SurveyedChannel
from sessions.screenings.traces.decimation import activity
from sessions.uploads.local_files import on_disk

NO_RATE = "The file does not state its sampling rate."
# Lets a file with no rate be opened for its labels and traces. It is never analysed so.
STAND_IN_RATE_HZ = 1000
TRACE_POINTS = 120


def open_session(session: Session) -> tuple[Recording, Survey]:
    """The recording, fit to analyse only if the survey has no questions."""
    uploads = list(session.uploads.all())
    # The first reading takes nobody's word, so that files alike get the same signature.
    recording, lacks_rate = _read_all(uploads, Setup())
    lacks_unit = any(channel.unit is None for channel in recording.channels)
    signature = _signature(recording, lacks_rate, lacks_unit)

    setup, remembered = setup_for(session, signature, lacks_rate, lacks_unit)
    if setup.rate_hz or setup.unit:
        del recording  # two readings of a long file need not be in memory together
        recording, _ = _read_all(uploads, setup)

    mapped = remap(recording, setup.channels)
    rate_question = (NO_RATE,) if lacks_rate and not setup.rate_hz else ()
    return mapped, Survey(
        signature=signature,
        format=recording.format,
        channels=tuple(
            SurveyedChannel(
                each.label, each.muscle, each.side, activity([each.samples], TRACE_POINTS)
            )
            for each in recording.channels
        ),
        lacks_rate=lacks_rate,
        lacks_unit=lacks_unit,
        applied=setup,
        remembered=remembered,
        questions=rate_question + unresolved_channels(mapped),
    )


def setup_for(
    session: Session, signature: str, lacks_rate: bool, lacks_unit: bool
) -> tuple[Setup, bool]:
    """What to apply to the session's files, and whether the club's memory has a part in it."""
    known = session.club_setups(signature).first()
    setup = session.setup.over(known.setup) if known else session.setup
    setup = replace(
        setup,
        rate_hz=setup.rate_hz if lacks_rate else None,
        unit=setup.unit if lacks_unit else None,
    )
    return setup, known is not None and setup != session.setup


def _signature(recording: Recording, lacks_rate: bool, lacks_unit: bool) -> str:
    channels = sorted(f"{each.label}|{each.muscle}|{each.side}" for each in recording.channels)
    described = msgspec.json.encode([recording.format, channels, lacks_rate, lacks_unit])
    return hashlib.sha256(described).hexdigest()


def _read_all(uploads: list[Upload], setup: Setup) -> tuple[Recording, bool]:
    """The files joined, and whether any of them lacks its rate."""
    recordings, lacks_rate = [], False
    for upload in uploads:
        try:
            with on_disk(upload) as path:
                recording, needed_rate = _read(path, setup)
        except ReadError as error:
            if len(uploads) == 1:
                raise
            raise ReadError(f"File {upload.position + 1} of {len(uploads)}: {error}") from error
        recordings.append(apply_clues(recording, upload.clues))
        lacks_rate |= needed_rate
    return combine(recordings), lacks_rate


def _read(path: Path, setup: Setup) -> tuple[Recording, bool]:
    """Reads one file. What it states itself stands, whatever the set-up says."""
    rate_hz = None
    try:
        recording = read(path)
    except UnknownRateError:
        rate_hz = setup.rate_hz or STAND_IN_RATE_HZ
        recording = read(path, rate_hz)
    if setup.unit and any(channel.unit is None for channel in recording.channels):
        recording = read(path, rate_hz, setup.unit)
    return recording, rate_hz is not None
