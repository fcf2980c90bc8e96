"""Models for what staff measure beside the sEMG: force and pain."""

from django.core.validators import MaxValueValidator
from django.db import models

from analysis import Force, Group, Side, Symptom
from analysis.findings import FORCE_UNITS, WORST_PAIN
from athletes.models import SIDES
from clubapp.accounts.access import Right
from clubapp.accounts.models import Club
from clubapp.accounts.scope import ClubRecord, Scope
from sessions.models.session import Session

# What the pages offer. Any other region can be recorded too, and only the first three raise a flag.
REGIONS = {
    "hamstring": "Hamstring",
    "adductor": "Adductor or groin",
    "soleus": "Soleus or calf",
    "quadriceps": "Quadriceps",
    "hip": "Hip",
    "knee": "Knee",
    "shin": "Shin",
    "achilles": "Achilles",
    "ankle": "Ankle",
    "foot": "Foot",
    "back": "Back",
}


class Unit(models.TextChoices):
    NEWTON = "N", "N"
    KILOGRAM = "kg", "kg"
    POUND = "lb", "lb"
    NEWTON_METRE = "Nm", "Nm"
    CENTIMETRE = "cm", "cm"  # of a jump

    @property
    def base(self) -> "Unit":
        """The unit that it is compared in. A force is never compared with a torque."""
        return Unit(FORCE_UNITS[self][0]) if self in FORCE_UNITS else self

    def to_base(self, value: float) -> float:
        return value * FORCE_UNITS[self][1] if self in FORCE_UNITS else value


class ForceTest(ClubRecord):
    """A strength or jump test, and what the club has said of it."""

    scope = Scope(Right.SEE_MEDICAL, "club")

    class Use(models.TextChoices):
        HAMSTRING = "hamstring", "Loads the hamstrings"
        ADDUCTOR = "adductor", "Loads the adductors"
        SOLEUS = "soleus", "Loads the soleus"
        SHOWN = "shown", "Show it, and raise no flag"
        IGNORED = "ignored", "Ignore it"

    club = models.ForeignKey(Club, models.CASCADE, related_name="force_tests")
    name = models.CharField(max_length=100)
    key = models.CharField(max_length=300, editable=False)  # see `key_of`
    use = models.CharField(max_length=16, choices=Use)
    # The unit that it is typed in, if it has a column in the morning grid.
    typed_in = models.CharField(max_length=4, choices=Unit, blank=True)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["club", "key"], name="one_test_a_name")]

    def __str__(self) -> str:
        return self.name

    @staticmethod
    def key_of(name: str) -> str:
        """So that "Prone squeeze" and "prone_squeeze" are one test."""
        return " ".join(name.replace("_", " ").casefold().split())

    @property
    def group(self) -> Group | None:
        return Group(self.use) if self.use in list(Group) else None


class ForceReading(ClubRecord):
    """Each leg's best effort in one test of one session, in the unit that it was given in."""

    scope = Scope.of_athlete("session__athlete")

    session = models.ForeignKey(Session, models.CASCADE, related_name="forces")
    test = models.ForeignKey(ForceTest, models.RESTRICT, related_name="readings")
    unit = models.CharField(max_length=4, choices=Unit, default=Unit.NEWTON)
    left = models.FloatField(null=True, blank=True)
    right = models.FloatField(null=True, blank=True)
    both = models.FloatField(null=True, blank=True)  # of two legs together, as in a jump
    imported_on = models.DateField(null=True, blank=True, editable=False)

    class Meta:
        ordering = ["test__name"]
        constraints = [
            models.UniqueConstraint(fields=["session", "test"], name="one_reading_a_test")
        ]

    def __str__(self) -> str:
        values = {"left ": self.left, "right ": self.right, "": self.both}
        given = (f"{leg}{x:.4g} {self.unit}" for leg, x in values.items() if x is not None)
        return f"{self.test}: {', '.join(given)}"

    @property
    def base_unit(self) -> Unit:
        return Unit(self.unit).base

    def in_base_unit(self, leg: str) -> float | None:
        """`leg` is "left", "right" or "both"."""
        value = getattr(self, leg)
        return None if value is None else Unit(self.unit).to_base(value)

    @property
    def force(self) -> Force | None:
        """As the flag takes it, or None if it is not judged."""
        left, right = (self.in_base_unit(side) for side in Side)
        if self.test.group and (left or right) and self.unit != Unit.CENTIMETRE:
            return Force(self.test.name, self.test.group, left, right, self.base_unit.value)
        return None


class PainReport(ClubRecord):
    scope = Scope.of_athlete("session__athlete")

    class When(models.TextChoices):
        TESTING = "testing", "on testing"
        REST = "rest", "at rest"

    session = models.ForeignKey(Session, models.CASCADE, related_name="pains")
    region = models.CharField(max_length=40)  # in lower case
    side = models.CharField(max_length=8, choices=SIDES, blank=True)  # empty: both, or not said
    when = models.CharField(max_length=8, choices=When, default=When.TESTING)
    pain = models.FloatField(validators=[MaxValueValidator(WORST_PAIN)])

    class Meta:
        ordering = ["-pain", "region", "side", "when"]
        constraints = [
            models.UniqueConstraint(
                fields=["session", "region", "side", "when"], name="one_pain_a_place"
            )
        ]

    def __str__(self) -> str:
        place = f"{self.side} {self.region}".strip().capitalize()
        return f"{place} {self.pain:g} of 10 {self.get_when_display()}"

    @property
    def symptom(self) -> Symptom:
        return Symptom(self.region, Side(self.side) if self.side else None, self.pain)
