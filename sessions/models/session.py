from typing import TYPE_CHECKING

from django.conf import settings
from django.core.validators import MaxValueValidator
from django.db import models
from django.urls import reverse

from analysis.io import NameClues
from athletes.models import Athlete, validate_date
from clubapp.accounts.scoping import ClubRecord, Scope
from sessions.models.fields import Stored
from sessions.sensors.types import Setup, Survey

if TYPE_CHECKING:
    from sessions.models.flags import IssuedFlag


class Session(ClubRecord):
    """One athlete's screening on one day."""

    scope = Scope.of_athlete("athlete")

    class Kind(models.TextChoices):
        MD1 = "md1", "MD+1"
        MD3 = "md3", "MD+3"
        PRE_SEASON = "pre_season", "Pre-season"
        REHAB = "rehab", "Rehab"

    class Status(models.TextChoices):
        QUEUED = "queued", "Queued"
        RUNNING = "running", "Analysing"
        NEEDS_INPUT = "needs_input", "Needs input"
        DONE = "done", "Done"
        FAILED = "failed", "Failed"

    PENDING = (Status.QUEUED, Status.RUNNING)

    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="sessions")
    date = models.DateField(validators=[validate_date])
    kind = models.CharField(max_length=16, choices=Kind, default=Kind.MD1)
    soreness = models.PositiveSmallIntegerField(
        null=True,
        blank=True,
        validators=[MaxValueValidator(10)],
        help_text="From 0 (none) to 10 (the worst).",
    )
    note = models.TextField(blank=True, max_length=2000, help_text="Leave names out.")
    created_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )
    moved_at = models.DateTimeField(null=True, blank=True)  # from another athlete
    moved_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+"
    )

    status = models.CharField(max_length=16, choices=Status, default=Status.QUEUED)
    stage = models.CharField(max_length=16, blank=True)  # while running
    message = models.TextField(blank=True)  # why it failed or needs input, and the remedy
    upload_warnings = models.JSONField(default=list)
    setup_json = models.JSONField(default=dict)
    survey_json = models.JSONField(default=dict)

    setup = Stored(Setup, "setup_json")
    survey = Stored(Survey, "survey_json")

    class Meta:
        ordering = ["-date", "-created_at"]
        indexes = [
            models.Index(fields=["athlete", "date"]),
            models.Index(fields=["status"]),
            models.Index(fields=["athlete", "created_at", "id"]),  # for the API's pages
        ]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {self.date}"

    def get_absolute_url(self) -> str:
        return reverse("session", args=[self.pk])

    @property
    def is_pending(self) -> bool:
        return self.status in self.PENDING

    @property
    def flag(self) -> "IssuedFlag | None":
        """The flag in force. Costs no query when `flags` was prefetched."""
        return next((flag for flag in self.flags.all() if flag.superseded_at is None), None)

    @property
    def warnings(self) -> list[str]:
        result = getattr(self, "result", None)
        return [*self.upload_warnings, *(result.outline.warnings if result else ())]

    def set_status(self, status: Status, message: str = "") -> None:
        self.status, self.stage, self.message = status, "", message
        self.save(update_fields=["status", "stage", "message"])


class Upload(ClubRecord):
    """A raw file, kept unchanged under its hash. Of its name only the clues are kept."""

    scope = Scope.of_athlete("session__athlete")

    session = models.ForeignKey(Session, models.CASCADE, related_name="uploads")
    position = models.PositiveSmallIntegerField()
    file = models.FileField(max_length=200)
    sha256 = models.CharField(max_length=64, db_index=True)
    size_bytes = models.PositiveBigIntegerField()
    clues_json = models.JSONField(default=dict)

    clues = Stored(NameClues, "clues_json")

    class Meta:
        ordering = ["position"]

    def __str__(self) -> str:
        return self.sha256[:12]
