from django.conf import settings
from django.db import models

from analysis.classify.embedding import Embedding
from clubapp.accounts.access import Right
from clubapp.accounts.models import Club
from clubapp.accounts.scope import ClubRecord, Scope
from sessions.models.fields import Stored
from sessions.models.jobs import Job
from sessions.models.results import DrillResult


class BookExample(ClubRecord):
    """A drill that a person has named. It goes when the result that it is part of does."""

    scope = Scope.of_athlete("drill__result__session__athlete")

    club = models.ForeignKey(Club, models.CASCADE, related_name="examples")
    drill = models.OneToOneField(DrillResult, models.CASCADE, related_name="example")
    name = models.CharField(max_length=64)
    sensors = models.CharField(max_length=64)  # a digest, the same for the same set of channels
    taught_at = models.DateTimeField()
    encoder = models.CharField(max_length=16)  # the version that made the embedding
    embedding_json = models.JSONField()
    windows = models.BinaryField()  # what the encoder was shown, for the next encoder

    embedding = Stored(Embedding, "embedding_json")

    class Meta:
        ordering = ["-taught_at", "pk"]

    def __str__(self) -> str:
        return self.name


class FineTune(ClubRecord):
    """One attempt to adapt the encoder to a club, with how it did on athletes held out."""

    scope = Scope(Right.SEE_MEDICAL, "club")

    class Status(models.TextChoices):
        PENDING = "pending", "Training"
        FAILED = "failed", "Failed"
        NO_BETTER = "no_better", "No better, not used"
        IN_USE = "in_use", "In use"
        REPLACED = "replaced", "Replaced"
        ROLLED_BACK = "rolled_back", "Rolled back"

    club = models.ForeignKey(Club, models.CASCADE, related_name="fine_tunes")
    job = models.OneToOneField(Job, models.SET_NULL, null=True, related_name="+")
    started_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )
    status = models.CharField(max_length=16, choices=Status, default=Status.PENDING)
    message = models.TextField(blank=True)  # why it failed

    version = models.CharField(max_length=16, blank=True)
    weights = models.BinaryField(default=b"")
    compared_with = models.CharField(max_length=16, blank=True)  # the version then in use
    athletes = models.PositiveIntegerField(null=True)
    drills = models.PositiveIntegerField(null=True)
    right_before = models.PositiveIntegerField(null=True)
    right_after = models.PositiveIntegerField(null=True)

    class Meta:
        ordering = ["-created_at"]
        constraints = [
            models.UniqueConstraint(
                fields=["club"], condition=models.Q(status="in_use"), name="one_encoder_in_use"
            )
        ]

    def __str__(self) -> str:
        return self.version or self.get_status_display()
