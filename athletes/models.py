"""Squads, their athletes, matches, load and injuries. No name is stored in the clear."""

import datetime
from typing import Self

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.text import capfirst

from analysis.anatomy import Muscle, Side
from analysis.risk.chance import HIGHEST_RATE, LOWEST_RATE
from clubapp.accounts.access import Right
from clubapp.accounts.models import Club, Membership
from clubapp.accounts.scope import ClubQuerySet, ClubRecord, Scope

SIDES = [(side.value, side.capitalize()) for side in Side]
LONGEST_MATCH_MINUTES = 150  # with extra and added time
SCREENED_WITHIN = datetime.timedelta(days=3)  # of a match
FURTHEST_FIXTURE = datetime.timedelta(days=731)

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


def validate_date(date: datetime.date) -> None:
    """Catches a mistyped year. A day's grace covers every time zone."""
    if date > timezone.now().date() + datetime.timedelta(days=1):
        raise ValidationError("That date is in the future. Check the day, month and year.")
    if date.year < 1990:
        raise ValidationError("That date is before 1990. Check the year.")


def validate_planned_date(date: datetime.date) -> None:
    """A fixture list, or the longest rehabilitation, runs to the end of next season at most."""
    if date > timezone.now().date() + FURTHEST_FIXTURE:
        raise ValidationError("That date is over two years in the future. Check the year.")
    validate_date(min(date, timezone.now().date()))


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
        return self.injuries.filter(Injury.open_on(timezone.localdate())).exists()

    @property
    def lacks_guardians_consent(self) -> bool:
        is_youth = bool(self.squad and self.squad.is_youth)
        return is_youth and not (self.guardian_consented_on or self.has_withdrawn)

    @property
    def has_withdrawn(self) -> bool:
        return self.consent_withdrawn_on is not None


class Seal(ClubRecord):
    """The key to a club's sealed names, wrapped under a passphrase that the server never sees."""

    scope = Scope(Right.SEE_ROSTER, "club")
    # In base64, as static/js/names/cipher.js writes them.
    SALT_LENGTH, KEY_LENGTH = 24, 80

    club = models.OneToOneField(Club, models.CASCADE, related_name="seal")
    salt = models.CharField(max_length=SALT_LENGTH)
    iterations = models.PositiveIntegerField()
    wrapped_key = models.CharField(max_length=KEY_LENGTH)

    class Meta:
        verbose_name = "key to the sealed names"
        verbose_name_plural = "keys to the sealed names"

    def __str__(self) -> str:
        return "Key to the sealed names"


class SealedName(ClubRecord):
    """An athlete's name as a browser encrypted it. It goes with the athlete, and with its key."""

    scope = Scope(Right.SEE_ROSTER, "athlete__club", "athlete__squad__staff")
    LENGTH = 208  # in base64: a nonce, the padded name and its tag

    athlete = models.OneToOneField(Athlete, models.CASCADE, related_name="sealed_name")
    seal = models.ForeignKey(Seal, models.CASCADE, related_name="names")
    ciphertext = models.CharField(max_length=LENGTH)

    def __str__(self) -> str:
        return "Sealed name"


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


class Load(ClubRecord):
    """What one athlete ran in one match or training session. It never raises a flag."""

    scope = Scope.of_athlete("athlete")
    MEASURES = ("minutes", "distance_m", "high_speed_m", "sprint_m", "top_speed_m_s")
    # Each is past any footballer, and catches a wrong unit.
    MOST = dict(zip(MEASURES, (600, 50_000, 10_000, 5_000, 13), strict=True))

    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="loads")
    date = models.DateField(validators=[validate_date])
    # Tells a day's imported sessions apart. The browser makes it, since a title may hold a name.
    fingerprint = models.CharField(max_length=8, blank=True, editable=False)
    minutes = models.FloatField("minutes", null=True, blank=True)
    distance_m = models.FloatField("distance (m)", null=True, blank=True)
    high_speed_m = models.FloatField("high-speed distance (m)", null=True, blank=True)
    sprint_m = models.FloatField("sprint distance (m)", null=True, blank=True)
    top_speed_m_s = models.FloatField("top speed (m/s)", null=True, blank=True)

    class Meta:
        ordering = ["-date", "created_at"]
        indexes = [models.Index(fields=["athlete", "date"], name="load_by_day")]

    def __str__(self) -> str:
        units = ("min", "m", "m at high speed", "m of sprints", "m/s")
        values = zip((getattr(self, name) for name in self.MEASURES), units, strict=True)
        return ", ".join(f"{round(x, 1):,g} {unit}" for x, unit in values if x is not None)

    def clean(self) -> None:
        if all(getattr(self, name) is None for name in self.MEASURES):
            raise ValidationError("Give the minutes, a distance or the top speed.")
        for name, most in self.MOST.items():
            if (value := getattr(self, name)) is not None and not 0 <= value <= most:
                title = capfirst(str(self._meta.get_field(name).verbose_name))  # type: ignore[union-attr]
                why = f"{value:,g} is not from 0 to {most:,}. Check the number and its unit."
                raise ValidationError({name: f"{title}: {why}"})
        fast = max(self.high_speed_m or 0, self.sprint_m or 0)
        if self.distance_m is not None and fast > self.distance_m:
            raise ValidationError(
                {"distance_m": "High-speed or sprint distance is more than the whole. Check units."}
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
