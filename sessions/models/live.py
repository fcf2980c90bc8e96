from dataclasses import fields
from datetime import timedelta

import numpy as np
from django.conf import settings
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone

from analysis.errors import InputError
from analysis.live.alarms import Cause, Limits, Reading, Watch
from analysis.live.feed import LONGEST_CHUNK_S, Chunk
from athletes.models import Athlete
from clubapp.accounts.scope import ClubRecord, Scope
from sessions.models.fields import Stored

SILENCE = timedelta(seconds=5)
LIMITS = tuple(each.name for each in fields(Limits))
CAUSES = [
    (Cause.HEART_RATE_HIGH.value, "Heart rate high"),
    (Cause.HEART_RATE_LOW.value, "Heart rate low"),
    (Cause.ST_HIGH.value, "ST high"),
    (Cause.ST_LOW.value, "ST low"),
    (Cause.UNREADABLE.value, "No beats can be read"),
    (Cause.FEED_STOPPED.value, "Feed stopped"),
    (Cause.FEED_BEHIND.value, "Feed behind"),
]


def _within(low: float, high: float) -> list[MinValueValidator | MaxValueValidator]:
    return [MinValueValidator(low), MaxValueValidator(high)]


class Monitor(ClubRecord):
    """One athlete's live ECG, from its start until it is filed as an assessment."""

    scope = Scope.of_athlete("athlete")  # `monitors.watchable` adds what is shared with coaches

    class State(models.TextChoices):
        WAITING = "waiting", "Waiting for the device"
        LIVE = "live", "Live"
        BEHIND = "behind", "Feed behind"
        STOPPED = "stopped", "Feed stopped"
        ENDED = "ended", "Ended"

    class Ending(models.TextChoices):
        ENDED = "ended", "It was ended."
        ABANDONED = "abandoned", "It ended by itself, after a long time with no ECG."
        FULL = "full", "It reached the longest that a feed may be."
        NO_CONSENT = "no_consent", "The athlete withdrew consent, so its ECG was not kept."

    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="monitors")
    started_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    shared = models.BooleanField(
        "shared with coaches",
        default=False,
        help_text="The athlete's coaches see the ECG, its figures and its alarms while it runs.",
    )
    heart_rate_low_bpm = models.PositiveSmallIntegerField(
        "lowest heart rate (bpm)", default=Limits.heart_rate_low_bpm, validators=_within(30, 150)
    )
    heart_rate_high_bpm = models.PositiveSmallIntegerField(
        "highest heart rate (bpm)", default=Limits.heart_rate_high_bpm, validators=_within(60, 240)
    )
    st_low_mv = models.FloatField(
        "lowest ST level (mV)", default=Limits.st_low_mv, validators=_within(-1, -0.05)
    )
    st_high_mv = models.FloatField(
        "highest ST level (mV)", default=Limits.st_high_mv, validators=_within(0.05, 1)
    )

    # The first chunk sets these two.
    rate_hz = models.FloatField(null=True, blank=True)
    leads = models.JSONField(default=list, blank=True)
    next_sample = models.PositiveIntegerField(default=0)
    chunk_count = models.PositiveIntegerField(default=0)
    heard_at = models.DateTimeField(null=True, blank=True)  # when the newest sample arrived
    sampled_at = models.DateTimeField(null=True, blank=True)  # the latest it can have been taken
    watch_json = models.JSONField(default=dict, blank=True)

    ended_at = models.DateTimeField(null=True, blank=True)
    ending = models.CharField(max_length=16, choices=Ending, blank=True)
    assessment = models.ForeignKey(
        "screenings.Assessment", models.SET_NULL, null=True, blank=True, related_name="monitors"
    )

    watch = Stored(Watch, "watch_json")

    class Meta:
        ordering = ["-created_at"]
        constraints = [
            models.UniqueConstraint(
                fields=["athlete"],
                condition=models.Q(ended_at=None),
                name="one_running_monitor_an_athlete",
            )
        ]

    def __str__(self) -> str:
        return f"Monitor of {self.created_at:%Y-%m-%d}"

    def get_absolute_url(self) -> str:
        return reverse("monitor", args=[self.pk])

    @property
    def limits(self) -> Limits:
        return Limits(*(getattr(self, name) for name in LIMITS))

    @property
    def duration_s(self) -> float:
        return self.next_sample / self.rate_hz if self.rate_hz else 0

    @property
    def state(self) -> State:
        """By the clock, so that it is right even when nothing can be written."""
        if self.ended_at:
            return self.State.ENDED
        if not (self.heard_at and self.sampled_at):
            return self.State.WAITING
        if timezone.now() - self.heard_at > SILENCE:
            return self.State.STOPPED
        return self.State.BEHIND if self.heard_at - self.sampled_at > SILENCE else self.State.LIVE

    @property
    def age_s(self) -> float | None:
        """Of the newest sample."""
        return (timezone.now() - self.sampled_at).total_seconds() if self.sampled_at else None

    @property
    def reading(self) -> Reading | None:
        """Only while chunks arrive."""
        is_fed = self.state in (self.State.LIVE, self.State.BEHIND)
        return self.watch.reading if is_fed else None

    def locked(self) -> "Monitor":
        """As it is now, and will stay until the transaction ends. It waits for no job."""
        if stored := Monitor.objects.select_for_update(no_key=True).filter(pk=self.pk).first():
            return stored
        raise InputError("That athlete's record has just been erased.")

    def chunks_over(self, start: int, stop: int) -> list[Chunk]:
        earliest = start - LONGEST_CHUNK_S * (self.rate_hz or 0) - 1  # so that the index serves
        rows = self.chunks.filter(start__gt=earliest, start__lt=stop, stop__gt=start)
        return [each.unpacked() for each in rows]


