"""Squads, their athletes and their injuries. No name of an athlete is ever stored."""

import datetime

from django.core.exceptions import ValidationError
from django.db import models
from django.urls import reverse
from django.utils import timezone

from analysis.anatomy import Side
from clubapp.accounts.access import Right
from clubapp.accounts.models import Club, Membership
from clubapp.accounts.scoping import ClubRecord, Scope

SIDES = [(side.value, side.capitalize()) for side in Side]


def validate_date(date: datetime.date) -> None:
    """Catches a mistyped year. A day's grace covers every time zone."""
    if date > timezone.now().date() + datetime.timedelta(days=1):
        raise ValidationError("That date is in the future. Check the day, month and year.")
    if date.year < 1990:
        raise ValidationError("That date is before 1990. Check the year.")


class Squad(ClubRecord):
    scope = Scope(Right.SEE_ROSTER, "club", "staff")

    club = models.ForeignKey(Club, models.CASCADE, related_name="squads")
    name = models.CharField(max_length=100)
    staff = models.ManyToManyField(Membership, related_name="squads", blank=True)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["club", "name"], name="one_squad_a_name")]

    def __str__(self) -> str:
        return self.name


class Athlete(ClubRecord):
    scope = Scope(Right.SEE_ROSTER, "club", "squad__staff")

    club = models.ForeignKey(Club, models.CASCADE, related_name="athletes")
    squad = models.ForeignKey(
        Squad, models.SET_NULL, null=True, blank=True, related_name="athletes"
    )
    pseudonym = models.CharField(max_length=32, editable=False)
    external_id = models.CharField(
        "club's own id",
        max_length=64,
        blank=True,
        help_text="The athlete's id in your other systems. Never a name.",
    )

    class Meta:
        ordering = ["pseudonym"]
        constraints = [
            models.UniqueConstraint(fields=["club", "pseudonym"], name="one_athlete_a_pseudonym"),
            models.UniqueConstraint(
                fields=["club", "external_id"],
                condition=~models.Q(external_id=""),
                name="one_athlete_an_external_id",
            ),
        ]

    def __str__(self) -> str:
        return self.pseudonym

    def get_absolute_url(self) -> str:
        return reverse("athlete", args=[self.pk])


class Injury(ClubRecord):
    scope = Scope.of_athlete("athlete")

    class Group(models.TextChoices):
        HAMSTRING = "hamstring"
        ADDUCTOR = "adductor"
        SOLEUS = "soleus"
        OTHER = "other"

    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="injuries")
    date = models.DateField(validators=[validate_date])
    group = models.CharField("muscle group", max_length=16, choices=Group)
    side = models.CharField(max_length=8, choices=SIDES, blank=True)
    returned_on = models.DateField(null=True, blank=True, validators=[validate_date])

    class Meta:
        ordering = ["-date"]

    def __str__(self) -> str:
        return f"{self.side} {self.group}".strip().capitalize()

    def clean(self) -> None:
        if self.date and self.returned_on and self.returned_on < self.date:
            raise ValidationError({"returned_on": "The return cannot come before the injury."})
