from django.db import models

from clubapp.accounts.access import Right
from clubapp.accounts.models import Club
from clubapp.accounts.scope import ClubRecord, Scope
from sessions.models.channels import Setup
from sessions.models.fields import Stored


class SensorSetup(ClubRecord):
    """An answer given on the mapping page, kept for the club's next file of the same kind."""

    scope = Scope(Right.SEE_MEDICAL, "club")

    club = models.ForeignKey(Club, models.CASCADE, related_name="sensor_setups")
    signature = models.CharField(max_length=64)
    format = models.TextField()
    setup_json = models.JSONField()

    setup = Stored(Setup, "setup_json")

    class Meta:
        ordering = ["-created_at"]
        constraints = [
            models.UniqueConstraint(fields=["club", "signature"], name="one_setup_a_signature")
        ]

    def __str__(self) -> str:
        return self.format
