from datetime import timedelta
from typing import Self

from django.db import models
from django.db.models.functions import Now

SILENT_AFTER = timedelta(seconds=30)


class HeartbeatQuerySet(models.QuerySet["Heartbeat"]):
    def alive(self) -> Self:
        """A beat from the future is from before the clock was set back."""
        return self.filter(seen_at__gt=Now() - SILENT_AFTER, seen_at__lt=Now() + SILENT_AFTER)


class Heartbeat(models.Model):
    """When a process last said that it was running, by the database's clock."""

    class Role(models.TextChoices):
        UPLOADS = "uploads"
        TRAINING = "training"
        SCHEDULER = "scheduler"

    process = models.CharField(max_length=300)  # its machine and its id there
    role = models.CharField(max_length=16, choices=Role)
    seen_at = models.DateTimeField()

    objects = HeartbeatQuerySet.as_manager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["process", "role"], name="one_heartbeat")]

    def __str__(self) -> str:
        return f"{self.role} at {self.process}"
