"""Models for decisions and statuses, what changes a baseline, and a club's flag settings."""

import datetime
from enum import StrEnum
from typing import Self

from django.conf import settings
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils import timezone

from analysis.risk.results import FALSE_ALARM_RATE, PAIN_THRESHOLD
from athletes.models import LONGEST_MATCH_MINUTES, Athlete, validate_date, validate_planned_date
from clubapp.accounts.access import Right
from clubapp.accounts.models import Club
from clubapp.accounts.scope import ClubRecord, Scope
from sessions.models.flags import IssuedFlag
from sessions.models.jobs import Job
from sessions.models.session import Session
from sessions.models.verdict import Verdict


class Signed(ClubRecord):
    made_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )

    class Meta:
        abstract = True


class Availability(StrEnum):
    AVAILABLE = "available"
    MODIFIED = "modified"
    RESTING = "resting"


AVAILABILITIES = [(each.value, each.capitalize()) for each in Availability]


class Instruction(Signed):
    """What a decision and a status share. Of all this a coach is told only the `ADVICE`."""

    scope = Scope.of_athlete("athlete")
    ADVICE = ("for_coach", "minutes_cap", "review_on")

    for_coach = models.CharField(
        "line for the coach",
        max_length=200,
        blank=True,
        default="",
        help_text="What the athlete may do. Coaches read it, so give no diagnosis and no name.",
    )
    minutes_cap = models.PositiveSmallIntegerField(
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(LONGEST_MATCH_MINUTES)],
    )
    review_on = models.DateField(null=True, blank=True, validators=[validate_planned_date])
    # The ids of those that were open. Any other injury is news, and rests the athlete.
    known_injuries = models.JSONField(default=list, editable=False)
    # A return from injury on the same date was recorded after this, and so ends it.
    precedes_return = models.BooleanField(default=False, editable=False)

    class Meta:
        abstract = True

    def newest_rival(self) -> datetime.datetime | None:
        """A decision and a status replace each other too."""
        whose = self.serializable_value("athlete")
        rivals = (x.objects.filter(athlete=whose) for x in (Decision, AthleteStatus))
        times = (x.exclude(pk=self.pk).aggregate(at=models.Max("created_at")) for x in rivals)
        return max((each["at"] for each in times if each["at"]), default=None)


class Decision(Instruction):
    """What staff did about a flag. A change of mind adds a row."""

    class Action(models.TextChoices):
        TRAIN = "train"
        MODIFY = "modify"
        REST = "rest"
        RESCREEN = "rescreen", "Re-screen"

    # It is about a person, and stays with them if the session turns out to be another's.
    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="decisions")
    flag = models.ForeignKey(IssuedFlag, models.CASCADE, related_name="decisions")
    date = models.DateField(default=timezone.localdate)
    action = models.CharField(max_length=16, choices=Action)
    note = models.TextField(blank=True, max_length=2000, help_text="Leave names out.")
    # If a later screening had left the flag standing, its day: this ranks with decisions on it.
    ranks_from = models.DateField(null=True, editable=False)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.get_action_display()

    @property
    def availability(self) -> Availability | None:
        return AFTER.get(self.action)

    def covers(self, now: Verdict) -> bool:
        """False once the flag has become an alarm that whoever decided did not see."""
        seen = self.flag.risk
        return not now.is_alarm or (
            now.standing.rank >= seen.standing.rank
            and set(now.flagged_groups) <= set(seen.flagged_groups)
        )


AFTER: dict[str, Availability] = {
    Decision.Action.TRAIN: Availability.AVAILABLE,
    Decision.Action.MODIFY: Availability.MODIFIED,
    Decision.Action.REST: Availability.RESTING,
}


class AthleteStatus(Instruction):
    """An athlete's availability from a date on, with or without a flag. A change adds a row."""

    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="statuses")
    date = models.DateField("from", default=timezone.localdate, validators=[validate_date])
    status = models.CharField(max_length=16, choices=AVAILABILITIES)
    is_backdated = models.BooleanField(default=False, editable=False)

    class Meta:
        ordering = ["-created_at"]
        verbose_name = "status"
        verbose_name_plural = "statuses"

    def __str__(self) -> str:
        return self.get_status_display()

    @property
    def availability(self) -> Availability:
        return Availability(self.status)


class Exclusion(Signed):
    """Keeps one screening out of every baseline, and its flag off the board."""

    scope = Scope.of_athlete("session__athlete")

    session = models.OneToOneField(Session, models.CASCADE, related_name="exclusion")
    reason = models.CharField(max_length=200, help_text="Leave names out.")

    def __str__(self) -> str:
        return self.reason


class Restart(Signed):
    """From its date on, an athlete's earlier screenings no longer count."""

    scope = Scope.of_athlete("athlete")

    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="restarts")
    date = models.DateField("first day of the new baseline", validators=[validate_date])
    reason = models.CharField(max_length=200, help_text="Such as new sensors, or surgery.")

    class Meta:
        ordering = ["-date"]

    def __str__(self) -> str:
        return self.reason


class Transfer(ClubRecord):
    """An athlete's move out of a squad, so that earlier flags keep their teammates."""

    scope = Scope.of_athlete("athlete")
    newest_of = "athlete"

    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="transfers")
    from_squad = models.UUIDField(null=True, blank=True)  # it may have been removed since
    last_day = models.DateField()  # in that squad

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"Change of squad after {self.last_day}"


class RiskPolicy(ClubRecord):
    scope = Scope(Right.SEE_MEDICAL, "club")

    club = models.OneToOneField(Club, models.CASCADE, related_name="+")
    false_alarm_rate = models.FloatField(default=FALSE_ALARM_RATE)
    rate_is_best_f1 = models.BooleanField(default=False)
    counts_pre_season = models.BooleanField(default=False)
    pain_threshold = models.PositiveSmallIntegerField(default=PAIN_THRESHOLD)

    def __str__(self) -> str:
        return f"False-alarm rate of {self.false_alarm_rate:.1%}"

    @classmethod
    def of(cls, club: Club) -> Self:
        """The defaults, unsaved, until the club changes one."""
        return cls.objects.filter(club=club).first() or cls(club=club)


class RiskTraining(Signed):
    """One attempt at a club's own deep metric learning model, and the model if it gave one."""

    scope = Scope(Right.SEE_MEDICAL, "club")
    newest_of = "club"

    club = models.ForeignKey(Club, models.CASCADE, related_name="risk_trainings")
    job = models.OneToOneField(Job, models.SET_NULL, null=True, related_name="+")
    refusal = models.TextField(blank=True)
    weights = models.BinaryField(default=b"")
    contest = models.JSONField(default=dict)  # the fields of a `Contest`
    won = models.BooleanField(default=False)
    # It has seen the outcome of earlier screenings, so it must never judge them.
    applies_from = models.DateField(null=True, blank=True)
    is_put_aside = models.BooleanField(default=False)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return f"Training of {self.created_at:%d %B %Y}"

    @property
    def is_pending(self) -> bool:
        return self.job is not None and self.job.state in Job.PENDING
