"""A session's raw files as one recording, with the club's sensor set-up applied. Workers only."""

import hashlib
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import msgspec

from analysis import ReadError, Recording
from analysis.errors import UnknownRateError
from analysis.io import apply_clues, combine, read_part, refusals
from analysis.io.mapping import (
    as_auxiliary,
    remap,
    remap_forces,
    unresolved_channels,
    unresolved_forces,
)
from sessions.models import Session, Upload
from sessions.models.channels import Setup, Survey, SurveyedChannel, SurveyedForce
from sessions.screenings.traces.decimation import activity, excursion
from sessions.uploads.channels import setup_for
from sessions.uploads.stored import on_disk

NO_RATE = "The file does not state its sampling rate."
# Lets a file with no rate be opened for its labels and traces. It is never analysed so.
STAND_IN_RATE_HZ = 1000
TRACE_POINTS = 120


class Reading(NamedTuple):
    recording: Recording
    lacks_rate: bool  # in any of the files
    strays: list[Upload]  # the files that were passed over


def open_session(session: Session) -> tuple[Reading, Survey]:
    """The recording is fit to analyse only if the survey has no questions."""
    uploads = list(session.uploads.all())
    # The first reading takes nobody's word, so that files alike get the same signature.
    recording, lacks_rate, strays = _read_all(uploads, Setup())
    lacks_unit = any(channel.unit is None for channel in recording.channels)
    signature = _signature(recording, lacks_rate, lacks_unit)

    setup, remembered = setup_for(session, signature)
    survey = Survey(signature, recording.format, (), lacks_rate, lacks_unit).taking(setup)
    setup = survey.applied
    if setup.rate_hz or setup.unit:
        del recording  # two readings of a long file need not be in memory together
        recording = _read_all(uploads, setup).recording

    mapped = remap(remap_forces(recording, setup.forces), setup.channels)
    force_questions = unresolved_forces(mapped, answered=setup.forces)
    mapped = replace(mapped, warnings=mapped.warnings + force_questions)
    called_force = (as_auxiliary(x) for x in recording.channels if setup.forces.get(x.label))
    rate_question = (NO_RATE,) if lacks_rate and not setup.rate_hz else ()
    return Reading(mapped, lacks_rate, strays), replace(
        survey,
        channels=tuple(
            SurveyedChannel(
                each.label, each.muscle, each.side, activity([each.samples], TRACE_POINTS)
            )
            for each in recording.channels
        ),
        remembered=remembered,
        questions=rate_question + unresolved_channels(mapped),
        pauses=recording.pauses,
        forces=tuple(
            SurveyedForce(x.label, x.side, x.unit, x.is_force, excursion(x.samples, TRACE_POINTS))
            for x in (*recording.auxiliary, *called_force)
        ),
        force_questions=force_questions,
    )


def _signature(recording: Recording, lacks_rate: bool, lacks_unit: bool) -> str:
    channels = sorted(f"{each.label}|{each.muscle}|{each.side}" for each in recording.channels)
    described = msgspec.json.encode([recording.format, channels, lacks_rate, lacks_unit])
    return hashlib.sha256(described).hexdigest()


def _read_all(uploads: list[Upload], setup: Setup) -> Reading:
    """The files joined. One with no EMG or force is passed over, unless there is nothing else."""
    recordings, lacks_rate, count = [], False, len(uploads)
    strays: dict[int, refusals.NothingToReadError] = {}
    for at, upload in enumerate(uploads):
        try:
            with on_disk(upload) as path:
                recording, needed_rate = _read(path, setup)
        except refusals.NothingToReadError as error:
            strays[at] = error
        except ReadError as error:
            raise refusals.in_file(error, at, count) from None
        else:
            recordings.append(apply_clues(recording, upload.clues))
            lacks_rate |= needed_rate
    if not any(each.channels for each in recordings):
        raise refusals.in_file(strays.get(0, refusals.no_emg()), 0, count)
    joined = combine(recordings)
    notices = (refusals.passed_over(error, at, count) for at, error in strays.items())
    joined = replace(joined, warnings=(*notices, *joined.warnings))
    return Reading(joined, lacks_rate, [uploads[at] for at in strays])


def _read(path: Path, setup: Setup) -> tuple[Recording, bool]:
    """Reads one file. What it states itself stands, whatever the set-up says."""
    rate_hz = None
    try:
        recording = read_part(path)
    except UnknownRateError:
        rate_hz = setup.rate_hz or STAND_IN_RATE_HZ
        recording = read_part(path, rate_hz)
    if setup.unit and any(channel.unit is None for channel in recording.channels):
        recording = read_part(path, rate_hz, setup.unit)
    return recording, rate_hz is not None
