"""Companion assessments. A kind is only a key here, so a new one needs no migration."""

from typing import Any, Self

from django.conf import settings
from django.db import models
from django.urls import reverse

from analysis.assessments import kind_of
from analysis.assessments.kind import Kind
from analysis.assessments.outcome import Metric, Outcome
from athletes.models import Athlete
from clubapp.accounts.access import Right
from clubapp.accounts.models import Club
from clubapp.accounts.scope import ClubRecord, Scope
from sessions.models.fields import Stored
from sessions.models.filing import Filing, RawFile
from sessions.models.signals import Setup, Survey


class Assessment(Filing):
    """One athlete's test of one kind on one day."""

    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="assessments")
    kind = models.CharField(max_length=32)
    settings = models.JSONField(default=dict, blank=True)  # with the club's, as they then stood

    setup = Stored(Setup, "setup_json")
    survey = Stored(Survey, "survey_json")

    class Meta:
        ordering = ["-date", "-created_at"]
        indexes = [
            models.Index(fields=["athlete", "kind", "date"]),
            models.Index(fields=["athlete", "created_at", "id"]),  # for the API's pages
        ]

    def __str__(self) -> str:
        return f"{self.declared.title} of {self.date}"

    def get_absolute_url(self) -> str:
        return reverse("assessment", args=[self.pk])

    @property
    def declared(self) -> Kind[Any]:
        return kind_of(self.kind)

    def of_same_sort(self) -> models.QuerySet[Self]:
        """One file may well hold both a squat and the balance during it."""
        return type(self).objects.filter(kind=self.kind)

    def club_setups(self, signature: str) -> "models.QuerySet[AssessmentSetup]":
        """What the club has answered for this kind's files like these: one set-up at most."""
        return self.athlete.club.assessment_setups.filter(kind=self.kind, signature=signature)

    def new_club_setup(self) -> "AssessmentSetup":
        return AssessmentSetup(club=self.athlete.club, kind=self.kind)

    def new_upload(self, name: str, **fields: Any) -> "AssessmentUpload":
        return AssessmentUpload(assessment=self, **fields)


class AssessmentUpload(RawFile):
    scope = Scope.of_athlete("assessment__athlete")

    assessment = models.ForeignKey(Assessment, models.CASCADE, related_name="uploads")

    @property
    def filing(self) -> Assessment:
        return self.assessment


class AssessmentResult(ClubRecord):
    """What the kind made of the files. It can always be made again from them."""

    scope = Scope.of_athlete("assessment__athlete")

    assessment = models.OneToOneField(Assessment, models.CASCADE, related_name="result")
    outcome_json = models.JSONField()
    # Copies from the outcome, so that a list or a history need not read its plots.
    metrics_json = models.JSONField()
    condition = models.TextField(blank=True)
    warnings = models.JSONField(default=list)
    kept = models.JSONField(default=dict)
    version = models.CharField(max_length=32)  # of Touchline
    model_version = models.CharField(max_length=16, blank=True)  # of the club's own, if it has one

    outcome = Stored(Outcome, "outcome_json")
    metrics = Stored(tuple[Metric, ...], "metrics_json")

    def __str__(self) -> str:
        return f"Result of {self.assessment_id}"


class AssessmentKind(ClubRecord):
    """A club's choices for one kind. A kind with no row is off."""

    scope = Scope(Right.SEE_MEDICAL, "club")

    club = models.ForeignKey(Club, models.CASCADE, related_name="assessment_kinds")
    kind = models.CharField(max_length=32)
    is_on = models.BooleanField(default=False)
    settings = models.JSONField(default=dict, blank=True)  # for new assessments

    class Meta:
        constraints = [models.UniqueConstraint(fields=["club", "kind"], name="one_choice_a_kind")]

    def __str__(self) -> str:
        return self.kind


class AssessmentSetup(ClubRecord):
    """An answer given on the mapping page, kept for the club's next files like those."""

    scope = Scope(Right.SEE_MEDICAL, "club")

    club = models.ForeignKey(Club, models.CASCADE, related_name="assessment_setups")
    kind = models.CharField(max_length=32)
    signature = models.CharField(max_length=64)
    format = models.TextField()
    setup_json = models.JSONField()

    setup = Stored(Setup, "setup_json")

    class Meta:
        ordering = ["-created_at"]
        constraints = [
            models.UniqueConstraint(
                fields=["club", "kind", "signature"], name="one_assessment_setup_a_signature"
            )
        ]

    def __str__(self) -> str:
        return self.format


class AssessmentTraining(ClubRecord):
    """One attempt to train a kind's model on the club's recordings."""

    scope = Scope(Right.SEE_MEDICAL, "club")

    class Status(models.TextChoices):
        PENDING = "pending", "Training"
        FAILED = "failed", "Failed"
        TOO_POOR = "too_poor", "Too poor, not used"
        IN_USE = "in_use", "In use"
        RETIRED = "retired", "No longer used"

    club = models.ForeignKey(Club, models.CASCADE, related_name="assessment_trainings")
    kind = models.CharField(max_length=32)
    started_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )
    status = models.CharField(max_length=16, choices=Status, default=Status.PENDING)
    message = models.TextField(blank=True)  # why it failed
    version = models.CharField(max_length=16, blank=True)
    weights = models.BinaryField(default=b"")
    report_json = models.JSONField(null=True, blank=True)

    report = Stored(Outcome, "report_json")

    class Meta:
        ordering = ["-created_at"]
        constraints = [
            models.UniqueConstraint(
                fields=["club", "kind"],
                condition=models.Q(status="in_use"),
                name="one_model_in_use_a_kind",
            )
        ]

    def __str__(self) -> str:
        return self.version or self.get_status_display()
