"""Matches, and the minutes that each athlete played."""

import datetime
from typing import Self

from django.core.validators import MaxValueValidator
from django.db import models
from django.utils import timezone

from athletes.models.dates import validate_planned_date
from athletes.models.roster import Athlete, Squad
from clubapp.accounts.access import Right
from clubapp.accounts.models import Club
from clubapp.accounts.scope import ClubQuerySet, ClubRecord, Scope

LONGEST_MATCH_MINUTES = 150  # with extra and added time
SCREENED_WITHIN = datetime.timedelta(days=3)  # of a match


class MatchQuerySet(ClubQuerySet["Match"]):
    def played(self) -> Self:
        """Without the fixtures. Today's match is one until it has minutes."""
        today = timezone.localdate()
        has_minutes = models.Exists(Appearance.objects.filter(match=models.OuterRef("pk")))
        return self.filter(models.Q(date__lt=today) | models.Q(has_minutes, date=today))

    def awaiting_minutes(self) -> Self:
        """The fixtures of today and of the days whose screenings could still be made."""
        today = timezone.localdate()
        return self.filter(date__range=(today - SCREENED_WITHIN, today), appearances=None)

    def to_come(self) -> Self:
        return self.filter(date__gte=timezone.localdate(), appearances=None)


class Match(ClubRecord):
    """One that was played, or a fixture. One with no squad is the whole club's."""

    scope = Scope(Right.SEE_ROSTER, "club", "squad__staff")

    club = models.ForeignKey(Club, models.CASCADE, related_name="matches")
    squad = models.ForeignKey(Squad, models.RESTRICT, null=True, blank=True, related_name="matches")
    date = models.DateField(validators=[validate_planned_date])
    opponent = models.CharField(max_length=100, blank=True)

    objects = MatchQuerySet.as_manager()  # type: ignore[misc]

    class Meta:
        ordering = ["-date"]
        verbose_name_plural = "matches"
        constraints = [
            models.UniqueConstraint(fields=["squad", "date"], name="one_match_a_squad_a_day"),
            models.UniqueConstraint(
                fields=["club", "date"], condition=models.Q(squad=None), name="one_match_a_day"
            ),
        ]

    def __str__(self) -> str:
        return f"Match against {self.opponent}" if self.opponent else "Match"

    @property
    def is_future(self) -> bool:
        return self.date > timezone.localdate()


class Appearance(ClubRecord):
    """The minutes that one athlete played in one match."""

    scope = Scope(Right.SEE_ROSTER, "athlete__club", "athlete__squad__staff")

    match = models.ForeignKey(Match, models.CASCADE, related_name="appearances")
    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="appearances")
    minutes = models.PositiveSmallIntegerField(
        validators=[MaxValueValidator(LONGEST_MATCH_MINUTES)]
    )

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["match", "athlete"], name="one_appearance_a_match")
        ]

    def __str__(self) -> str:
        return f"{self.minutes} minutes"
