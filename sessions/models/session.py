from typing import TYPE_CHECKING, Any, Self

from django.core.validators import MaxValueValidator
from django.db import models
from django.urls import reverse

from analysis.io import NameClues, clues_from_name
from athletes.models import Athlete
from clubapp.accounts.scope import ClubQuerySet, Scope
from sessions.models.channels import Setup, Survey
from sessions.models.fields import Stored, as_json
from sessions.models.filing import Filing, RawFile
from sessions.models.sensors import SensorSetup

if TYPE_CHECKING:
    from sessions.models.flags import IssuedFlag


EXAMINE_FROM = 7  # soreness, out of 10


class SessionQuerySet(ClubQuerySet["Session"]):
    def flagged(self) -> Self:
        """Those with a flag in force."""
        return self.filter(flags__isnull=False, flags__superseded_at=None)


class Session(Filing):
    """One athlete's screening on one day: a recording, findings, or both."""

    class Kind(models.TextChoices):
        MD1 = "md1", "MD+1"
        MD2 = "md2", "MD+2"
        MD3 = "md3", "MD+3"
        FOLLOW_UP = "follow_up", "Follow-up"  # on another day than MD+3
        BASELINE = "baseline", "Baseline week"
        PRE_SEASON = "pre_season", "Pre-season"
        REHAB = "rehab", "Rehab"

    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="sessions")
    kind = models.CharField(max_length=16, choices=Kind, default=Kind.MD1)
    soreness = models.PositiveSmallIntegerField(
        null=True,
        blank=True,
        validators=[MaxValueValidator(10)],
        help_text="From 0 (none) to 10 (the worst).",
    )
    fingerprint = models.BinaryField(default=b"")  # of its samples; see `analysis.io.fingerprint`
    # Sessions that hold the same recording share it.
    recording_key = models.UUIDField(null=True, blank=True, editable=False, db_index=True)

    setup = Stored(Setup, "setup_json")
    survey = Stored(Survey, "survey_json")

    objects = SessionQuerySet.as_manager()  # type: ignore[misc]

    class Meta:
        ordering = ["-date", "-created_at"]
        indexes = [
            models.Index(fields=["athlete", "date", "kind"]),  # all that match days need
            models.Index(fields=["athlete", "status"]),
            models.Index(fields=["athlete", "created_at", "id"]),  # for the API's pages
        ]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {self.date}"

    def get_absolute_url(self) -> str:
        return reverse("session", args=[self.pk])

    @property
    def flag(self) -> "IssuedFlag | None":
        """The flag in force. Costs no query when `flags` was prefetched."""
        return next((flag for flag in self.flags.all() if flag.superseded_at is None), None)

    @property
    def is_sore(self) -> bool:
        """The athlete is then to be examined, so the session has a flag to decide on."""
        return (self.soreness or 0) >= EXAMINE_FROM

    @property
    def has_recording(self) -> bool:
        """Costs no query when `uploads` was prefetched."""
        return bool(self.uploads.all())

    @property
    def warnings(self) -> list[str]:
        result = getattr(self, "result", None)
        return [*self.upload_warnings, *(result.outline.warnings if result else ())]

    def of_same_sort(self) -> models.QuerySet["Session"]:
        return Session.objects.all()

    def club_setups(self, signature: str) -> models.QuerySet[SensorSetup]:
        """What the club has answered for files like these: one set-up at most."""
        return self.athlete.club.sensor_setups.filter(signature=signature)

    def new_club_setup(self) -> SensorSetup:
        return SensorSetup(club=self.athlete.club)

    def new_upload(self, name: str, **fields: Any) -> "Upload":
        return Upload(session=self, clues_json=as_json(clues_from_name(name)), **fields)


class Upload(RawFile):
    """Of its name only the clues are kept."""

    scope = Scope.of_athlete("session__athlete")

    session = models.ForeignKey(Session, models.CASCADE, related_name="uploads")
    clues_json = models.JSONField(default=dict)

    clues = Stored(NameClues, "clues_json")

    @property
    def filing(self) -> Session:
        return self.session
