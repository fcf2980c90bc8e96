"""Injuries and illnesses."""

import datetime

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models
from django.utils.text import capfirst

from analysis.anatomy import Muscle, Side
from athletes.models.dates import validate_date, validate_planned_date
from athletes.models.roster import Athlete
from clubapp.accounts.scope import ClubRecord, Scope

SIDES = [(side.value, side.capitalize()) for side in Side]

_OTHER_LEG_MUSCLES = (
    Muscle.RECTUS_FEMORIS,
    Muscle.VASTUS_MEDIALIS,
    Muscle.VASTUS_LATERALIS,
    Muscle.VASTUS_INTERMEDIUS,
    Muscle.QUADRICEPS,
    Muscle.SARTORIUS,
    Muscle.ILIOPSOAS,
    Muscle.GLUTEALS,
    Muscle.GASTROCNEMIUS,
    Muscle.GASTROCNEMIUS_MEDIALIS,
    Muscle.GASTROCNEMIUS_LATERALIS,
    Muscle.TIBIALIS_ANTERIOR,
    Muscle.PERONEUS,
)
INJURED_MUSCLES = sorted(
    (muscle.value, muscle.words.capitalize())
    for muscle in Muscle
    if muscle.group or muscle in _OTHER_LEG_MUSCLES
)


class Injury(ClubRecord):
    scope = Scope.of_athlete("athlete")

    class Group(models.TextChoices):
        HAMSTRING = "hamstring"
        ADDUCTOR = "adductor"
        SOLEUS = "soleus"
        OTHER = "other"

    class OtherKind(models.TextChoices):
        """What an injury outside the three groups is. A list, so that it can hold no name."""

        THIGH = "thigh", "Thigh, muscle not known"
        CALF = "calf", "Calf, muscle not known"
        GROIN = "groin", "Groin, muscle not known"
        HIP = "hip"
        KNEE = "knee"
        ACL = "acl", "ACL"
        SHIN = "shin"
        ACHILLES = "achilles"
        ANKLE = "ankle"
        FOOT = "foot"
        BACK = "back"
        TRUNK = "trunk", "Chest or abdomen"
        SHOULDER = "shoulder"
        ARM = "arm", "Arm or hand"
        NECK = "neck"
        HEAD = "head", "Head or face"
        CONCUSSION = "concussion"
        ILLNESS = "illness"

    class Setting(models.TextChoices):
        MATCH = "match"
        TRAINING = "training"
        OTHER = "other"

    class Munich(models.TextChoices):
        FATIGUE = "1a", "1A: fatigue-induced"
        SORENESS = "1b", "1B: delayed-onset soreness"
        SPINE = "2a", "2A: neuromuscular, from the spine"
        MUSCLE = "2b", "2B: neuromuscular, from the muscle"
        MINOR_TEAR = "3a", "3A: minor partial tear"
        MODERATE_TEAR = "3b", "3B: moderate partial tear"
        TOTAL_TEAR = "4", "4: (sub)total tear or avulsion"
        CONTUSION = "contusion", "Contusion"

    BAMIC_GRADES = ["0a", "0b", "1a", "1b", "2a", "2b", "2c", "3a", "3b", "3c", "4", "4c"]

    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="injuries")
    date = models.DateField(validators=[validate_date])
    group = models.CharField("muscle group", max_length=16, choices=Group)
    muscle = models.CharField(max_length=32, choices=INJURED_MUSCLES, blank=True)
    other_kind = models.CharField(
        "if other, what", max_length=16, choices=OtherKind, blank=True, default=""
    )
    side = models.CharField(max_length=8, choices=SIDES, blank=True)
    contact = models.BooleanField("caused by contact", default=False)
    setting = models.CharField("happened in", max_length=16, choices=Setting, blank=True)
    munich_type = models.CharField("Munich type", max_length=16, choices=Munich, blank=True)
    bamic_grade = models.CharField(
        "BAMIC grade", max_length=2, choices=[(grade, grade) for grade in BAMIC_GRADES], blank=True
    )
    osiics_code = models.CharField(
        "OSIICS code",
        max_length=5,
        blank=True,
        validators=[
            RegexValidator(
                r"^[A-Z][A-Z0-9]{2,4}\Z", "An OSIICS code is three to five capitals or digits."
            )
        ],
    )
    recurrence = models.BooleanField("recurrence of an earlier injury", default=False)
    expected_return = models.DateField(
        null=True,
        blank=True,
        validators=[validate_planned_date],
        help_text="To full training. Coaches see this date, and nothing else of the injury.",
    )
    returned_on = models.DateField(null=True, blank=True, validators=[validate_date])

    class Meta:
        ordering = ["-date"]

    def __str__(self) -> str:
        what = self.get_other_kind_display() or self.group
        return capfirst(f"{self.side} {what if what.isupper() else what.lower()}".strip())

    def clean(self) -> None:
        if self.date and self.returned_on and self.returned_on < self.date:
            raise ValidationError({"returned_on": "The return cannot come before the injury."})
        if self.date and self.expected_return and self.expected_return < self.date:
            raise ValidationError({"expected_return": "The return cannot come before the injury."})
        if self.other_kind and self.group and self.group != self.Group.OTHER:
            raise ValidationError(
                {"other_kind": f"This is only for the group “other”, not “{self.group}”."}
            )
        if self.group and self.muscle in Muscle.__members__.values():
            muscle = Muscle(self.muscle)
            if (group := muscle.group or self.Group.OTHER) != self.group:
                raise ValidationError(
                    {"muscle": f"The {muscle.words} belongs under “{group}”, not “{self.group}”."}
                )

    @staticmethod
    def open_on(date: datetime.date) -> models.Q:
        """A filter for the injuries that keep their athletes out on that day."""
        return models.Q(date__lte=date) & ~models.Q(returned_on__lte=date)

    @property
    def is_illness(self) -> bool:
        return self.other_kind == self.OtherKind.ILLNESS

    @property
    def grading(self) -> str:
        given = {
            "Munich": self.munich_type.title(),
            "BAMIC": self.bamic_grade,
            "OSIICS": self.osiics_code,
        }
        return ", ".join(f"{system} {grade}" for system, grade in given.items() if grade)

    def days_lost(self, today: datetime.date) -> int:
        """Whole days missed so far. The day of the injury and that of the return are not lost."""
        last_day_out = self.returned_on - datetime.timedelta(days=1) if self.returned_on else today
        return max((min(last_day_out, today) - self.date).days, 0)
