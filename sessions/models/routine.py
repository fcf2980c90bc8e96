"""A club's routine: whom it screens, and on which days."""

import datetime
from typing import Self

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from clubapp.accounts.access import Right
from clubapp.accounts.models import Club
from clubapp.accounts.scope import ClubRecord, Scope
from sessions.models.fields import Stored
from sessions.models.session import Session

# By the days since the match.
MATCH_KINDS = {1: Session.Kind.MD1, 2: Session.Kind.MD2, 3: Session.Kind.MD3}
ROUTINE_DAYS = {Session.Kind.MD1.value: 1, Session.Kind.MD2.value: 2}
FOLLOW_UP_KINDS = (Session.Kind.MD3, Session.Kind.FOLLOW_UP)

Changes = tuple[tuple[datetime.date, int], ...]


class Routine(ClubRecord):
    scope = Scope(Right.SEE_MEDICAL, "club")

    class BaselineWeek(models.TextChoices):
        SIGNINGS = "signings", "New signings"
        EVERYONE = "everyone", "Everyone whose baseline is not full"
        NOBODY = "nobody", "Nobody"

    club = models.OneToOneField(Club, models.CASCADE, related_name="+")
    # Each routine day with its first date, the oldest first, so that a change leaves past flags be.
    changes_json = models.JSONField(default=list, blank=True)
    over_minutes = models.PositiveSmallIntegerField(default=60, validators=[MaxValueValidator(120)])
    follow_up_day = models.PositiveSmallIntegerField(
        default=3, choices=[(day, f"MD+{day}") for day in range(2, 6)]
    )
    rehab_every_days = models.PositiveSmallIntegerField(
        default=7, validators=[MinValueValidator(1), MaxValueValidator(28)]
    )
    baseline_week = models.CharField(
        max_length=16, choices=BaselineWeek, default=BaselineWeek.SIGNINGS
    )

    changes: Stored[Changes] = Stored(Changes, "changes_json")

    def __str__(self) -> str:
        return f"Screening on MD+{self.day}"

    @classmethod
    def of(cls, club: Club) -> Self:
        """The defaults, unsaved, until the club changes one."""
        return cls.objects.filter(club=club).first() or cls(club=club)

    @property
    def day(self) -> int:
        """The latest that the club has chosen."""
        return self.day_on(datetime.date.max)

    def day_on(self, date: datetime.date) -> int:
        """How many days after a match the club screened, as of that date."""
        return next((day for first, day in reversed(self.changes) if first <= date), 1)

    def kind_on(self, date: datetime.date) -> Session.Kind:
        return MATCH_KINDS[self.day_on(date)]

    def includes(self, session: Session) -> bool:
        """Whether it was made on what was then the routine day."""
        return session.kind == self.kind_on(session.date)
