"""Ending a monitor, which files its ECG as an ordinary cardiac assessment."""

from contextlib import suppress
from datetime import timedelta
from tempfile import TemporaryFile
from zoneinfo import ZoneInfo

from django.conf import settings
from django.core.files import File
from django.db import transaction
from django.db.models import Exists, OuterRef
from django.utils import timezone

from analysis.assessments import kind_of
from analysis.errors import InputError
from analysis.live.feed import laid_out, write_table
from athletes.models import Athlete
from clubapp.accounts.access import Access
from clubapp.accounts.models import Membership
from sessions.assessments.kinds import choices_for
from sessions.live.alarms import note_silence
from sessions.live.monitors import KIND
from sessions.models import Assessment, Monitor, MonitorChunk
from sessions.uploads.intake import submit

ABANDONED_AFTER = timedelta(minutes=15)


def end(monitor: Monitor, ending: Monitor.Ending = Monitor.Ending.ENDED) -> Monitor:
    """Safe to repeat. The feed is closed first, so that no chunk arrives too late to be filed."""
    note_silence(monitor)
    with transaction.atomic():
        monitor = monitor.locked()
        if not monitor.ended_at:
            monitor.ended_at, monitor.ending = timezone.now(), ending
            monitor.save(update_fields=["ended_at", "ending"])
    _file(monitor)
    monitor.refresh_from_db()
    return monitor


def see_to_monitors() -> None:
    """For workers: notes the silences that nobody saw, and files what nobody ended."""
    now = timezone.now()
    for monitor in Monitor.objects.filter(ended_at=None).select_related("athlete"):
        with suppress(InputError):  # erased meanwhile
            if monitor.athlete.consent_withdrawn_on:
                end(monitor, Monitor.Ending.NO_CONSENT)
            elif now - (monitor.heard_at or monitor.created_at) > ABANDONED_AFTER:
                end(monitor, Monitor.Ending.ABANDONED)
            else:
                note_silence(monitor)
    has_chunks = Exists(MonitorChunk.objects.filter(monitor=OuterRef("pk")))
    for monitor in Monitor.objects.filter(has_chunks, ended_at__lt=now - timedelta(minutes=1)):
        _file(monitor)  # the process that ended it died, or met an outage


def _file(monitor: Monitor) -> None:
    """The chunks go only once the assessment is saved. Filing twice gives the same assessment."""
    chunks = [each.unpacked() for each in monitor.chunks.all()]
    if not chunks:
        return
    samples = laid_out(chunks, len(monitor.leads), 0, monitor.next_sample)
    club = monitor.athlete.club
    draft = Assessment(
        athlete=monitor.athlete,
        kind=KIND,
        date=timezone.localdate(monitor.created_at, ZoneInfo(club.time_zone)),
        settings=choices_for(club, kind_of(KIND)).settings,
        note="Recorded by a live monitor.",
    )
    # In the name of whoever started it, who may have left the club since.
    starter = Access(Membership(club=club, user=monitor.started_by), frozenset())
    with TemporaryFile(dir=settings.FILE_UPLOAD_TEMP_DIR) as table:
        write_table(samples, chunks[0].rate_hz, monitor.leads, table)
        try:
            filed: dict[str, object] = {
                "assessment": submit(starter, draft, [File(table, "live.csv")]).filing
            }
        except InputError:
            if Athlete.objects.filter(pk=monitor.athlete_id, consent_withdrawn_on=None).exists():
                raise
            filed = {"ending": Monitor.Ending.NO_CONSENT}
    with transaction.atomic():
        Monitor.objects.filter(pk=monitor.pk).update(**filed)
        monitor.chunks.all().delete()
