"""The abstract models that a session and an assessment share."""

from uuid import UUID

from django.conf import settings
from django.db import models

from analysis import InputError
from athletes.models import validate_date
from clubapp.accounts.scope import ClubRecord, Scope


class Filing(ClubRecord):
    """Files that were uploaded together for one athlete, on their way through the queue."""

    scope = Scope.of_athlete("athlete")

    class Status(models.TextChoices):
        QUEUED = "queued", "Queued"
        RUNNING = "running", "Analysing"
        NEEDS_INPUT = "needs_input", "Needs input"
        DONE = "done", "Done"
        FAILED = "failed", "Failed"

    PENDING = (Status.QUEUED, Status.RUNNING)

    athlete_id: UUID
    date = models.DateField(validators=[validate_date])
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
    upload_warnings = models.JSONField(default=list)  # `uploads.twins` keeps them up to date
    setup_json = models.JSONField(default=dict)
    survey_json = models.JSONField(default=dict)

    class Meta:
        abstract = True

    @property
    def is_pending(self) -> bool:
        return self.status in self.PENDING

    @property
    def noun(self) -> str:
        return str(self._meta.verbose_name)

    def require_in_place(self) -> None:
        """Hold the club's lock, and it will stay the athlete's whose it was when it was read."""
        as_read = models.Q(pk=self.pk, athlete=self.athlete_id)
        if not type(self)._default_manager.filter(as_read).exists():
            raise OutOfDateError(
                f"Someone else has just moved or deleted this {self.noun}. Look at it again."
            )

    def set_status(self, status: Status, message: str = "") -> None:
        self.status, self.stage, self.message = status, "", message
        self.save(update_fields=["status", "stage", "message"])


class RawFile(ClubRecord):
    """A file as it was uploaded, kept unchanged under its hash."""

    position = models.PositiveSmallIntegerField()
    file = models.FileField(max_length=200)
    sha256 = models.CharField(max_length=64, db_index=True)
    size_bytes = models.PositiveBigIntegerField()
    is_stray = models.BooleanField(default=False)  # it holds no recording, and was passed over

    class Meta:
        abstract = True
        ordering = ["position"]

    def __str__(self) -> str:
        return self.sha256[:12]


class OutOfDateError(InputError):
    """Someone else changed the session after this person last saw it."""
