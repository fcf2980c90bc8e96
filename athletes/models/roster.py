"""Squads and their athletes, who are known by pseudonym."""

import datetime
from typing import Self

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone

from analysis.risk.chance import HIGHEST_RATE, LOWEST_RATE
from athletes.models.dates import validate_date
from clubapp.accounts.access import Right
from clubapp.accounts.models import Club, Membership
from clubapp.accounts.scope import ClubQuerySet, ClubRecord, Scope


class Squad(ClubRecord):
    scope = Scope(Right.SEE_ROSTER, "club", "staff")

    club = models.ForeignKey(Club, models.CASCADE, related_name="squads")
    name = models.CharField(max_length=100)
    is_womens = models.BooleanField("women's squad", default=False)
    is_youth = models.BooleanField("youth squad", default=False)
    false_alarm_rate = models.FloatField(
        null=True,
        blank=True,
        validators=[MinValueValidator(LOWEST_RATE), MaxValueValidator(HIGHEST_RATE)],
        help_text="The squad's own, as a share. Without one it has the club's.",
    )
    staff = models.ManyToManyField(Membership, related_name="squads", blank=True)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["club", "name"], name="one_squad_a_name")]

    def __str__(self) -> str:
        return self.name

    @property
    def kind(self) -> str:
        """Empty for the adult men in whom the method was studied."""
        return " ".join(["women's"] * self.is_womens + ["youth"] * self.is_youth)

    @property
    def is_in_use(self) -> bool:
        """Staff count: someone left with no squad ticked would look as if they had no limit.

        So does a rate of its own, by which its former athletes' flags are still judged.
        """
        offered = self.club.invitations.values_list("squad_ids", flat=True)
        return (
            self.athletes.exists()
            or self.matches.exists()
            or self.staff.exists()
            or self.false_alarm_rate is not None
            or any(str(self.pk) in squad_ids for squad_ids in offered)
        )


class AthleteQuerySet(ClubQuerySet["Athlete"]):
    def current(self, day: datetime.date | None = None) -> Self:
        """Without those who had left the club by that day, or by today."""
        return self.exclude(left_on__lte=day or timezone.localdate())


class Athlete(ClubRecord):
    scope = Scope(Right.SEE_ROSTER, "club", "squad__staff")

    class Position(models.TextChoices):
        GOALKEEPER = "goalkeeper"
        DEFENDER = "defender"
        CENTRE_BACK = "centre_back", "Centre-back"
        FULL_BACK = "full_back", "Full-back"
        MIDFIELDER = "midfielder"
        WINGER = "winger"
        FORWARD = "forward"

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
    position = models.CharField(max_length=16, choices=Position, blank=True, default="")
    consented_on = models.DateField(null=True, blank=True, validators=[validate_date])
    guardian_consented_on = models.DateField(
        null=True,
        blank=True,
        validators=[validate_date],
        help_text="For an athlete in a youth squad. Keep the signed form with the club's records.",
    )
    consent_withdrawn_on = models.DateField(
        null=True,
        blank=True,
        validators=[validate_date],
        help_text="While this is set, nothing new can be uploaded for the athlete.",
    )
    left_on = models.DateField(
        "left the club on",
        null=True,
        blank=True,
        validators=[validate_date],
        help_text="Takes the athlete off the daily lists, and starts the retention period.",
    )

    objects = AthleteQuerySet.as_manager()  # type: ignore[misc]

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

    @property
    def is_injured(self) -> bool:
        return self.injuries.filter(self.injuries.model.open_on(timezone.localdate())).exists()

    @property
    def lacks_guardians_consent(self) -> bool:
        is_youth = bool(self.squad and self.squad.is_youth)
        return is_youth and not (self.guardian_consented_on or self.has_withdrawn)

    @property
    def has_withdrawn(self) -> bool:
        return self.consent_withdrawn_on is not None
