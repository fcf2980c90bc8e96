"""Models for a rehab: the club's stages, ticks and notes, and the medical lead's sign-off."""

import datetime
import hashlib
from dataclasses import dataclass
from enum import StrEnum
from typing import Self

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from athletes.models import Athlete, Injury
from clubapp.accounts.access import Right
from clubapp.accounts.models import Club
from clubapp.accounts.scope import ClubRecord, Scope
from sessions.models.fields import Stored, as_json
from sessions.models.risk import Signed

FULL_CONFIDENCE = 10


class Kind(models.TextChoices):
    PAIN = "pain", "Pain, at most (of 10)"
    FORCE = "force", "Each leg's force, at least (% of before)"
    VERDICT = "verdict", "The sEMG and force verdict"
    TOP_SPEED = "top_speed", "Top speed, at least (% of before)"
    CONFIDENCE = "confidence", "Confidence, at least (of 10)"
    PLAIN = "plain", "In your own words"


class AppliesTo(models.TextChoices):
    INJURY = "injury", "Every injury"
    ALL = "all", "Injury and illness"
    HAMSTRING = "hamstring"
    ADDUCTOR = "adductor"
    SOLEUS = "soleus"
    OTHER = "other", "Other injuries"
    CONCUSSION = "concussion"
    ILLNESS = "illness"


@dataclass(frozen=True)
class Criterion:
    kind: Kind
    target: int | None = None  # the verdict and a plain criterion have none
    words: str = ""  # of a plain criterion
    applies_to: AppliesTo = AppliesTo.INJURY

    def __str__(self) -> str:
        pain = f"No pain over {self.target} of 10" if self.target else "No pain"
        return {
            Kind.PAIN: f"{pain}, at rest or on testing",
            Kind.FORCE: f"Each leg's force at least {self.target}% of before",
            Kind.VERDICT: "Recovered, by the sEMG and force verdict",
            Kind.TOP_SPEED: f"Top speed at least {self.target}% of before",
            Kind.CONFIDENCE: f"Athlete's confidence at least {self.target} of 10",
            Kind.PLAIN: self.words,
        }[self.kind]

    @property
    def key(self) -> str:
        """Made of what it asks, so that a tick never passes to a criterion that was changed."""
        asked = f"{self.kind} {self.target} {self.words.casefold()}"
        return hashlib.sha256(asked.encode()).hexdigest()[:12]

    def covers(self, other: "Criterion") -> bool:
        """Whether meeting this one is meeting that one too."""
        if self.kind is not other.kind or self.target is None or other.target is None:
            return self.key == other.key
        if self.kind is Kind.PAIN:
            return self.target <= other.target
        return self.target >= other.target


@dataclass(frozen=True)
class Stage:
    name: str
    criteria: tuple[Criterion, ...]


def _plain(words: str, applies_to: AppliesTo = AppliesTo.INJURY) -> Criterion:
    return Criterion(Kind.PLAIN, words=words, applies_to=applies_to)


DEFAULT_STAGES = (
    Stage(
        "Settle",
        (
            Criterion(Kind.PAIN, 2),
            _plain("Walks and manages the day normally"),
            _plain("Free of fever and symptoms", AppliesTo.ILLNESS),
        ),
    ),
    Stage(
        "Strength and running",
        (
            Criterion(Kind.FORCE, 75),
            Criterion(Kind.TOP_SPEED, 70),
            _plain("Full range of movement"),
        ),
    ),
    Stage(
        "Sprinting and football",
        (
            Criterion(Kind.PAIN, 0),
            Criterion(Kind.FORCE, 90),
            Criterion(Kind.TOP_SPEED, 90),
            _plain("Match-like running, turns and ball work"),
        ),
    ),
    Stage(
        "Ready to return",
        (
            Criterion(Kind.VERDICT),
            Criterion(Kind.CONFIDENCE, 8),
            _plain("Cleared by a doctor under the concussion protocol", AppliesTo.CONCUSSION),
            _plain("No reaction the day after a hard session", AppliesTo.ALL),
        ),
    ),
)


