from django.db import models

from analysis import Level
from clubapp.accounts.scope import ClubRecord, Scope
from sessions.models.fields import Stored
from sessions.models.session import Session
from sessions.models.verdict import Standing, Verdict


class IssuedFlag(ClubRecord):
    """A session's risk as staff saw it. A change adds a row and leaves this one on record."""

    scope = Scope.of_athlete("session__athlete")
    newest_of = "session"

    session = models.ForeignKey(Session, models.CASCADE, related_name="flags")
    level = models.CharField(max_length=8, choices=[(each.value, each.value) for each in Level])
    risk_json = models.JSONField()
    superseded_at = models.DateTimeField(null=True, blank=True)

    risk = Stored(Verdict, "risk_json")

    class Meta:
        ordering = ["-created_at"]
        indexes = [models.Index(fields=["session", "created_at", "id"])]  # for the API's pages
        constraints = [
            models.UniqueConstraint(
                fields=["session"], condition=models.Q(superseded_at=None), name="one_flag_in_force"
            )
        ]

    def __str__(self) -> str:
        return self.level

    @property
    def standing(self) -> Standing:
        return self.risk.standing


def flags_in_force() -> "models.Prefetch[str]":
    """For lists of sessions, which have no use for superseded flags."""
    return models.Prefetch("flags", IssuedFlag.objects.filter(superseded_at=None))
