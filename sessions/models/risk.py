"""Models for decisions, what changes a baseline, and a club's flag settings."""

from typing import Self

from django.conf import settings
from django.db import models
from django.utils import timezone

from analysis.risk.results import FALSE_ALARM_RATE, PAIN_THRESHOLD
from athletes.models import Athlete, validate_date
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


class Decision(Signed):
    """What staff did about a flag. A change of mind adds a row."""

    scope = Scope.of_athlete("athlete")
    newest_of = "athlete"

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
    # A return from injury on the same date was recorded after this, and so ends it.
    precedes_return = models.BooleanField(default=False, editable=False)
    # If a later screening had left the flag standing, its day: this ranks with decisions on it.
    ranks_from = models.DateField(null=True, editable=False)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.get_action_display()

    def covers(self, now: Verdict) -> bool:
        """False once the flag has become an alarm that whoever decided did not see."""
        seen = self.flag.risk
        return not now.is_alarm or (
            now.standing.rank >= seen.standing.rank
            and set(now.flagged_groups) <= set(seen.flagged_groups)
        )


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
