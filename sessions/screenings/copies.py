"""Knowing a session's recording by its samples, however it was saved. Workers only."""

from uuid import uuid4

from analysis import InputError, Recording
from analysis.io.fingerprint import are_same, fingerprint_of
from clubapp.storage.outages import outage_behind
from sessions.models import Session
from sessions.screenings.sensors.survey import open_session
from sessions.uploads.twins import warn_of_twins

_SAME_LENGTH_S = 1.0


def fingerprints_for(session: Session, recording: Recording) -> dict[Session, bytes]:
    """The session's own, after those of the athlete's that might be the same and have none.

    Release 0.1.0 took none, and reading all its files again would hold up a morning's uploads.
    """
    found = {}
    lacking = session.athlete.sessions.filter(
        recording_key=None,
        result__outline_json__duration_s__gte=recording.duration_s - _SAME_LENGTH_S,
        result__outline_json__duration_s__lte=recording.duration_s + _SAME_LENGTH_S,
    )
    for other in lacking.exclude(pk=session.pk).exclude(status__in=Session.PENDING):
        try:
            found[other] = fingerprint_of(open_session(other)[0].recording)
        except (InputError, FileNotFoundError) as error:
            if outage_behind(error):
                raise
    return found | {session: fingerprint_of(recording)}


def recognise(session: Session, fingerprint: bytes) -> None:
    """Gives it the key of the club's other sessions with that recording. Hold the club's lock."""
    row = Session.objects.filter(pk=session.pk)
    stored = row.values_list("fingerprint", "recording_key").first()
    if stored is None or (stored[1] and are_same(bytes(stored[0]), fingerprint)):
        return
    others = Session.objects.filter(athlete__club=session.athlete.club_id).exclude(pk=session.pk)
    known = others.exclude(recording_key=None).order_by("created_at")
    keys = (
        key
        for key, theirs in known.values_list("recording_key", "fingerprint")
        if are_same(fingerprint, bytes(theirs))
    )
    session.fingerprint, session.recording_key = fingerprint, next(keys, uuid4())
    row.update(fingerprint=fingerprint, recording_key=session.recording_key)
    warn_of_twins(session)
