from datetime import timedelta

from django.db import models

from clubapp.accounts.access import Right
from clubapp.accounts.models import Club
from clubapp.accounts.scope import ClubRecord, Scope
from clubapp.storage.outages import Outage
from sessions.models.assessments import Assessment
from sessions.models.session import Session


class Job(ClubRecord):
    """Work for a worker. This row is the truth; a Celery message only says to look for one."""

    scope = Scope(Right.SEE_MEDICAL, "club", "session__athlete__squad__staff")

    class Kind(models.TextChoices):
        ANALYSE = "analyse"  # one session, from its raw files
        ASSESS = "assess"  # one companion assessment, likewise
        REFLAG = "reflag"  # the club's flags from a date on, from stored results
        ALERT = "alert"  # one mail about a red flag, to one medical lead
        TRAIN_RISK = "train_risk"  # the club's own risk model
        TUNE = "tune"  # the club's own encoder
        TRAIN_KIND = "train_kind"  # the club's own model for a kind of assessment
        EMBED = "embed"  # the club's drill book, for the encoder now in use

    class Priority(models.IntegerChoices):
        CORRECTION = 0  # someone is looking at the page and waiting
        ROUTINE = 1
        BACKLOG = 2  # old sessions after an upgrade, whose results stand meanwhile
        TRAINING = 3

    class Queue(models.TextChoices):
        UPLOADS = "uploads"  # and everything else that is not training
        TRAINING = "training"

    class State(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"
        CANCELLED = "cancelled"

    PENDING = (State.QUEUED, State.RUNNING)

    kind = models.CharField(max_length=16, choices=Kind)
    club = models.ForeignKey(Club, models.CASCADE, related_name="jobs")
    session = models.ForeignKey(Session, models.CASCADE, null=True, blank=True, related_name="jobs")
    assessment = models.ForeignKey(
        Assessment, models.CASCADE, null=True, blank=True, related_name="jobs"
    )
    arguments = models.JSONField(default=dict)
    priority = models.PositiveSmallIntegerField(choices=Priority, default=Priority.ROUTINE)

    state = models.CharField(max_length=16, choices=State, default=State.QUEUED)
    attempts = models.PositiveSmallIntegerField(default=0)
    excused = models.PositiveSmallIntegerField(default=0)  # attempts that an outage ended
    outage = models.CharField(max_length=16, choices=Outage, blank=True)  # that it waits for
    not_before = models.DateTimeField(null=True, blank=True)
    lease_expires_at = models.DateTimeField(null=True, blank=True)
    finished_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["created_at"]
        indexes = [models.Index(fields=["state", "priority", "created_at"])]
        constraints = [
            # However many clubs are training, the other cores stay free for uploads.
            models.UniqueConstraint(
                fields=["priority"],
                condition=models.Q(state="running", priority=3),
                name="one_training_at_a_time",
            )
        ]

    def __str__(self) -> str:
        return f"{self.kind} job {self.pk}"

    @property
    def filing(self) -> Session | Assessment | None:
        return self.session or self.assessment

    @property
    def queue(self) -> Queue:
        return (
            self.Queue.TRAINING if self.priority == self.Priority.TRAINING else self.Queue.UPLOADS
        )


JOBS_KEPT = timedelta(days=30)
