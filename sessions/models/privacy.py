"""Models for retention, for files that await deletion, and for misfiled flags."""

import datetime
from typing import Self

from django.core.validators import MaxValueValidator
from django.db import models

from athletes.models import Athlete
from clubapp.accounts.access import Right
from clubapp.accounts.models import Club
from clubapp.accounts.scope import ClubRecord, Scope
from sessions.models.flags import IssuedFlag


class Retention(ClubRecord):
    scope = Scope(Right.SEE_MEDICAL, "club")

    club = models.OneToOneField(Club, models.CASCADE, related_name="+")
    # No default: the period is set by each country's law and the club's own policy.
    years = models.PositiveSmallIntegerField(
        "years after leaving", null=True, blank=True, validators=[MaxValueValidator(100)]
    )

    class Meta:
        verbose_name = "retention period"

    def __str__(self) -> str:
        return "No retention period" if self.years is None else f"{self.years} years"

    @classmethod
    def of(cls, club: Club) -> Self:
        return cls.objects.filter(club=club).first() or cls(club=club)

    def ends_for(self, athlete: Athlete) -> datetime.date | None:
        """The day on which a leaver's record is due for erasure."""
        left = athlete.left_on
        if left is None or self.years is None:
            return None
        # Counted from the first of the month, so that 29 February can become 1 March.
        return left.replace(year=left.year + self.years, day=1) + datetime.timedelta(left.day - 1)


class MisfiledFlag(ClubRecord):
    """Ties a moved session's earlier flag to the athlete whose baseline it quotes."""

    scope = Scope.of_athlete("athlete")

    flag = models.OneToOneField(IssuedFlag, models.CASCADE, related_name="misfiling")
    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return f"Misfiling of {self.flag_id}"


class Purge(ClubRecord):
    """Files that must go, noted in the transaction that deletes their rows to outlast a crash."""

    scope = Scope(Right.SEE_MEDICAL, "club")

    club = models.ForeignKey(Club, models.CASCADE, related_name="purges")
    prefix = models.CharField(max_length=200)  # of the files' names
    until = models.DateTimeField()  # so long a worker that was under way may still write one
    cleared_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return self.prefix