class State(StrEnum):
    MET = "met"  # by the data
    BY_HAND = "by_hand"
    NOT_MET = "not_met"  # by the data, which no tick overrides
    OUT_OF_DATE = "out_of_date"
    OPEN = "open"  # nothing says either way
    NOT_APPLICABLE = "not_applicable"

    @property
    def words(self) -> str:
        own = {State.BY_HAND: "Met, by hand", State.NOT_APPLICABLE: "Does not apply"}
        return own.get(self, self.replace("_", " ").capitalize())


@dataclass(frozen=True)
class Check:
    """One criterion on one day, in words that a sign-off can keep."""

    key: str
    kind: Kind
    title: str
    state: State
    figure: str = ""  # what was measured, or why nothing was
    measured_on: datetime.date | None = None
    ticked_by: str = ""
    ticked_on: datetime.date | None = None

    @property
    def is_met(self) -> bool:
        return self.state in (State.MET, State.BY_HAND)

    @property
    def is_outstanding(self) -> bool:
        return not self.is_met and self.state is not State.NOT_APPLICABLE

    @property
    def takes_a_tick(self) -> bool:
        """Confidence is the athlete's to give, as a figure."""
        is_decided = self.state in (State.MET, State.NOT_MET)
        return not is_decided and self.kind is not Kind.CONFIDENCE


@dataclass(frozen=True)
class CheckedStage:
    name: str
    checks: tuple[Check, ...]

    @property
    def met(self) -> int:
        return sum(each.is_met for each in self.checks)

    @property
    def outstanding(self) -> list[Check]:
        return [each for each in self.checks if each.is_outstanding]

    @property
    def size(self) -> int:
        return self.met + len(self.outstanding)


def _default_stages() -> object:
    return as_json(DEFAULT_STAGES)


class RehabPlan(ClubRecord):
    """A club's stages."""

    scope = Scope(Right.SEE_MEDICAL, "club")

    club = models.OneToOneField(Club, models.CASCADE, related_name="+")
    stages_json = models.JSONField(default=_default_stages)
    fresh_days = models.PositiveSmallIntegerField(
        "days a measurement counts",
        default=7,
        validators=[MinValueValidator(1), MaxValueValidator(28)],
    )

    stages: Stored[tuple[Stage, ...]] = Stored(tuple[Stage, ...], "stages_json")

    def __str__(self) -> str:
        return "Rehab stages"

    @classmethod
    def of(cls, club: Club) -> Self:
        """The defaults, unsaved, until the club changes them."""
        return cls.objects.filter(club=club).first() or cls(club=club)


class RehabTick(Signed):
    """A clinician's word that a criterion is met."""

    scope = Scope.of_athlete("injury__athlete")

    injury = models.ForeignKey(Injury, models.CASCADE, related_name="ticks")
    date = models.DateField()
    criterion_json = models.JSONField()

    criterion: Stored[Criterion] = Stored(Criterion, "criterion_json")

    class Meta:
        ordering = ["-date", "-created_at"]

    def __str__(self) -> str:
        return str(self.criterion)


class RehabNote(Signed):
    """A day's note, the athlete's confidence, or both."""

    scope = Scope.of_athlete("injury__athlete")
    newest_of = "injury"

    injury = models.ForeignKey(Injury, models.CASCADE, related_name="notes")
    date = models.DateField()
    text = models.TextField("note", blank=True, max_length=2000, help_text="Leave names out.")
    confidence = models.PositiveSmallIntegerField(
        null=True, blank=True, validators=[MaxValueValidator(FULL_CONFIDENCE)]
    )

    class Meta:
        ordering = ["-date", "-created_at"]

    def __str__(self) -> str:
        return f"Note of {self.date}"


class SignOff(Signed):
    """The medical lead's word that an athlete is back, with the criteria as they then stood."""

    scope = Scope.of_athlete("athlete")
    newest_of = "injury"

    # It quotes one person's figures, and stays with them if the injury is moved to another.
    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="sign_offs")
    injury = models.ForeignKey(Injury, models.CASCADE, related_name="sign_offs")
    returned_on = models.DateField()
    reason = models.TextField(blank=True, max_length=2000, help_text="Leave names out.")
    stages_json = models.JSONField()

    stages: Stored[tuple[CheckedStage, ...]] = Stored(tuple[CheckedStage, ...], "stages_json")

    class Meta:
        ordering = ["-created_at"]
        verbose_name = "sign-off"

    def __str__(self) -> str:
        return f"Sign-off for {self.returned_on}"