class MonitorChunk(ClubRecord):
    """Kept only while its monitor runs."""

    scope = Scope.of_athlete("monitor__athlete")

    monitor = models.ForeignKey(Monitor, models.CASCADE, related_name="chunks", db_index=False)
    start = models.PositiveIntegerField()  # the number of its first sample
    stop = models.PositiveIntegerField()
    samples = models.BinaryField()  # little-endian float32 in mV, lead after lead

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["monitor", "start"], name="one_chunk_a_place")
        ]

    def __str__(self) -> str:
        return f"Samples {self.start} to {self.stop - 1}"

    def unpacked(self) -> Chunk:
        leads = tuple(self.monitor.leads)
        samples = np.frombuffer(self.samples, "<f4").reshape(len(leads), -1)
        return Chunk(self.start, self.monitor.rate_hz or 0, leads, samples)


class MonitorAlarm(ClubRecord):
    scope = Scope.of_athlete("monitor__athlete")

    monitor = models.ForeignKey(Monitor, models.CASCADE, related_name="alarms")
    cause = models.CharField(max_length=16, choices=CAUSES)
    raised_at = models.DateTimeField()
    at_s = models.FloatField(help_text="On the feed's clock, which starts at sample 0.")
    limit = models.FloatField(null=True, blank=True, help_text="In bpm or mV.")
    worst = models.FloatField(null=True, blank=True, help_text="The furthest past the limit.")
    lead = models.CharField(max_length=8, blank=True, help_text="Of the worst ST level.")
    cleared_at = models.DateTimeField(
        null=True, blank=True, help_text="When its cause passed. Null if it was never seen to."
    )
    acknowledged_at = models.DateTimeField(null=True, blank=True)
    acknowledged_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+"
    )

    class Meta:
        ordering = ["-raised_at", "cause"]
        constraints = [
            models.UniqueConstraint(
                fields=["monitor", "cause"],
                condition=models.Q(cleared_at=None),
                name="one_standing_alarm_a_cause",
            )
        ]

    def __str__(self) -> str:
        return self.get_cause_display()
