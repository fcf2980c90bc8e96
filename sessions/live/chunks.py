"""Receiving a chunk of ECG. It is read in its own request, so it never waits in the queue."""

from datetime import timedelta
from enum import StrEnum, auto

import numpy as np
from django.db import transaction
from django.utils import timezone

from analysis.live.alarms import Reading
from analysis.live.feed import Chunk, laid_out, most_samples
from analysis.live.window import LEAST_S, WINDOW_S, read_window
from sessions.live import alarms
from sessions.live.finish import end
from sessions.live.monitors import FeedConflictError, require_running
from sessions.models import Monitor

MOST_CHUNKS = 60_000  # four a second for four hours
READ_EVERY_S = 0.9  # at most, so that short chunks cost little more than long ones
CLOCK_TOLERANCE = 1.01  # a device that samples a little slowly is not falling behind


class Placing(StrEnum):
    NEXT = auto()
    AFTER_GAP = auto()
    LATE = auto()  # it fills a gap
    REPEAT = auto()


def receive(monitor: Monitor, chunk: Chunk) -> Placing:
    """Raises `FeedConflictError` rather than put a sample anywhere but in its own place."""
    if monitor.athlete.consent_withdrawn_on:
        monitor = end(monitor, Monitor.Ending.NO_CONSENT)
    placing = _placing(monitor, chunk)
    if placing is Placing.REPEAT:
        return placing
    _require_room(monitor, chunk)
    alarms.note_silence(monitor)
    reading = None if placing is Placing.LATE else _read(monitor, chunk)  # before the lock: slow
    with transaction.atomic():
        monitor = monitor.locked()
        placing = _placing(monitor, chunk)
        if placing is not Placing.REPEAT:
            _store(monitor, chunk, reading)
    return placing


def _placing(monitor: Monitor, chunk: Chunk) -> Placing:
    require_running(monitor)
    if monitor.leads and (monitor.rate_hz, tuple(monitor.leads)) != (chunk.rate_hz, chunk.leads):
        raise FeedConflictError(
            f"This feed has the leads {', '.join(monitor.leads)} at {monitor.rate_hz:g} Hz. "
            "To change either, end it and start a new monitor."
        )
    if chunk.start >= monitor.next_sample:
        return Placing.NEXT if chunk.start == monitor.next_sample else Placing.AFTER_GAP
    held = monitor.chunks_over(chunk.start, chunk.stop)
    if not held:
        return Placing.LATE
    if held[0].start == chunk.start and np.array_equal(
        held[0].samples, chunk.samples, equal_nan=True
    ):
        return Placing.REPEAT
    raise FeedConflictError(
        f"Samples {held[0].start} to {held[0].stop - 1} came in another chunk. A retry must be the "
        f"same chunk, and the next new sample is {monitor.next_sample}. If the device has "
        "restarted its count, start a new monitor."
    )


def _require_room(monitor: Monitor, chunk: Chunk) -> None:
    most = most_samples(chunk.rate_hz, len(chunk.leads))
    runs_over = chunk.stop > most and chunk.start == monitor.next_sample
    if runs_over or monitor.chunk_count >= MOST_CHUNKS:
        require_running(end(monitor, Monitor.Ending.FULL))
    if chunk.stop > most:  # a wild number must not end a good feed
        raise FeedConflictError(
            f"This feed can hold samples 0 to {most - 1}. Count from 0 at the feed's start."
        )


def _read(monitor: Monitor, chunk: Chunk) -> Reading | None:
    at_s = chunk.stop / chunk.rate_hz
    if at_s < max(LEAST_S, monitor.watch.reading.at_s + READ_EVERY_S):
        return None
    start = max(0, chunk.stop - round(WINDOW_S * chunk.rate_hz))
    chunks = [*monitor.chunks_over(start, chunk.start), chunk]
    window = laid_out(chunks, len(chunk.leads), start, chunk.stop)
    return read_window(window, chunk.rate_hz, chunk.leads, at_s)


def _store(monitor: Monitor, chunk: Chunk, reading: Reading | None) -> None:
    monitor.chunks.create(start=chunk.start, stop=chunk.stop, samples=chunk.samples.tobytes())
    changes: dict[str, object] = {"chunk_count": monitor.chunk_count + 1}
    if chunk.stop > monitor.next_sample:
        now = timezone.now()
        advance = timedelta(seconds=(chunk.stop - monitor.next_sample) / chunk.rate_hz)
        # Old samples that arrive late must not pass for the present.
        monitor.sampled_at = min(now, (monitor.sampled_at or now) + advance * CLOCK_TOLERANCE)
        monitor.heard_at, monitor.next_sample = now, chunk.stop
        monitor.rate_hz, monitor.leads = chunk.rate_hz, list(chunk.leads)
        if reading:
            monitor.watch = monitor.watch.after(reading, monitor.limits)
        alarms.bring_up_to_date(monitor)
        moved = ("sampled_at", "heard_at", "next_sample", "rate_hz", "leads", "watch_json")
        changes |= {name: getattr(monitor, name) for name in moved}
    Monitor.objects.filter(pk=monitor.pk).update(**changes)  # `save` would add an audit entry
