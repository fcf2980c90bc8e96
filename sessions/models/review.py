from collections.abc import Sequence
from dataclasses import dataclass, replace

from django.conf import settings
from django.db import models

from analysis import Side
from analysis.recording import Pause
from clubapp.accounts.scope import ClubRecord, Scope
from sessions.models.channels import Survey
from sessions.models.fields import Stored
from sessions.models.session import Session


@dataclass(frozen=True)
class Mark:
    """A stretch of a recording that holds one drill, or one leg's set of it."""

    name: str | None  # a person's word; None leaves the naming to the models
    start_s: float
    end_s: float
    side: Side | None = None  # a person's word that it is one leg's set


class Review(ClubRecord):
    """A person's word on a session's drills. Each change adds a row, and the newest is in force."""

    scope = Scope.of_athlete("session__athlete")

    session = models.ForeignKey(Session, models.CASCADE, related_name="reviews")
    revision = models.PositiveIntegerField()  # from 1; a session that nobody has reviewed is at 0
    undoes_to = models.PositiveIntegerField(null=True)  # the revision that undo goes back to
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )
    marks_json = models.JSONField(null=True)  # null leaves finding the drills to the models
    rate_hz = models.FloatField(null=True)  # the rate given for a file that states none
    skips_pauses = models.BooleanField(default=False)  # release 0.1.0's times ran on through them

    marks: Stored[tuple[Mark, ...] | None] = Stored(tuple[Mark, ...] | None, "marks_json")  # type: ignore[arg-type]

    class Meta:
        ordering = ["-revision"]
        constraints = [
            models.UniqueConstraint(fields=["session", "revision"], name="one_review_a_revision")
        ]

    def __str__(self) -> str:
        return f"Revision {self.revision}"

    def marks_on(self, survey: Survey) -> tuple[Mark, ...] | None:
        """The marks on the same samples, as the files are now read."""
        marks, pauses = self.marks_at(survey.applied.rate_hz), survey.pauses
        if not marks or self.skips_pauses:
            return marks
        return tuple(
            replace(x, start_s=_skipping(pauses, x.start_s), end_s=_skipping(pauses, x.end_s))
            for x in marks
        )

    def marks_at(self, rate_hz: float | None) -> tuple[Mark, ...] | None:
        """The marks on the same samples, should the sampling rate have been put right since."""
        marks = self.marks
        if not (marks and rate_hz and self.rate_hz):
            return marks
        stretch = self.rate_hz / rate_hz
        return tuple(
            replace(x, start_s=x.start_s * stretch, end_s=x.end_s * stretch) for x in marks
        )


def _skipping(pauses: Sequence[Pause], time_s: float) -> float:
    for at_s, length_s in pauses:
        if time_s > at_s:
            time_s = max(at_s, time_s - length_s)
    return time_s
